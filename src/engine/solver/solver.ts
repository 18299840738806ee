/* What a solver supplies, and what the frame gives it. docs/architecture.md says how to add one. */
import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import type { Pausing } from '../../core/pause';
import type { Meter } from '../meter';
import type { Checkpoint, Progress, Result } from '../progress';
import type { Statistics } from '../statistics';

/** Infinity where there is no limit. */
export interface Limits {
  readonly generations: number;
  readonly evaluations: number;
  readonly seconds: number;
}

/** What the frame tells a solver as it is set up. */
export interface Setting {
  /** The function that the user called, for errors. */
  readonly caller: string;
  readonly limits: Limits;
  readonly target: number | undefined;
  /** The solutions to start from, unchecked. Those that came with a fitness have lost it. */
  readonly initial: readonly unknown[];
  readonly resume: Checkpoint | undefined;
  /** The time that is left of `limits.seconds`, or 0 once the signal has aborted. */
  readonly secondsLeft: () => number;
  /** Counts the evaluations, if the solver has `evaluationsIn`. */
  readonly meter: Meter;
}

/**
 * An algorithm, its fitness, and how to present what it finds. `P` and `R` are the fields that the solver
 * adds to the common ones of its progress and its result.
 */
export interface Solver<G, F, S extends AlgorithmState<G, F>, P, R> {
  /** It has a `goal`. */
  readonly algorithm: Algorithm<G, F, S>;
  readonly fitness: (genome: G) => F;
  readonly describe: (progress: Progress<G, F, S>) => Pausing<P>;
  readonly present: (result: Result<G, F, S>) => Pausing<R>;
  /** A generation in the user's units. Default: that of the population, with the best of the run. */
  readonly statistics?: (progress: Progress<G, F, S>) => Statistics;
  /** The fitness that meets a target. If absent, a target is met once `statistics.best` is at least that. */
  readonly fitnessAt?: (target: number) => F;
  /** What ends a run that was given no rule but perhaps a target. Default: the algorithm's `finished`. */
  readonly defaultLimits?: Partial<Limits>;
  /** The time to keep back for `present`. */
  readonly secondsToPresent?: number;
  /**
   * The evaluations behind a checkpoint, for a solver that measures its solutions by their changes and so counts
   * them itself. Release 1.1.0 stored only the calls of the fitness.
   */
  readonly evaluationsIn?: (checkpoint: Checkpoint<G, F, S>) => number;
  /** True while the search is not meant to improve, as when it is hot. `stop.stagnation` waits until that is over. */
  readonly isExploring?: (state: S) => boolean;
  /** False if the members of a state are not genomes of `fitness`, so that a resumed run cannot score them again. */
  readonly canRescore?: boolean;
}

/** Checks the problem and the solver's own options, and builds what the search needs. */
export type SetUp<G, F, S extends AlgorithmState<G, F>, P, R> = (
  setting: Setting,
) => Pausing<Solver<G, F, S, P, R>>;
