import type { Goal } from './goal';
import type { Individual, Population } from './individual';
import type { Memory } from './memory';
import type { Random } from './random';

/**
 * The least and greatest value of each gene, both included.
 *
 * @category Core
 */
export interface Bounds {
  /** The least value of each gene. */
  readonly min: readonly number[];
  /** The greatest value of each gene. */
  readonly max: readonly number[];
  /** True if genes are whole numbers, so that operators must round what they compute. */
  readonly integer?: boolean;
  /** With `'log'`, operators work on the logarithms of the genes. Default: `'linear'`. */
  readonly scale?: 'linear' | 'log';
  /** For a list or a matrix, the bounds of each element or row. `min` and `max` are then empty. */
  readonly element?: Bounds;
}

/**
 * All that most crossovers and mutations read.
 *
 * @category Core
 */
export interface RandomContext {
  readonly random: Random;
}

/**
 * All that most operators on numbers read.
 *
 * @category Core
 */
export interface BoundsContext extends RandomContext {
  /** The range of each gene. Engines pass on the representation's. */
  readonly bounds?: Bounds;
}

/**
 * What a crossover of three or more parents reads.
 *
 * @category Core
 */
export interface MateContext<G> {
  /** Gives one more parent. Engines select it as they did the first two. */
  readonly mate: () => G;
}

/**
 * All that most selections read.
 *
 * @category Core
 */
export interface SelectionContext<F = number> extends RandomContext {
  readonly goal: Goal<F>;
}

/**
 * How long a run may go on, for a search that paces itself.
 *
 * @category Core
 */
export interface Budget {
  /** The run's `stop.evaluations`, or Infinity. */
  readonly evaluations: number;
  /** The run's `stop.seconds`, or Infinity. */
  readonly seconds: number;
  /** The run's `stop.generations`, or Infinity. Every driver gives this, `effort` and `secondsLeft`. */
  readonly generations?: number;
  /** The share of the nearest of the three limits that was used before this step; 0 if there is none. */
  readonly spent: number;
  /** The same without the limit on generations, for a search whose generations are only the unit of reports. */
  readonly effort?: number;
  /** What was left of `seconds` before this step. */
  readonly secondsLeft?: number;
}

/**
 * What a driver gives an algorithm's start and step.
 *
 * @category Core
 */
export interface StepContext<F = number> extends SelectionContext<F> {
  /** Steps completed before this one. */
  readonly generation: number;
  /** Evaluations made before this step. */
  readonly evaluations: number;
  /** Generations since the best fitness last improved. */
  readonly stagnation: number;
  /** The state of adaptive operators. */
  readonly memory: Memory;
  /** True once the run must end. Long work between evaluations should poll it and return early. */
  readonly expired: () => boolean;
  /** The run's limits. Every driver gives them. */
  readonly budget?: Budget;
  /** Tells the driver of members that were scored before this run, so that they count for its best. */
  readonly adopt?: (members: Population<unknown, F>) => void;
}

/**
 * What a replacement reads if it sets children against their own parents.
 *
 * @category Core
 */
export interface LineageContext<G, F = number> {
  readonly goal: Goal<F>;
  /**
   * A child's two parents, its own side first. The genetic algorithm gives this to its replacement.
   * Without it, offspring 0 and 1 count as children of parents 0 and 1, and so on round the population.
   */
  readonly parentsOf?: (child: Individual<G, F>) => Population<G, F> | undefined;
}

/**
 * Everything that an engine gives an operator. An operator's own type names only the fields that
 * it reads.
 *
 * @category Core
 */
export interface OperatorContext<G, F = number> extends StepContext<F>, LineageContext<G, F> {
  /** The population from which parents come. */
  readonly population: Population<G, F>;
  /** The representation's bounds, if its genes are numbers in a range. */
  readonly bounds?: Bounds;
  /** Selects one more parent, for crossovers of three or more. */
  readonly mate: () => G;
  /** Asks to be told, after evaluation, whether the offspring now being made beat its parents. */
  readonly feedback: (listener: (improved: boolean) => void) => void;
}
