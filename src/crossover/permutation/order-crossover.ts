import { givingCopies } from '../../core/in-place';
import { clearedMarks, type Marks } from '../../core/marks';
import type { PermutationCrossover } from '../../core/operators';
import { drawSegment } from '../../random/positions';
import { crossOrders, type Order } from './relabel';

let kept: Marks | undefined;

/** Keeps `a[start..end)`, and fills the rest from `end` onwards in the cyclic order of `b`. */
export function orderChild(a: Order, b: Order, start: number, end: number): Order {
  const n = a.length;
  const { flags, stamp } = (kept = clearedMarks(kept, n));
  for (let i = start; i < end; i++) flags[a[i]] = stamp;
  const child = a.slice();
  // Each element is written, and then overwritten if it was a kept one: no branch to mispredict.
  for (let from = end, to = end, stop = n + start; to < stop; from++) {
    const element = b[from < n ? from : from - n];
    child[to < n ? to : to - n] = element;
    to += (flags[element] - stamp) >>> 31;
  }
  return child;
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
  return givingCopies<PermutationCrossover>((a, b, { random }) =>
    crossOrders('orderCrossover', a, b, (x, y) => {
      const [start, end] = drawSegment(x.length, random);
      return [orderChild(x, y, start, end), orderChild(y, x, start, end)];
    }),
  );
}
