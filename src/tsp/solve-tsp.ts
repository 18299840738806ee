import { checkInteger, checkOneOf, refuse } from '../core/check';
import type { Individual } from '../core/individual';
import { checkLimit, MOST_CELLS } from '../core/limits';
import { atOnce, PAUSE, type Pausing } from '../core/pause';
import { solve, solveAsync } from '../engine/solver/frame';
import type { Setting, Solver } from '../engine/solver/solver';
import { checkMembers } from '../genome/sizes';
import type { TspInput } from './instance';
import { Circuit } from './network/circuit';
import type { TourStart } from './solver/nursery';
import { littersFor, untimedPopulationSize } from './solver/pace';
import { checkStages, defaultStages } from './solver/stages';
import { TourEvolution } from './solver/tour-evolution';
import { checkTourState, type TourState } from './solver/tour-state';
import type { SolveTspAsyncOptions, SolveTspOptions, TspResult } from './solver-types';
import { toInstance } from './to-instance';
import { checkTour } from './tour-length';

const OPTIONS = ['path', 'populationSize', 'childrenPerPair', 'start', 'stages'];

function readStart(caller: string, start: SolveTspOptions['start'], circuit: Circuit): TourStart {
  if (typeof start !== 'object' || !start) {
    checkOneOf(caller, 'start', start, ['nearestNeighbour', 'random']);
    return start as TourStart;
  }
  checkTour(caller, start, circuit.instance.dimension, 'start');
  const rule = circuit.unmetRule(start);
  return rule ? refuse(caller, 'start', `a tour with ${rule}`, start) : circuit.toNodes(start);
}

function checkSize(caller: string, populationSize: number, cities: number): void {
  checkMembers(caller, 'populationSize', populationSize, undefined);
  checkLimit(caller, 'populationSize times the cities', populationSize * cities, MOST_CELLS);
}

type Found = Required<Pick<TspResult, 'tour' | 'length' | 'best'>>;
type TourSolver = Solver<Int32Array, number, TourState, Found, Found & { populationSize: number }>;

function* setUp(
  input: TspInput,
  options: SolveTspOptions,
  { caller, limits, resume }: Setting,
): Pausing<TourSolver> {
  const { childrenPerPair = 30, start = 'nearestNeighbour' } = options;
  checkInteger(caller, 'childrenPerPair', childrenPerPair, 1);
  const { stages = defaultStages(childrenPerPair) } = options;
  checkStages(caller, stages);
  const circuit = new Circuit(caller, toInstance(caller, input), options.path);
  const { dimension } = circuit.instance;
  const {
    populationSize = limits.seconds < Infinity ? undefined : untimedPopulationSize(dimension),
  } = options;
  if (populationSize !== undefined) checkSize(caller, populationSize, dimension);
  const algorithm = new TourEvolution(circuit, {
    litters: options.stages || options.childrenPerPair ? 1 : littersFor(dimension),
    populationSize,
    childrenPerPair,
    start: readStart(caller, start, circuit),
    stages,
  });
  if (resume?.algorithm === algorithm.name)
    checkTourState(caller, resume.state as TourState, circuit);
  yield PAUSE;

  function found({ genome, fitness }: Individual<Int32Array>): Found {
    const tour = circuit.toTour(genome);
    return { tour, length: fitness, best: { genome: tour, fitness } };
  }

  return {
    algorithm,
    // Summed as the user's tour, so that real lengths agree with tourLength to the last digit.
    fitness: (nodes) => circuit.lengthOf(circuit.toTour(nodes)),
    fitnessAt: (length) => length,
    canRescore: false,
    describe: ({ best }) => atOnce(found(best)),
    present({ best, state, stopReason }) {
      if (best.fitness === Infinity) {
        const cause =
          stopReason === 'finished' ? 'there may be none' : `the run was ended by ${stopReason}`;
        throw new Error(
          `${caller}: found no tour that avoids the forbidden edges (Infinity); ${cause}`,
        );
      }
      const size = state?.largest ?? state?.population.length ?? populationSize ?? 1;
      return atOnce({ ...found(best), populationSize: size });
    },
  };
}

/**
 * Finds a short tour or path for a travelling salesman problem (TSP), by a genetic algorithm on edge
 * assembly crossover (EAX). Up to a few thousand cities it is usually optimal. Distances may be one-way
 * (ATSP), and edges may be fixed or forbidden.
 *
 * Source: Nagata 2006; Nagata and Kobayashi 2013. Memory: O(n) for each tour of the population.
 *
 * @example
 * ```ts
 * import { solveTsp } from 'allele/tsp';
 *
 * const points = [[0, 0], [4, 3], [4, 0], [0, 3], [2, 0]];
 * const { tour, length } = solveTsp(points, { seed: 1, seconds: 5 });
 * console.log(tour, length); // length is 14
 * ```
 * @throws If it finds no tour that avoids the forbidden edges.
 * @category TSP
 */
export function solveTsp(input: TspInput, options: SolveTspOptions = {}): TspResult {
  return solve('solveTsp', (setting: Setting) => setUp(input, options, setting), options, OPTIONS);
}

/**
 * {@link solveTsp}, with the same result, but it lets the event loop turn and obeys a signal.
 *
 * @example
 * ```ts
 * import { solveTspAsync } from 'allele/tsp';
 *
 * const points = [[0, 0], [4, 3], [4, 0], [0, 3], [2, 0]];
 * const { length } = await solveTspAsync(points, { signal: AbortSignal.timeout(5000) });
 * console.log(length); // 14
 * ```
 * @category TSP
 */
export async function solveTspAsync(
  input: TspInput,
  options: SolveTspAsyncOptions = {},
): Promise<TspResult> {
  return solveAsync(
    'solveTspAsync',
    (setting: Setting) => setUp(input, options, setting),
    options,
    OPTIONS,
  );
}
