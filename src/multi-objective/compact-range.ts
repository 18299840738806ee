/** The greatest of some gaps, less any that stand far above a compact rest, as a user's penalty does. */
export function compactRange(values: readonly number[]): number {
  const gaps = [...new Set(values)].sort((a, b) => a - b);
  const endsCluster = (i: number): boolean =>
    gaps[i + 1] > 20 * gaps[i] && gaps[i] < 30 * gaps[gaps.length >> 2];
  let last = gaps.length >> 1;
  while (last + 1 < gaps.length && !endsCluster(last)) last++;
  return gaps[last];
}
