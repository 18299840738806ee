/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { matchPositions } from '../../genome/match-positions';
import { checkDeltaOption, type PairMoveOptions } from '../neighbourhood/options';
import { swapped } from '../neighbourhood/pairs';
import type { Path } from '../search/path-relinking';
import { differences } from './gene-path';

/**
 * A path for {@link pathRelinking} on which each step swaps an element into its place in the guide.
 *
 * Choose it for permutations in which position matters. It has fewer than n steps. `delta` is that
 * of {@link swapNeighbourhood}.
 *
 * @example
 * ```ts
 * import { createRandom, swapPath } from 'allele';
 *
 * console.log(swapPath()(['a', 'b', 'c'])(['b', 'c', 'a'], { random: createRandom(1) }).size);
 * ```
 * @category Local search
 */
export function swapPath<G extends readonly unknown[]>(
  options?: PairMoveOptions<NoInfer<G>>,
): Path<G>;
/** Where its place of use does not give the genome's type, `delta` does. */
export function swapPath<G extends readonly unknown[]>(options?: PairMoveOptions<G>): Path<G>;
export function swapPath<G extends readonly unknown[]>(options: PairMoveOptions<G> = {}): Path<G> {
  checkDeltaOption('swapPath', options);
  const { delta } = options;
  return (guide) => (genome) => {
    const from = differences('swapPath', genome, guide);
    const misplaced = (order: G): unknown[] => from.map((i) => order[i]);
    const places = matchPositions('swapPath', misplaced(guide), misplaced(genome));
    const to = from.map((_, k) => from[places[k]]);
    return {
      size: from.length,
      neighbour: (move) => swapped(genome, from[move], to[move]),
      delta:
        delta &&
        ((move) => delta(genome, Math.min(from[move], to[move]), Math.max(from[move], to[move]))),
    };
  };
}
