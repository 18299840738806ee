import type { PermutationMutation } from '../../core/operators';
import { drawCuts } from './cuts';
import { exchange, reordering } from './edits';

/**
 * Block-interchange mutation: two segments change places, unreversed.
 *
 * It changes four adjacencies at most. Choose it when runs of elements belong together. Every pair
 * of non-empty segments that do not overlap is equally likely, neighbouring ones included.
 * Exchanging `a b` and `e` in `a b c d e f` gives `e c d a b f`.
 *
 * Source: Christie 1996. Cost: O(n).
 *
 * @example
 * ```ts
 * import { blockInterchangeMutation, createRandom } from 'allele';
 *
 * const mutate = blockInterchangeMutation();
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function blockInterchangeMutation(): PermutationMutation {
  return reordering((genome, random) => {
    // One spare value between the two segments lets them touch.
    const [p, q, r, s] = drawCuts(genome.length + 2, 4, random);
    exchange(genome, p, q, r - 1, s - 1);
  });
}
