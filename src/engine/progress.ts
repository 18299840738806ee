import type { AlgorithmState } from '../core/algorithm';
import type { Individual, Population } from '../core/individual';
import type { SavedMemory } from '../core/memory';
import type { RandomState, Seed } from '../core/random';
import type { FailureCount } from './added-fields';
import type { Statistics } from './statistics';

/**
 * A run between two generations, as plain data. Give it to a driver as `resume` to go on exactly
 * as the unbroken run would have. The driver checks it as it starts, so it needs no type arguments.
 *
 * @category Checkpoints
 */
export interface Checkpoint<G = unknown, F = unknown, S = unknown> {
  /** The algorithm's name. */
  readonly algorithm: string;
  /** The goal's name. */
  readonly goal: string;
  readonly seed: Seed;
  readonly generation: number;
  readonly evaluations: number;
  readonly seconds: number;
  readonly stagnation: number;
  readonly best: Individual<G, F>;
  readonly state: S;
  readonly random: RandomState;
  readonly memory: SavedMemory;
  /** The representation's items, so that a resumed run can put the user's own objects back. */
  readonly items?: readonly unknown[];
  /** An outline of the representation, by which a resumed run notices another one. */
  readonly space?: string;
  /** The algorithm's `populationSize`, if it has one. */
  readonly populationSize?: number;
  /** Failed evaluations so far. */
  readonly failures?: number;
  /** With `stop.tolerance`: the best fitness or front at the last gain that counted, and the generations since. */
  readonly plateau?: { readonly leaders: readonly F[]; readonly generations: number };
  /** What the fitness function returned beside each member's fitness, if anything. */
  readonly data?: readonly unknown[];
  /** A better member than `best`, from the next generation, which a stop rule cut short. */
  readonly unsavedBest?: Individual<G, F>;
  /** What is left to do of the check that a resumed run makes of its stored fitnesses, if anything. */
  readonly openCheck?: unknown;
}

export type Plateau<F> = NonNullable<Checkpoint<unknown, F>['plateau']>;

/**
 * A run after a complete generation. Generation 0 is the first population.
 *
 * @category Running
 */
export interface Progress<G, F = number, S = AlgorithmState<G, F>> extends FailureCount {
  readonly generation: number;
  /** Evaluations so far, the first population included. */
  readonly evaluations: number;
  /** Wall-clock time so far. */
  readonly seconds: number;
  /** Generations since `best` last improved. */
  readonly stagnation: number;
  /** The best individual evaluated so far, whether or not it survived. */
  readonly best: Individual<G, F>;
  readonly population: Population<G, F>;
  readonly statistics: Statistics;
  /** The algorithm's own state. */
  readonly state: S;
  readonly checkpoint: Checkpoint<G, F, S>;
}

/**
 * One generation's line in a run's history.
 *
 * @category Running
 */
export interface HistoryEntry extends Statistics {
  readonly generation: number;
  readonly evaluations: number;
}

/**
 * Why a run ended: the stop rule that was met, `finished` if the algorithm had no more to do, or
 * `aborted` by a signal.
 *
 * @category Running
 */
export type StopReason =
  | 'generations'
  | 'evaluations'
  | 'seconds'
  | 'target'
  | 'stagnation'
  | 'predicate'
  | 'finished'
  | 'aborted';

/**
 * What a run found. A stop in mid-generation leaves `population`, `state` and `checkpoint` at the
 * last complete one, while `best` and `evaluations` count everything. With `eager`, all hold every result.
 *
 * @category Running
 */
export interface Result<G, F = number, S = AlgorithmState<G, F>> extends FailureCount {
  /** The best individual evaluated. With several objectives, read `front` instead. */
  readonly best: Individual<G, F>;
  /** With several objectives, the non-dominated members of the population; otherwise `[best]`. */
  readonly front: Population<G, F>;
  /** The members of the last complete generation. */
  readonly population: Population<G, F>;
  /** Complete generations after the first population. */
  readonly generations: number;
  /** How many times the fitness was worked out. */
  readonly evaluations: number;
  /** The error of this call's first failure: what was thrown, or one that says NaN. */
  readonly firstError?: unknown;
  /** Wall-clock time. */
  readonly seconds: number;
  /** The seed given or drawn. Passing it again repeats the run. */
  readonly seed: Seed;
  /** Why the run ended. */
  readonly stopReason: StopReason;
  /** One entry for each generation of this call if the option `history` is on; otherwise empty. */
  readonly history: readonly HistoryEntry[];
  /** The algorithm's own state; undefined if the run ended before its first population was whole. */
  readonly state: S | undefined;
  /** For `resume`; undefined when `state` is. */
  readonly checkpoint: Checkpoint<G, F, S> | undefined;
}
