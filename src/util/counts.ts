/*
 * A count for each of 0..n-1, held as a Fenwick tree in an array of n + 1 numbers. All zeros is
 * the empty tree, and each operation takes O(log n).
 */

export function addCount(tree: Int32Array, value: number, change: number): void {
  for (let node = value + 1; node < tree.length; node += node & -node) tree[node] += change;
}

/** The total count of the values less than `value`. */
export function countBelow(tree: Int32Array, value: number): number {
  let total = 0;
  for (let node = value; node > 0; node &= node - 1) total += tree[node];
  return total;
}

/** With counts of 0 or 1: the uncounted value that has `rank` uncounted ones below it. */
export function uncountedAt(tree: Int32Array, rank: number): number {
  let value = 0;
  for (let width = 1 << (31 - Math.clz32(tree.length)); width > 0; width >>= 1) {
    if (value + width >= tree.length) continue;
    const uncounted = width - tree[value + width];
    if (uncounted > rank) continue;
    rank -= uncounted;
    value += width;
  }
  return value;
}
