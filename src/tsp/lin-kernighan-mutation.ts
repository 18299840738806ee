import { checkInteger, checkOptions } from '../core/check';
import type { RandomContext } from '../core/context';
import { runToEnd } from '../core/pause';
import type { TspInput } from './instance';
import { Circuit, type TspPath } from './network/circuit';
import { inverse, mapCities, renumber } from './network/city-map';
import { alphaLists } from './search/alpha-lists';
import { tourInOrder } from './search/nearest-neighbour-tour';
import { constructedTour, THOROUGH, TourImprover } from './search/tour-improver';
import { toInstance } from './to-instance';
import { checkTour, lengthOf } from './tour-length';

const name = 'linKernighanMutation';

/**
 * Options of {@link linKernighanMutation}.
 *
 * @category TSP
 */
export interface LinKernighanMutationOptions {
  /** How often the tour is then disturbed and repaired; as many as there are cities do well. Default: 0. */
  readonly kicks?: number;
  /** Makes the genome an open path, as in {@link solveTsp}. */
  readonly path?: TspPath;
}

/**
 * Lin-Kernighan search (LK): improves a tour by chains of 3-opt moves, which may pass through longer
 * tours on their way. With `kicks` it is chained LK. It serves as a mutation, a repair or a start.
 *
 * A random tour usually ends 1 to 3% above the optimum. It takes every kind of instance, puts in any fixed
 * edges that a tour lacks, and otherwise never lengthens it. In a run it returns early once time is up.
 *
 * Source: Lin and Kernighan 1973; the neighbour lists of Helsgaun 2000. Cost: O(n log n) to set up for
 * points, and about √n steps a move.
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { linKernighanMutation } from 'allele/tsp';
 *
 * const improve = linKernighanMutation([[0, 0], [1, 0], [1, 1], [0, 1]], { kicks: 10 });
 * console.log(improve([0, 2, 1, 3], { random: createRandom(1) })); // round the square
 * ```
 * @category TSP
 */
export function linKernighanMutation(
  input: TspInput,
  options: LinKernighanMutationOptions = {},
): <P extends readonly number[]>(tour: P, context: RandomContext) => P {
  checkOptions(name, options, ['kicks', 'path']);
  const { kicks = 0, path } = options;
  checkInteger(name, 'kicks', kicks);
  const circuit = runToEnd(Circuit.of(name, toInstance(name, input), path));
  const map = runToEnd(mapCities(circuit));
  const { graph, cities } = map;
  const numbers = inverse(cities);
  const lists = runToEnd(alphaLists(graph, runToEnd(constructedTour(map))));
  const improver = new TourImprover(map, lists);
  return <P extends readonly number[]>(tour: P, context: RandomContext) => {
    checkTour(name, tour, circuit.instance.dimension);
    const { random, expired = () => false } = context as RandomContext & {
      expired?: () => boolean;
    };
    const given = renumber(circuit.toNodes(tour), numbers);
    const start = circuit.unmetRule(tour) ? tourInOrder(graph, given) : given;
    const improved = runToEnd(improver.improve(start, THOROUGH, random, expired));
    const kicked = kicks ? runToEnd(improver.kicked(improved, kicks, random, expired)) : improved;
    const isShorter = lengthOf(kicked, graph.distance) < lengthOf(start, graph.distance);
    const result =
      start === given && !isShorter
        ? tour
        : circuit.toTour(renumber(isShorter ? kicked : start, cities));
    return tour.map((_, i) => result[i]) as readonly number[] as P;
  };
}
