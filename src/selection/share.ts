/** How many of `size` members a share stands for: rounded up, and at least one. */
export function shareOf(size: number, share: number): number {
  // The margin keeps 0.07 * 100, which is 7.000000000000001, from becoming 8.
  return Math.max(1, Math.ceil(share * size - 1e-9));
}
