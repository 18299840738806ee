import type { RandomContext } from '../../core/context';
import type { PermutationCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';
import { crossOrders, isIndex, type Order } from '../../genome/relabel';
import { drawSegment } from '../../random/positions';
import { clearedMarks, type Marks } from '../../util/marks';

let marks: Marks | undefined;

/**
 * Each child keeps `[start, end)` of one parent, and fills the rest from `end` onwards in the cyclic
 * order of the other. The same pass checks that both are permutations of 0..n-1, and gives undefined
 * if not. One function makes both, so that V8 compiles it once and does not inline it.
 */
export function orderChildren(
  a: Order,
  b: Order,
  start: number,
  end: number,
): [Order, Order] | undefined {
  const n = a.length;
  if (b.length !== n) return undefined;
  const kept = (marks = clearedMarks(marks, 2 * n)).stamp;
  const seen = -kept;
  const { flags } = marks;
  for (let i = start; i < end; i++) {
    const x = a[i];
    const y = b[i];
    if (!isIndex(x, n) || !isIndex(y, n)) return undefined;
    flags[x] = flags[n + y] = kept;
  }
  const c = a.slice();
  const d = b.slice();
  for (let i = 0, from = end, toC = end, toD = end; i < n; i++, from++) {
    if (from === n) from = 0;
    const x = a[from];
    const y = b[from];
    if (!isIndex(x, n) || !isIndex(y, n)) return undefined;
    const inC = flags[y];
    const inD = flags[n + x];
    if (inC === seen || inD === seen) return undefined;
    flags[y] = flags[n + x] = seen;
    // A kept element is written too, and then overwritten: there is no branch to mispredict.
    if (toC === n) toC = 0;
    if (toD === n) toD = 0;
    c[toC] = y;
    d[toD] = x;
    toC += +(inC !== kept);
    toD += +(inD !== kept);
  }
  if (start < end) {
    c[start] = a[start];
    d[start] = b[start];
  }
  return [c, d];
}

/**
 * Order crossover (OX): a child keeps a segment of one parent, and the rest in the cyclic order of
 * the other.
 *
 * Choose it for tours and other cyclic orders. Every non-empty segment is equally likely. Keeping
 * `c d` of `a b c d e f`, with `f d b e c a` read from the second cut onwards, gives
 * `b e c d a f`.
 *
 * Source: Davis 1985, in the form of Oliver, Smith and Holland 1987. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, orderCrossover } from 'allele';
 *
 * const random = createRandom(1);
 * console.log(orderCrossover()(['a', 'b', 'c', 'd'], ['d', 'b', 'a', 'c'], { random }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function orderCrossover(): PermutationCrossover {
  return givingCopies(<P extends readonly unknown[]>(a: P, b: P, { random }: RandomContext) => {
    const [start, end] = drawSegment(a.length, random);
    return (
      (orderChildren(a as Order, b as Order, start, end) as [P, P] | undefined) ??
      crossOrders(
        'orderCrossover',
        a,
        b,
        (x, y) => orderChildren(x, y, start, end) as [Order, Order],
      )
    );
  });
}
