import type { PerGene } from '../../genome/bounds';
import type { BoundaryOptions } from '../../genome/genes';
import type { NumericMutation, NumericMutationOptions } from './gene-mutation';
import { noiseMutation } from './noise-mutation';

/**
 * Options of {@link cauchyMutation}.
 *
 * @category Mutations
 */
export interface CauchyMutationOptions extends NumericMutationOptions, BoundaryOptions {
  /**
   * The median length of a step; on a log scale, that of the gene's natural logarithm. Default: a
   * fiftieth of each range.
   */
  readonly gamma?: PerGene;
}

/**
 * Cauchy mutation: adds heavy-tailed noise to genes, so that some steps are very long.
 *
 * Choose it to escape local optima. With `gamma` 0.5, the gene 3 lands between 2.5 and 3.5 half the
 * time, and moves by more than 5 once in 16. Given `gamma`, it also works without bounds.
 *
 * Source: Yao, Liu and Lin 1999. Cost: O(n), with random numbers for the mutated genes only.
 *
 * @example
 * ```ts
 * import { cauchyMutation, createRandom } from 'allele';
 *
 * console.log(cauchyMutation({ gamma: 0.5, rate: 1 })([1, 2, 3], { random: createRandom(1) }));
 * ```
 * @throws If it has neither `gamma` nor bounds.
 * @category Mutations
 */
export function cauchyMutation(options: CauchyMutationOptions = {}): NumericMutation {
  return noiseMutation('cauchyMutation', options, {
    option: 'gamma',
    share: 0.02,
    draw: (random) => Math.tan(Math.PI * (random.float() - 0.5)),
  });
}
