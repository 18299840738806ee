import { indices } from '../util/arrays';
import { checkSameLength, show } from '../core/check';
import { clearedMarks, type Marks } from '../util/marks';

/** A permutation of 0..n-1. */
export type Order = readonly number[];

export const isIndex = (value: unknown, length: number): value is number =>
  typeof value === 'number' && (value | 0) === value && value >>> 0 < length;

let seen: Marks | undefined;

/** True if both arrays, of one length, are permutations of 0..n-1. */
function areOrders(a: readonly unknown[], b: readonly unknown[]): boolean {
  const n = a.length;
  const { flags, stamp } = (seen = clearedMarks(seen, 2 * n));
  for (let i = 0; i < n; i++) {
    const x = a[i];
    const y = b[i];
    if (!isIndex(x, n) || !isIndex(y, n) || flags[x] === stamp || flags[n + y] === stamp)
      return false;
    flags[x] = flags[n + y] = stamp;
  }
  return true;
}

/** For each element of `b`, its position in `a`. The k-th copy of a value matches the k-th. */
export function positionsIn(
  caller: string,
  a: readonly unknown[],
  b: readonly unknown[],
): number[] {
  checkSameLength(caller, a, b);
  const first = new Map<unknown, number>();
  const nextCopy = new Int32Array(a.length);
  for (let i = a.length - 1; i >= 0; i--) {
    nextCopy[i] = first.get(a[i]) ?? -1;
    first.set(a[i], i);
  }
  const positions: number[] = [];
  for (const element of b) {
    const position = first.get(element) ?? -1;
    if (position < 0) {
      throw new RangeError(
        `${caller}: both genomes must hold the same elements, ` +
          `but ${show(element)} in the second has no match in the first`,
      );
    }
    first.set(element, nextCopy[position]);
    positions.push(position);
  }
  return positions;
}

/** Runs a kernel written for permutations of 0..n-1 on parents with any elements. */
export function crossOrders<P extends readonly unknown[]>(
  caller: string,
  a: P,
  b: P,
  kernel: (a: Order, b: Order) => [Order, Order],
): [P, P] {
  if (a.length === b.length && areOrders(a, b)) {
    return kernel(a as Order, b as Order) as unknown as [P, P];
  }
  const children = kernel(indices(a.length), positionsIn(caller, a, b));
  return children.map((order) => order.map((position) => a[position])) as unknown as [P, P];
}
