import { checkNumber, checkOptions, checkPositive } from '../core/check';

/**
 * Turns scores into weights, which are finite and not negative. A score is a finite fitness,
 * negated when minimising, so that higher is always better.
 *
 * @category Utilities
 */
export type Scaling = (scores: readonly number[]) => readonly number[];

export const least = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.min(a, b), Infinity);
export const greatest = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b), -Infinity);

/** Maps the least score to 0 and the greatest to 1, without overflow. If all tie, all get 1. */
export function toUnitRange(scores: readonly number[]): number[] {
  const [min, max] = [least(scores), greatest(scores)];
  if (min === max) return scores.map(() => 1);
  const unit = max - min < Infinity ? 1 : 0.5;
  return scores.map((score) => (score * unit - min * unit) / (max * unit - min * unit));
}

/**
 * Min-max scaling: the best weighs 1, the worst 0, and all weigh 1 if they tie.
 *
 * @example
 * ```ts
 * import { minMaxScaling } from 'allele';
 *
 * console.log(minMaxScaling()([10, 15, 30])); // 0, 0.25, 1
 * ```
 * @category Utilities
 */
export function minMaxScaling(): Scaling {
  return toUnitRange;
}

/**
 * Options of {@link shiftScaling}.
 *
 * @category Utilities
 */
export interface ShiftScalingOptions {
  /** The weight of the worst, in units of fitness. Default: 1. */
  readonly min?: number;
}

/**
 * Shift scaling, or windowing: each weighs its lead over the worst, plus a constant.
 *
 * @example
 * ```ts
 * import { shiftScaling } from 'allele';
 *
 * console.log(shiftScaling({ min: 1 })([-10, -5, 10])); // 1, 6, 21
 * ```
 * @category Utilities
 */
export function shiftScaling(options: ShiftScalingOptions = {}): Scaling {
  checkOptions('shiftScaling', options, ['min']);
  const { min = 1 } = options;
  checkNumber('shiftScaling', 'min', min, 0);
  return (scores) => {
    const worst = least(scores);
    return scores.map((score) => Math.min(score - worst + min, Number.MAX_VALUE));
  };
}

/**
 * Options of {@link sigmaScaling}.
 *
 * @category Utilities
 */
export interface SigmaScalingOptions {
  /** How many standard deviations below the mean a weight reaches 0. Default: 2. */
  readonly deviations?: number;
}

/**
 * Sigma scaling: the mean weighs 1 and weights grow with the standard score, which keeps the
 * pressure steady as the population converges.
 *
 * @example
 * ```ts
 * import { sigmaScaling } from 'allele';
 *
 * console.log(sigmaScaling({ deviations: 2 })([100, 102])); // 0.5, 1.5
 * ```
 * @category Utilities
 */
export function sigmaScaling(options: SigmaScalingOptions = {}): Scaling {
  checkOptions('sigmaScaling', options, ['deviations']);
  const { deviations = 2 } = options;
  checkPositive('sigmaScaling', 'deviations', deviations);
  return (scores) => {
    const values = toUnitRange(scores);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
    const reach = deviations * Math.sqrt(variance);
    return values.map((value) => (reach ? Math.max(0, 1 + (value - mean) / reach) : 1));
  };
}
