import { checkFunction, checkInteger, checkNumber, checkOneOf } from '../core/check';
import { checkOptions } from '../core/check';
import { checkLimit, MOST_CELLS } from '../core/limits';
import type { Seed } from '../core/random';
import type { Checkpoint, Progress, Result, StopReason } from '../engine/progress';
import { generationsOf, runToEnd, type RunOptions } from '../engine/run';
import { resultOf } from '../engine/run-async';
import type { Statistics } from '../engine/statistics';
import { checkMembers } from '../genome/sizes';
import { distanceOf } from './distance';
import type { TspInput } from './instance';
import { defaultPopulationSize } from './solver/population-size';
import { checkStages, defaultStages, type TspStage } from './solver/stages';
import { checkTourState, TourEvolution, type TourState } from './solver/tour-evolution';
import { toSymmetricInstance } from './to-instance';
import { lengthOf } from './tour-length';

/**
 * Options of {@link solveTsp}. With no limit, a run ends when its last stage stops improving.
 *
 * @category TSP
 */
export interface SolveTspOptions {
  /** Default: drawn afresh, and reported in the result. */
  readonly seed?: Seed;
  /**
   * Default: 100, or 300 above 10,000 cities; with `seconds`, what should converge in that time. A
   * population of 1 is improved by iterated local search, which suits very many cities in little time.
   */
  readonly populationSize?: number;
  /** The most children that a pair of parents has. Default: 30. */
  readonly childrenPerPair?: number;
  /** A limit on wall-clock time, set-up included. */
  readonly seconds?: number;
  /** A limit on generations after the first population. */
  readonly generations?: number;
  /** A length that is short enough. */
  readonly target?: number;
  /**
   * The first tours: `'nearestNeighbour'` (the default) is randomized and improved by 2-opt and
   * Or-opt; `'random'` is a shuffle improved by 2-opt.
   */
  readonly start?: 'nearestNeighbour' | 'random';
  /** Default: {@link singleESets} and then {@link blockESets}, both with {@link entropyScore}. */
  readonly stages?: readonly TspStage[];
  /** Called with the first population (generation 0) and after each generation. */
  readonly onGeneration?: (progress: TspProgress) => void;
  /** Goes on from a checkpoint of the same instance, with its seed and its population. */
  readonly resume?: Checkpoint;
}

/**
 * Options of {@link solveTspAsync}.
 *
 * @category TSP
 */
export interface SolveTspAsyncOptions extends SolveTspOptions {
  /** Ends the run with the best tour so far. Before there is one, the run rejects instead. */
  readonly signal?: AbortSignal;
}

/**
 * A run of {@link solveTsp} after a generation. `progressLine` and `checkpointFile` both take it.
 *
 * @category TSP
 */
export interface TspProgress {
  /** Generations after the first population. */
  readonly generation: number;
  /** The tours and children made so far. */
  readonly evaluations: number;
  /** Wall-clock time so far. */
  readonly seconds: number;
  /** The shortest tour so far, with cities counted from 0. */
  readonly tour: readonly number[];
  /** Its length. */
  readonly length: number;
  /** The population's lengths in summary. */
  readonly statistics: Statistics;
  /** For `resume`. */
  readonly checkpoint: Checkpoint;
}

/**
 * What {@link solveTsp} found.
 *
 * @category TSP
 */
export interface TspResult {
  /** Every city once, counted from 0 and starting with 0. */
  readonly tour: number[];
  /** The length of the closed tour, as {@link tourLength} gives it. */
  readonly length: number;
  /** Complete generations after the first population. */
  readonly generations: number;
  /** The tours and children made. */
  readonly evaluations: number;
  /** Wall-clock time. */
  readonly seconds: number;
  /** The seed given or drawn. */
  readonly seed: Seed;
  /** The population size given or chosen. With the seed, it repeats the run. */
  readonly populationSize: number;
  /** `'finished'`, or the limit that was met. */
  readonly stopReason: StopReason;
  /** For `resume`; undefined if the run ended before its first population was whole. */
  readonly checkpoint: Checkpoint | undefined;
}

const OPTIONS = [
  'seed',
  'populationSize',
  'childrenPerPair',
  'seconds',
  'generations',
  'target',
  'start',
  'stages',
  'onGeneration',
  'resume',
];

interface Plan {
  readonly algorithm: TourEvolution;
  readonly runOptions: RunOptions<Int32Array, number, TourState>;
  readonly conclude: (result: Result<Int32Array, number, TourState>) => TspResult;
}

function fromCityZero(tour: Int32Array): number[] {
  const cities: number[] = [];
  const first = tour.indexOf(0);
  for (let i = 0; i < tour.length; i++) cities.push(tour[(first + i) % tour.length]);
  return cities;
}

function checkLimits(caller: string, { seconds, generations, target }: SolveTspOptions): void {
  if (seconds !== undefined && seconds !== Infinity) checkNumber(caller, 'seconds', seconds, 0);
  if (generations !== undefined && generations !== Infinity) {
    checkInteger(caller, 'generations', generations);
  }
  if (target !== undefined) checkNumber(caller, 'target', target);
}

function plan(caller: string, input: TspInput, options: SolveTspOptions): Plan {
  const began = performance.now();
  checkLimits(caller, options);
  const { seed, seconds = Infinity, generations = Infinity, target, onGeneration } = options;
  const { childrenPerPair = 30, start = 'nearestNeighbour' } = options;
  checkInteger(caller, 'childrenPerPair', childrenPerPair, 1);
  checkOneOf(caller, 'start', start, ['nearestNeighbour', 'random']);
  if (onGeneration !== undefined) checkFunction(caller, 'onGeneration', onGeneration);
  const { stages = defaultStages(childrenPerPair) } = options;
  checkStages(caller, stages);
  const instance = toSymmetricInstance(caller, input);
  const { populationSize = defaultPopulationSize(instance.dimension, seconds) } = options;
  checkMembers(caller, 'populationSize', populationSize, undefined);
  checkLimit(
    caller,
    'populationSize times the cities',
    populationSize * instance.dimension,
    MOST_CELLS,
  );

  const distance = distanceOf(instance);
  const algorithm = new TourEvolution(instance, { populationSize, childrenPerPair, start, stages });
  const resume = options.resume as Checkpoint<Int32Array, number, TourState> | undefined;
  if (resume?.algorithm === algorithm.name) {
    checkTourState(caller, resume.state, instance.dimension, distance);
  }
  const setUp = (performance.now() - began) / 1000;

  function describe(progress: Progress<Int32Array, number, TourState>): TspProgress {
    const { generation, state, best, statistics, checkpoint } = progress;
    const counts = { generation, evaluations: state.tours, seconds: setUp + progress.seconds };
    const tour = fromCityZero(best.genome);
    return { ...counts, tour, length: best.fitness, statistics, checkpoint };
  }

  return {
    algorithm,
    runOptions: {
      // Summed from city 0, so that real lengths agree with tourLength to the last digit.
      minimize: (tour) => lengthOf(tour, distance, tour.indexOf(0)),
      stop: { seconds: Math.max(0, seconds - setUp), generations, target },
      seed,
      resume,
      onGeneration: onGeneration && ((progress) => onGeneration(describe(progress))),
    },
    conclude: (result) => ({
      tour: fromCityZero(result.best.genome),
      length: result.best.fitness,
      generations: result.generations,
      evaluations: Math.max(algorithm.tours, result.state?.tours ?? 1),
      seconds: setUp + result.seconds,
      seed: result.seed,
      populationSize: result.state?.population.length ?? populationSize,
      stopReason: result.stopReason,
      checkpoint: result.checkpoint,
    }),
  };
}

/**
 * Finds a short tour of a symmetric travelling salesman problem, by a genetic algorithm on edge
 * assembly crossover (EAX). Up to a few thousand cities the tour is usually optimal.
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
 * @throws If the distances are not symmetric.
 * @category TSP
 */
export function solveTsp(input: TspInput, options: SolveTspOptions = {}): TspResult {
  checkOptions('solveTsp', options, OPTIONS);
  const { algorithm, runOptions, conclude } = plan('solveTsp', input, options);
  return conclude(runToEnd(generationsOf('solveTsp', algorithm, runOptions)));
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
  checkOptions('solveTspAsync', options, [...OPTIONS, 'signal']);
  const { algorithm, runOptions, conclude } = plan('solveTspAsync', input, options);
  const { signal } = options;
  return conclude(await resultOf('solveTspAsync', algorithm, { ...runOptions, signal }));
}
