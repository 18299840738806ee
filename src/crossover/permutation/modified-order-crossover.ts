import type { PermutationCrossover } from '../../core/operators';
import { keepAndFillBoth } from './keep-and-fill';
import { segmentMask } from './mask';
import { onOrders } from './on-orders';

/**
 * Modified order crossover (MOX), or one-point order crossover: a child keeps the start of one
 * parent, and the rest in the order of the other.
 *
 * Choose it when a decoder reads the order from the left, so that a prefix is a partial solution.
 * Each of the n - 1 cuts between elements is equally likely. Keeping `a b` of `a b c d e f`, with
 * `f d b e c a`, gives `a b f d e c`.
 *
 * Source: Davis 1985; Wróblewski 1996. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, modifiedOrderCrossover } from 'allele';
 *
 * const cross = modifiedOrderCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function modifiedOrderCrossover(): PermutationCrossover {
  return onOrders('modifiedOrderCrossover', (a, b, random) => {
    const cut = a.length < 2 ? a.length : 1 + random.int(a.length - 1);
    return keepAndFillBoth(a, b, segmentMask(a.length, 0, cut));
  });
}
