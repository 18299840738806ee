import type { PermutationCrossover } from '../../core/operators';
import { drawMask, readRate, type PositionRateOptions } from './mask';
import { onOrders } from './on-orders';
import { matchedChild } from './partially-matched-crossover';

/**
 * Uniform partially matched crossover (UPMX): a child keeps scattered positions of one parent, and
 * the other's positions wherever they do not clash with those.
 *
 * Choose it when positions matter and neighbouring ones are unrelated. The default rate is 1 / 3,
 * the mean share of a segment in {@link partiallyMatchedCrossover}. Keeping `a` and `d` of
 * `a b c d e f`, with `f d b e c a`, gives `a e b d c f`.
 *
 * Source: Cicirello and Smith 2000. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, uniformPartiallyMatchedCrossover } from 'allele';
 *
 * const cross = uniformPartiallyMatchedCrossover({ rate: 0.4 });
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function uniformPartiallyMatchedCrossover(
  options: PositionRateOptions = {},
): PermutationCrossover {
  const rate = readRate('uniformPartiallyMatchedCrossover', options, 1 / 3);
  return onOrders('uniformPartiallyMatchedCrossover', (a, b, random) => {
    const mask = drawMask(a.length, rate, random);
    return [matchedChild(a, b, mask), matchedChild(b, a, mask)];
  });
}
