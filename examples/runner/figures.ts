export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The sample standard deviation, dividing by n - 1; NaN for a single value. */
export function deviation(values: readonly number[]): number {
  const centre = mean(values);
  const squares = values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
  return Math.sqrt(squares / (values.length - 1));
}

/** How far `value` is above `reference`, in per cent. Negate it when maximising. */
export const gap = (value: number, reference: number): number =>
  value === reference ? 0 : (100 * (value - reference)) / Math.abs(reference);

/** The CPU time of this process so far. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The results of `trial` for the seeds 1 to `runs`, one after another. */
export async function overSeeds<T>(
  runs: number,
  trial: (seed: number) => T | Promise<T>,
): Promise<T[]> {
  const results: T[] = [];
  for (let seed = 1; seed <= runs; seed++) results.push(await trial(seed));
  return results;
}
