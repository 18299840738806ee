import type { NumericCrossover } from './numeric-crossover';
import { weightedCrossover, type BlendOptions } from './weighted-crossover';

/**
 * Intermediate (arithmetic) crossover: the children are weighted means of the parents, with a fresh
 * weight for each gene.
 *
 * Unless a bound interferes, the children keep the parents' mean. Choose it to search the box that
 * the parents span. The weights 0.25 and 1 turn `0 0` and `4 8` into `1 8` and `3 0`. It also works
 * without bounds.
 *
 * Source: Mühlenbein and Schlierkamp-Voosen 1993. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, intermediateCrossover } from 'allele';
 *
 * console.log(intermediateCrossover()([0, 0], [4, 8], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function intermediateCrossover(options: BlendOptions = {}): NumericCrossover {
  return weightedCrossover('intermediateCrossover', options, 0.25, 'position');
}
