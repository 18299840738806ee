import { isIndex, positionsIn } from './relabel';

let scratch: Int32Array | undefined;

/** {@link positionsIn} by a table, or undefined unless both are permutations of 0..n-1. */
function matchIndices(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number[] | undefined {
  const n = a.length;
  if (b.length !== n) return undefined;
  if (!scratch || scratch.length < n) scratch = new Int32Array(n);
  const positionOf = scratch.fill(-1, 0, n);
  for (let i = 0; i < n; i++) {
    const element = a[i];
    if (!isIndex(element, n)) return undefined;
    positionOf[element] = i;
  }
  const positions: number[] = [];
  for (let i = 0; i < n; i++) {
    const element = b[i];
    if (!isIndex(element, n) || positionOf[element] < 0) return undefined;
    positions.push(positionOf[element]);
    positionOf[element] = -1;
  }
  return positions;
}

/** For each element of `b`, its position in `a`. The k-th copy of a value matches the k-th. */
export function matchPositions(
  caller: string,
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
): ArrayLike<number> {
  return matchIndices(a, b) ?? positionsIn(caller, a as unknown[], b as unknown[]);
}
