export interface Axis {
  /** Where a value lies along the axis, from 0 to 1. */
  readonly share: (value: number) => number;
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
}

/** Whether a value can be placed. Penalties such as `Number.MAX_VALUE` count as infinite. */
export const isDrawable = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= 1e300;

/** The least and greatest of at least one value. */
export function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** The least of 1, 2 or 5 times a power of ten that is at least `rough`. */
function niceStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - 1e-9)) ?? 10);
}

function tickText(value: number, step: number, largest: number): string {
  if (value === 0) return '0';
  if (largest >= 1e10 || largest < 1e-4) {
    return Number(value.toPrecision(14)).toExponential().replace('e+', 'e');
  }
  const maximumFractionDigits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return value.toLocaleString('en', { maximumFractionDigits });
}

/**
 * An axis with at most about `count` round ticks. One of `counts` has whole ticks and ends with
 * the data; any other runs on to the next tick.
 */
export function linearAxis(values: readonly number[], count: number, counts = false): Axis {
  let [low, high] = extent(values);
  const largest = Math.max(-low, high);
  if (high - low <= Math.max(largest * 1e-11, 1e-300)) {
    const margin = counts || largest < 1e-290 ? 1 : largest / 10;
    [low, high] = [counts ? low : low - margin, high + margin];
  }
  const step = Math.max(niceStep((high - low) / Math.max(2, count)), counts ? 1 : 0);
  const first = counts ? Math.ceil(low / step) : Math.floor(low / step + 1e-9);
  const last = counts ? Math.floor(high / step) : Math.ceil(high / step - 1e-9);
  if (!counts) [low, high] = [first * step, last * step];
  const share = (value: number): number => (value - low) / (high - low);
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => {
    const value = (first + i) * step;
    return { share: share(value), text: tickText(value, step, Math.max(-low, high)) };
  });
  return { share, ticks };
}

/** An axis in powers of ten, for values above 0. */
export function logAxis(values: readonly number[], count: number): Axis {
  const [least, most] = extent(values).map(Math.log10);
  const low = Math.floor(least);
  const powers = linearAxis([low, Math.max(Math.ceil(most), low + 1)], count, true);
  const ticks = powers.ticks.map(({ share, text }) => {
    const power = Number(text);
    return {
      share,
      text: Math.abs(power) > 4 ? `1e${power}` : tickText(10 ** power, 10 ** power, 1),
    };
  });
  return { share: (value) => powers.share(Math.log10(value)), ticks };
}
