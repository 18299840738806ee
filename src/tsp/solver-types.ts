import type { Individual } from '../core/individual';
import type { SolverOptions, SolverProgress, SolverResult } from '../engine/solver/solver-types';
import type { Statistics } from '../engine/statistics';
import type { TspPath } from './network/circuit';
import type { TspStage } from './solver/stages';

/**
 * Options of {@link solveTsp}. With no limit, a run ends when its last stage stops improving.
 *
 * @category TSP
 */
export interface SolveTspOptions extends SolverOptions<readonly number[], TspProgress> {
  /** Asks for an open path, not a round trip. Give either end, both, or `{}` for neither. */
  readonly path?: TspPath;
  /**
   * Default: 100, or 300 above 10,000 cities; with `seconds`, what the clock shows can converge in that
   * time, and with `stop.evaluations`, what they can pay for. A population of 1 is improved by chained Lin-Kernighan search.
   */
  readonly populationSize?: number;
  /** The most children that a pair of parents has. Default: 30, and more for thousands of cities. */
  readonly childrenPerPair?: number;
  /** A limit on wall-clock time, set-up included. With no `populationSize`, the run makes use of it. */
  readonly seconds?: number;
  /** A limit on generations after the first population. */
  readonly generations?: number;
  /** A length that is short enough. */
  readonly target?: number;
  /**
   * The first tours: `'nearestNeighbour'` (the default) is randomized and improved by Lin-Kernighan
   * search; `'random'` is a shuffle improved by 2-opt. A tour of your own counts as one of `initial`:
   * it joins the default ones, and the result is no longer than it.
   */
  readonly start?: 'nearestNeighbour' | 'random' | readonly number[];
  /** Default: {@link singleESets} and then {@link blockESets}, both with {@link entropyScore}. */
  readonly stages?: readonly TspStage[];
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
export interface TspProgress extends SolverProgress<Individual<readonly number[]>> {
  /** The shortest tour so far, with cities counted from 0. */
  readonly tour: readonly number[];
  /** Its length, which is `Infinity` while it has a forbidden edge. */
  readonly length: number;
  /** The population's lengths in summary. */
  readonly statistics: Statistics;
}

/**
 * What {@link solveTsp} found.
 *
 * @category TSP
 */
export interface TspResult extends SolverResult<Individual<readonly number[]>> {
  /** Every city once, counted from 0. A round trip starts with 0, and a path with its first city. */
  readonly tour: number[];
  /** The length of the tour or path, as {@link tourLength} gives it. */
  readonly length: number;
  /** The first tours, children and kicks made. */
  readonly evaluations: number;
  /** The population size given or chosen; under a time limit, the largest that was used. */
  readonly populationSize: number;
}
