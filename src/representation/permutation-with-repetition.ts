import { checkInteger, refuse } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Permutation, Representation } from '../core/representation';
import { uniformPrecedencePreservingCrossover } from '../crossover/permutation/uniform-precedence-preserving-crossover';
import { withStructure } from '../genome/structure';
import { insertionMutation } from '../mutation/permutation/insertion-mutation';
import { permutation } from './permutation';

/**
 * Orders in which each number i appears `counts[i]` times. Defaults:
 * {@link uniformPrecedencePreservingCrossover}, and {@link insertionMutation} on three children in
 * ten.
 *
 * In a job shop the k-th copy of i stands for the k-th operation of job i, so every genome is a
 * feasible order. All permutation operators work on it: they match the k-th copy in one parent with
 * the k-th in the other.
 *
 * Source: Bierwirth 1995.
 *
 * @example
 * ```ts
 * import { createRandom, permutationWithRepetition } from 'allele';
 *
 * console.log(permutationWithRepetition([3, 2, 2]).create({ random: createRandom(1) }));
 * ```
 * @category Representations
 */
export function permutationWithRepetition(counts: readonly number[]): Representation<Permutation> {
  const caller = 'permutationWithRepetition';
  if (!Array.isArray(counts)) refuse(caller, 'counts', 'an array of whole numbers', counts);
  let genes = 0;
  for (let item = 0; item < counts.length; item++) {
    checkInteger(caller, `count ${item}`, counts[item]);
    genes += counts[item];
  }
  checkGenomeLength(caller, 'the sum of the counts', genes);
  const items: number[] = [];
  for (let item = 0; item < counts.length; item++) {
    for (let copy = 0; copy < counts[item]; copy++) items.push(item);
  }
  return withStructure(
    { kind: 'order', length: genes, genes },
    {
      ...permutation(items),
      crossover: uniformPrecedencePreservingCrossover(),
      mutation: insertionMutation(),
    },
  );
}
