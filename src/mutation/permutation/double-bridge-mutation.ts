import type { PermutationMutation } from '../../core/operators';
import { drawTourCuts } from './cuts';
import { exchange, reordering } from './edits';

/**
 * Double-bridge mutation (the non-sequential 4-opt move): cuts four edges of a tour, and turns the
 * pieces A B C D into A D C B, unreversed.
 *
 * 2-opt and 3-opt moves do not easily undo it, so choose it as the kick of an iterated local
 * search. Every four cuts at different edges are equally likely. Cutting `a | b c | d | e f | g`
 * gives `a e f d b c g`. Genomes of under four elements are copied.
 *
 * Source: Martin, Otto and Felten 1991. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, doubleBridgeMutation } from 'allele';
 *
 * const mutate = doubleBridgeMutation();
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function doubleBridgeMutation(): PermutationMutation {
  return reordering((genome, random) => {
    const [p, q, r, s] = drawTourCuts(genome.length, 4, random);
    exchange(genome, p, q, r, s);
  }, 4);
}
