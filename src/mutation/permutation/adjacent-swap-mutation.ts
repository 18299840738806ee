import type { PermutationMutation } from '../../core/operators';
import { reordering, swap } from './edits';

/**
 * Adjacent-swap mutation: two neighbouring elements change places.
 *
 * It reverses the order of exactly one pair, so choose it for fine changes to a ranking. Each of
 * the n - 1 pairs is equally likely. Swapping at position 1 of `a b c d e` gives `a c b d e`.
 *
 * Source: the step of the Kendall tau distance (Kendall 1938). Cost: one copy.
 *
 * @example
 * ```ts
 * import { adjacentSwapMutation, createRandom } from 'allele';
 *
 * const mutate = adjacentSwapMutation();
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function adjacentSwapMutation(): PermutationMutation {
  return reordering((genome, random) => {
    const first = random.int(genome.length - 1);
    swap(genome, first, first + 1);
  });
}
