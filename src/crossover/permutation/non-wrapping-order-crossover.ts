import type { PermutationCrossover } from '../../core/operators';
import { drawSegment } from '../../random/positions';
import { keepAndFillBoth } from './keep-and-fill';
import { segmentMask } from './mask';
import { onOrders } from './on-orders';

/**
 * Non-wrapping order crossover (NWOX): a child keeps a segment of one parent, and the rest from
 * left to right in the order of the other.
 *
 * Early elements stay early, so choose it over {@link orderCrossover} for schedules. Every
 * non-empty segment is equally likely. Keeping `c d` of `a b c d e f`, with `f d b e c a`, gives
 * `f b c d e a`.
 *
 * Source: Cicirello 2006. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, nonWrappingOrderCrossover } from 'allele';
 *
 * const cross = nonWrappingOrderCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function nonWrappingOrderCrossover(): PermutationCrossover {
  return onOrders('nonWrappingOrderCrossover', (a, b, random) => {
    const [start, end] = drawSegment(a.length, random);
    return keepAndFillBoth(a, b, segmentMask(a.length, start, end));
  });
}
