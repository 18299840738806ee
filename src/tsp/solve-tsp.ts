import { checkInteger } from '../core/check';
import type { Individual } from '../core/individual';
import { checkLimit, MOST_CELLS } from '../core/limits';
import { atOnce, type Pausing } from '../core/pause';
import { solve, solveAsync } from '../engine/solver/frame';
import type { Setting, Solver } from '../engine/solver/solver';
import { checkMembers } from '../genome/sizes';
import type { TspInput } from './instance';
import { Circuit } from './network/circuit';
import { readGivenTours } from './solver/given-tours';
import { batchesFor, untimedPopulationSize } from './solver/pace';
import { checkStages, CHILDREN_PER_PAIR, defaultStages } from './solver/stages';
import { TourEvolution } from './solver/tour-evolution';
import { checkTourState, type TourState } from './solver/tour-state';
import type { SolveTspAsyncOptions, SolveTspOptions, TspResult } from './solver-types';
import { readInstance } from './to-instance';

const OPTIONS = ['path', 'populationSize', 'childrenPerPair', 'start', 'stages'];

/** About what it takes, for each node, to read the last tour out of its search, measure it and present it. */
const SECONDS_TO_FINISH = 1e-7;

function checkSize(caller: string, populationSize: number, cities: number): void {
  checkMembers(caller, 'populationSize', populationSize, undefined);
  checkLimit(caller, 'populationSize times the cities', populationSize * cities, MOST_CELLS);
}

type Found = Required<Pick<TspResult, 'tour' | 'length' | 'best'>>;
type TourSolver = Solver<Int32Array, number, TourState, Found, Found & { populationSize: number }>;

function* setUp(
  input: TspInput,
  options: SolveTspOptions,
  { caller, limits, initial, resume, meter }: Setting,
): Pausing<TourSolver> {
  const { childrenPerPair = CHILDREN_PER_PAIR, start = 'nearestNeighbour' } = options;
  checkInteger(caller, 'childrenPerPair', childrenPerPair, 1);
  const { stages = defaultStages(childrenPerPair) } = options;
  checkStages(caller, stages);
  const circuit = yield* Circuit.of(caller, yield* readInstance(caller, input), options.path);
  const { dimension } = circuit.instance;
  const {
    populationSize = limits.seconds < Infinity
      ? undefined
      : untimedPopulationSize(dimension, limits.evaluations),
  } = options;
  if (populationSize !== undefined) checkSize(caller, populationSize, dimension);
  const algorithm = new TourEvolution(circuit, meter, {
    batches: options.stages || options.childrenPerPair ? 1 : batchesFor(dimension),
    populationSize,
    childrenPerPair,
    given: yield* readGivenTours(caller, start, initial, circuit),
    startsAtRandom: start === 'random',
    stages,
  });
  if (resume?.algorithm === algorithm.name)
    yield* checkTourState(caller, resume.state as TourState, circuit);

  function found({ genome, fitness }: Individual<Int32Array>): Found {
    const tour = circuit.toTour(genome);
    return { tour, length: fitness, best: { genome: tour, fitness } };
  }

  return {
    algorithm,
    fitness: (nodes) => circuit.lengthOf(nodes),
    fitnessAt: (length) => length,
    evaluationsIn: ({ state }) => state.tours,
    secondsToPresent: SECONDS_TO_FINISH * circuit.size,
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
