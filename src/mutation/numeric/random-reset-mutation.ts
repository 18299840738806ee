import type { Bounds } from '../../core/context';
import { geneAt } from '../../genome/genes';
import type { Random } from '../../core/random';
import {
  checkMutationOptions,
  geneMutation,
  type NumericMutation,
  type NumericMutationOptions,
} from './gene-mutation';

/** A fresh value for gene `i`. On a linear scale a whole number always changes, so a bit flips. */
export function resetGene(gene: number, i: number, bounds: Bounds, random: Random): number {
  if (!bounds.integer || bounds.scale === 'log') return geneAt(random.float(), i, bounds);
  const other = bounds.min[i] + random.int(bounds.max[i] - bounds.min[i]);
  return other < gene ? other : other + 1;
}

/**
 * Random reset (uniform) mutation: draws genes anew from their whole range.
 *
 * Choose it when values are labels, so that near ones are no more alike than far ones. On a linear
 * scale a whole number becomes one of the others: 2 in 0..3 becomes 0, 1 or 3. Genes are taken to
 * be whole numbers unless `integer` or the context's bounds say otherwise.
 *
 * Source: Eiben and Smith 2003. Cost: O(n), with random numbers for the mutated genes only.
 *
 * @example
 * ```ts
 * import { createRandom, randomResetMutation } from 'allele';
 *
 * const mutate = randomResetMutation({ min: 1, max: 6, rate: 0.5 });
 * console.log(mutate([1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If neither the options nor the context give bounds.
 * @category Mutations
 */
export function randomResetMutation(options: NumericMutationOptions = {}): NumericMutation {
  checkMutationOptions('randomResetMutation', options, []);
  return geneMutation('randomResetMutation', options, { bounded: true, integer: true }, resetGene);
}
