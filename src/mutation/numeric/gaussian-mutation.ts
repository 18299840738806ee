import type { PerGene } from '../../genome/bounds';
import type { BoundaryOptions } from '../../genome/genes';
import type { NumericMutation, NumericMutationOptions } from './gene-mutation';
import { noiseMutation } from './noise-mutation';

/**
 * Options of {@link gaussianMutation}.
 *
 * @category Mutations
 */
export interface GaussianMutationOptions extends NumericMutationOptions, BoundaryOptions {
  /**
   * The standard deviation; on a log scale, that of the gene's natural logarithm. Default: a tenth
   * of each range.
   */
  readonly sigma?: PerGene;
}

/**
 * Gaussian mutation: adds normal noise to genes.
 *
 * Choose it when you know how long a useful step is. With `sigma` 0.5, the gene 3 lands between 2.5
 * and 3.5 about two times in three. Given `sigma`, it also works without bounds.
 *
 * Source: Rechenberg 1973. Cost: O(n), with random numbers for the mutated genes only.
 *
 * @example
 * ```ts
 * import { createRandom, gaussianMutation } from 'allele';
 *
 * console.log(gaussianMutation({ sigma: 0.5, rate: 1 })([1, 2, 3], { random: createRandom(1) }));
 * ```
 * @throws If it has neither `sigma` nor bounds.
 * @category Mutations
 */
export function gaussianMutation(options: GaussianMutationOptions = {}): NumericMutation {
  return noiseMutation('gaussianMutation', options, {
    option: 'sigma',
    share: 0.1,
    draw: (random) => random.normal(),
  });
}
