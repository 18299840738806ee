import { checkBoolean, checkOptions } from '../core/check';
import { runToEnd } from '../core/pause';
import type { TspInput } from './instance';
import { userGraph } from './network/city-map';
import { TwoOptSearch } from './search/two-opt-search';
import { toPlainInstance } from './to-instance';
import { checkTour } from './tour-length';

/**
 * Options of {@link twoOptMutation}.
 *
 * @category TSP
 */
export interface TwoOptMutationOptions {
  /** Also moves paths of up to three cities elsewhere (Or-opt). Default: false. */
  readonly orOpt?: boolean;
}

/**
 * Neighbour-list 2-opt: improves a tour until no exchange of two edges that joins near cities
 * shortens it. It draws nothing, and serves as a mutation, a repair or a start.
 *
 * A random tour ends some 10% above the optimum, or 6% with Or-opt. In a run it returns early once
 * time is up.
 *
 * Source: Croes 1958; the lists and the queue of Bentley 1992. Cost: O(n log n) to set up for
 * points, and O(n) a move at worst.
 *
 * @example
 * ```ts
 * import { twoOptMutation } from 'allele/tsp';
 *
 * const improve = twoOptMutation([[0, 0], [1, 0], [1, 1], [0, 1]], { orOpt: true });
 * console.log(improve([0, 2, 1, 3])); // round the square
 * ```
 * @category TSP
 */
export function twoOptMutation(
  input: TspInput,
  options: TwoOptMutationOptions = {},
): <P extends readonly number[]>(tour: P, context?: object) => P {
  checkOptions('twoOptMutation', options, ['orOpt']);
  const { orOpt = false } = options;
  checkBoolean('twoOptMutation', 'orOpt', orOpt);
  const graph = userGraph('twoOptMutation', toPlainInstance('twoOptMutation', input));
  return <P extends readonly number[]>(tour: P, context: object = {}) => {
    checkTour('twoOptMutation', tour, graph.size);
    const { expired = () => false } = context as { expired?: () => boolean };
    const order = new Int32Array(tour);
    const search = new TwoOptSearch(graph, order, orOpt);
    while (runToEnd(search.sweep(expired)) && !expired());
    return tour.map((_, i) => order[i]) as readonly number[] as P;
  };
}
