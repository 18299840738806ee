import type { PermutationCrossover } from '../../core/operators';
import { keepAndFillBoth } from './keep-and-fill';
import { drawMask, readRate, type PositionRateOptions } from './mask';
import { onOrders } from './on-orders';

/**
 * Position-based crossover (POS, PBX): each child keeps one parent's elements at the same chosen
 * positions, and the rest in the order of the other.
 *
 * Choose it when both position and relative order matter. Keeping `a` and `d` of `a b c d e f`,
 * with `f d b e c a`, gives `a f b d e c`.
 *
 * Source: Syswerda 1991. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, positionBasedCrossover } from 'allele';
 *
 * const cross = positionBasedCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function positionBasedCrossover(options: PositionRateOptions = {}): PermutationCrossover {
  const rate = readRate('positionBasedCrossover', options);
  return onOrders('positionBasedCrossover', (a, b, random) => {
    const mask = drawMask(a.length, rate, random);
    return keepAndFillBoth(a, b, mask);
  });
}
