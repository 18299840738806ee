import type { Neighbourhood } from '../moves';
import type { PairMoveOptions } from './options';
import { pairNeighbourhood, swapped } from './pairs';
import type { ReorderingNeighbourhood } from './reordering';

/**
 * The swap (exchange) neighbourhood: the elements at any two positions `i < j` change places.
 *
 * Choose it where position matters, as in assignments. It has n(n - 1)/2 moves. A tabu search bars
 * the same two positions.
 *
 * @example
 * ```ts
 * import { createRandom, swapNeighbourhood } from 'allele';
 *
 * console.log(swapNeighbourhood()(['a', 'b', 'c'], { random: createRandom(1) }).size);
 * ```
 * @category Local search
 */
export function swapNeighbourhood<G extends readonly unknown[]>(
  options?: PairMoveOptions<NoInfer<G>>,
): Neighbourhood<G>;
/** Where its place of use does not give the genome's type, `delta` does. */
export function swapNeighbourhood<G extends readonly unknown[]>(
  options?: PairMoveOptions<G>,
): ReorderingNeighbourhood<G>;
export function swapNeighbourhood<G extends readonly unknown[]>(
  options: PairMoveOptions<G> = {},
): Neighbourhood<G> {
  return pairNeighbourhood('swapNeighbourhood', options, swapped);
}
