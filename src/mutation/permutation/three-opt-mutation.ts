import type { PermutationMutation } from '../../core/operators';
import { drawTourCuts } from './cuts';
import { reordering, reverse } from './edits';

/** Turns B = `[p, q)` and C = `[q, r)` into, by `way` from 0 to 3, C B, C B', C' B or B' C'. */
export function reconnect(genome: unknown[], p: number, q: number, r: number, way: number): void {
  if (way !== 1) reverse(genome, p, q - 1);
  if (way !== 2) reverse(genome, q, r - 1);
  if (way !== 3) reverse(genome, p, r - 1);
}

/**
 * 3-opt mutation: cuts three edges of a tour, and joins the pieces in one of the four ways that no
 * single inversion gives.
 *
 * Choose it for tours on which inversions no longer help. Every three cuts at different edges are
 * equally likely, and so is every way. A piece of one element makes the move a smaller one, but
 * never an empty one. Cutting `a | b c | d e | f` gives `a d e b c f`, `a d e c b f`, `a e d b c f`
 * or `a c b e d f`. Genomes of under three elements are copied.
 *
 * Source: Lin 1965. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, threeOptMutation } from 'allele';
 *
 * const mutate = threeOptMutation();
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function threeOptMutation(): PermutationMutation {
  return reordering((genome, random) => {
    const [p, q, r] = drawTourCuts(genome.length, 3, random);
    // Reversing two single elements where they stand would change nothing.
    reconnect(genome, p, q, r, r - p === 2 ? 0 : random.int(4));
  }, 3);
}
