import type { NumericCrossover } from './numeric-crossover';
import { weightedCrossover, type BlendOptions } from './weighted-crossover';

/**
 * Line (whole arithmetic) crossover: the children are weighted means of the parents, with one
 * weight for all genes.
 *
 * They lie on the line through the parents. Choose it for narrow valleys that follow no axis; with
 * `alpha` 0 on a linear scale, reals keep any linear constraint that both parents meet. The weight
 * 0.25 turns `0 0` and `4 8` into `1 2` and `3 6`. It also works without bounds.
 *
 * Source: Mühlenbein and Schlierkamp-Voosen 1993. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, lineCrossover } from 'allele';
 *
 * console.log(lineCrossover()([0, 0], [4, 8], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function lineCrossover(options: BlendOptions = {}): NumericCrossover {
  return weightedCrossover('lineCrossover', options, 0.25, 'genome');
}
