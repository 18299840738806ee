import { checkFunction, checkInteger, checkOptions } from '../../core/check';
import type { BoundsContext } from '../../core/context';
import type { Mutation } from '../../core/operators';
import type { Neighbourhood } from '../moves';
import { hashGenome } from '../../genome/hash';

/**
 * Options of {@link mutationNeighbourhood}.
 *
 * @category Local search
 */
export interface MutationNeighbourhoodOptions<G> {
  /** Draws a neighbour. */
  readonly mutation: NoInfer<Mutation<G, BoundsContext>>;
  /** Neighbours drawn in one scan. Default: 50. */
  readonly size?: number;
}

/**
 * A sampled neighbourhood: each move is a fresh draw from a mutation, so any representation can be
 * searched.
 *
 * A descent ends after `size` failures in a row. A tabu search bars the genomes that it has left.
 *
 * @example
 * ```ts
 * import { gaussianMutation, mutationNeighbourhood, reals, run, simulatedAnnealing } from 'allele';
 *
 * const search = simulatedAnnealing({
 *   representation: reals({ length: 2, min: -5, max: 5 }),
 *   neighbourhood: mutationNeighbourhood({ mutation: gaussianMutation() }),
 * });
 * console.log(run(search, { minimize: ([x, y]) => x * x + y * y }).best);
 * ```
 * @category Local search
 */
export function mutationNeighbourhood<G>(
  options: MutationNeighbourhoodOptions<G>,
): Neighbourhood<G> {
  checkOptions('mutationNeighbourhood', options, ['mutation', 'size']);
  const { mutation, size = 50 } = options;
  checkFunction('mutationNeighbourhood', 'mutation', mutation);
  checkInteger('mutationNeighbourhood', 'size', size, 1);
  return (genome, context) => {
    const drawn: G[] = [];
    return {
      size,
      neighbour: (move) => (drawn[move] = mutation(genome, context)),
      adds: (move) => hashGenome(drawn[move]),
      drops: () => hashGenome(genome),
    };
  };
}
