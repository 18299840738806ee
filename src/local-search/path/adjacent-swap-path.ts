/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { matchPositions } from '../../genome/match-positions';
import type { IncrementalMoves } from '../moves';
import { checkDeltaOption, type PairMoveOptions } from '../neighbourhood/options';
import { swapped } from '../neighbourhood/pairs';
import type { Path } from '../search/path-relinking';

/** The first position from `start` on whose element belongs after the next one, or -1. */
function firstDescent(places: readonly number[], start: number): number {
  for (let i = start; i + 1 < places.length; i++) if (places[i] > places[i + 1]) return i;
  return -1;
}

/** An insertion sort, one swap at a time. */
function sortingMoves<G extends readonly unknown[]>(
  genome: G,
  places: number[],
  delta: (genome: G, i: number, j: number) => number,
): IncrementalMoves<G> {
  const order = genome.slice();
  let at = firstDescent(places, 0);
  /** Everything before this position is in order, but for the element now sinking. */
  let sorted = at + 1;
  const moves = {
    size: at < 0 ? 0 : 1,
    delta: () => delta(order as unknown as G, at, at + 1),
    apply(): void {
      const element = order[at];
      const place = places[at];
      order[at] = order[at + 1];
      places[at] = places[at + 1];
      order[at + 1] = element;
      places[at + 1] = place;
      if (at > 0 && places[at - 1] > places[at]) at--;
      else {
        at = firstDescent(places, sorted);
        sorted = at + 1;
        if (at < 0) moves.size = 0;
      }
    },
    genome: () => order.slice() as unknown as G,
  };
  return moves;
}

/**
 * A path for {@link pathRelinking} that sorts a permutation into the guide's order by swapping
 * neighbours.
 *
 * Choose it where order matters. Its length is the Kendall tau distance, up to n(n - 1)/2, so give
 * a `delta` (called with `j = i + 1`): a step then costs O(1).
 *
 * Source: Goldbarg, de Souza and Goldbarg 2006.
 *
 * @example
 * ```ts
 * import { adjacentSwapPath, createRandom } from 'allele';
 *
 * console.log(adjacentSwapPath()([1, 2, 3])([3, 2, 1], { random: createRandom(1) }).size);
 * ```
 * @category Parts from one paper
 */
export function adjacentSwapPath<G extends readonly unknown[]>(
  options?: PairMoveOptions<NoInfer<G>>,
): Path<G>;
/** Where its place of use does not give the genome's type, `delta` does. */
export function adjacentSwapPath<G extends readonly unknown[]>(
  options?: PairMoveOptions<G>,
): Path<G>;
export function adjacentSwapPath<G extends readonly unknown[]>(
  options: PairMoveOptions<G> = {},
): Path<G> {
  checkDeltaOption('adjacentSwapPath', options);
  const { delta } = options;
  return (guide) => (genome) => {
    const places = Array.from(matchPositions('adjacentSwapPath', guide, genome));
    if (delta) return sortingMoves(genome, places, delta);
    const at = firstDescent(places, 0);
    return { size: at < 0 ? 0 : 1, neighbour: () => swapped(genome, at, at + 1) };
  };
}
