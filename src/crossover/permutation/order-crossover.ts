import type { RandomContext } from '../../core/context';
import { givingCopies } from '../../core/in-place';
import { clearedMarks, type Marks } from '../../core/marks';
import type { PermutationCrossover } from '../../core/operators';
import { drawSegment } from '../../random/positions';
import { crossOrders, isIndex, type Order } from './relabel';

let marks: Marks | undefined;

/**
 * Keeps `a[start..end)`, and fills the rest from `end` onwards in the cyclic order of `b`.
 * The same pass checks that `b` is a permutation of 0..n-1, and gives undefined if it is not.
 */
export function orderChild(a: Order, b: Order, start: number, end: number): Order | undefined {
  const n = a.length;
  const kept = (marks = clearedMarks(marks, n)).stamp;
  const seen = -kept;
  const { flags } = marks;
  for (let i = start; i < end; i++) {
    const element = a[i];
    if (!isIndex(element, n)) return undefined;
    flags[element] = kept;
  }
  const child = a.slice();
  for (let i = 0, from = end, to = end; i < n; i++) {
    if (from === n) from = 0;
    const element = b[from++];
    if (!isIndex(element, n)) return undefined;
    const flag = flags[element];
    if (flag === seen) return undefined;
    flags[element] = seen;
    // A kept element is written too, and then overwritten: there is no branch to mispredict.
    if (to === n) to = 0;
    child[to] = element;
    to += +(flag !== kept);
  }
  if (start < end) child[start] = a[start];
  return child;
}

function orderChildren(a: Order, b: Order, start: number, end: number): [Order, Order] | undefined {
  const c = a.length === b.length && orderChild(a, b, start, end);
  const d = c && orderChild(b, a, start, end);
  return d ? [c, d] : undefined;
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
    const { 0: start, 1: end } = drawSegment(a.length, random);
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
