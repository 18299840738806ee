import type { PermutationCrossover } from '../../core/operators';
import { drawMask, readRate, type PositionRateOptions } from './mask';
import { onOrders } from './on-orders';
import { mergedChild } from './precedence-preserving-crossover';

/**
 * Uniform precedence-preserving crossover (UPPX): a child takes the first unused element of one
 * parent at each step, and that of the other at the chosen positions.
 *
 * If x comes before y in both parents, it does in both children. It mixes more than
 * {@link precedencePreservingCrossover}; choose it for job shops. `a b c d e f`, with positions 0
 * and 3 from `f d b e c a`, gives `f a b d c e`.
 *
 * Source: Bierwirth, Mattfeld and Kopfer 1996. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, uniformPrecedencePreservingCrossover } from 'allele';
 *
 * const cross = uniformPrecedencePreservingCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function uniformPrecedencePreservingCrossover(
  options: PositionRateOptions = {},
): PermutationCrossover {
  const rate = readRate('uniformPrecedencePreservingCrossover', options);
  return onOrders('uniformPrecedencePreservingCrossover', (a, b, random) => {
    const mask = drawMask(a.length, rate, random);
    return [mergedChild(a, b, mask), mergedChild(b, a, mask)];
  });
}
