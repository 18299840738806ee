import type { NumericCrossover } from './numeric-crossover';
import { weightedCrossover, type BlendOptions } from './weighted-crossover';

/**
 * Blend crossover (BLX-α): each gene of each child is drawn from the interval between the parents,
 * widened by `alpha` at both ends.
 *
 * Choose it when genes act independently. With `alpha` 0.5, the genes 2 and 4 give any value from 1
 * to 5. Genes that the parents share are kept. It also works without bounds.
 *
 * Source: Eshelman and Schaffer 1993. Cost: O(n).
 *
 * @example
 * ```ts
 * import { blendCrossover, createRandom } from 'allele';
 *
 * console.log(blendCrossover()([0, 0], [4, 8], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function blendCrossover(options: BlendOptions = {}): NumericCrossover {
  return weightedCrossover('blendCrossover', options, 0.5, 'gene');
}
