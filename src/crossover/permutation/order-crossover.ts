import type { PermutationCrossover } from '../../core/operators';
import { drawSegment } from '../../random/positions';
import { crossOrders, type Order } from './relabel';

let scratch: Uint8Array | undefined;

/** Keeps `a[start..end)`, and fills the rest from `end` onwards in the cyclic order of `b`. */
export function orderChild(a: Order, b: Order, start: number, end: number): Order {
  const n = a.length;
  if (!scratch || scratch.length < n) scratch = new Uint8Array(n);
  const kept = scratch.fill(0, 0, n);
  for (let i = start; i < end; i++) kept[a[i]] = 1;
  const child = a.slice();
  for (let left = n - (end - start), from = end, to = end; left > 0; from++) {
    if (from === n) from = 0;
    const element = b[from];
    if (kept[element]) continue;
    if (to === n) to = 0;
    child[to++] = element;
    left--;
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
  return (a, b, { random }) =>
    crossOrders('orderCrossover', a, b, (x, y) => {
      const [start, end] = drawSegment(x.length, random);
      return [orderChild(x, y, start, end), orderChild(y, x, start, end)];
    });
}
