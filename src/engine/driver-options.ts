import type { AlgorithmState } from '../core/algorithm';
import type { Seed } from '../core/random';
import type { Meter } from './meter';
import type { Checkpoint, Progress } from './progress';
import type { Stop } from './stop';

/**
 * The options that all drivers share.
 *
 * @category Running
 */
export interface DriverOptions<G, F = number, S = AlgorithmState<G, F>> {
  /** When to end the run. Default: `{ generations: 200 }`. */
  readonly stop?: Stop<G, F, S>;
  /** The same seed gives the same run. Default: drawn afresh, and reported in the result. */
  readonly seed?: Seed;
  /** Called with the first population (generation 0) and after each generation. */
  readonly onGeneration?: (progress: Progress<G, F, S>) => void;
  /** Called with the last complete generation, if any, just before an error leaves the run. */
  readonly onError?: (error: unknown, last: Progress<G, F, S> | undefined) => void;
  /** Keeps each generation's statistics in the result. Default: false, so memory stays flat. */
  readonly history?: boolean;
  /** Goes on from a checkpoint of the same algorithm instead of starting. Its seed is used. */
  readonly resume?: Checkpoint | undefined;
}

/** What the library's own solvers add. */
export interface CourseOptions<G, F, S> extends DriverOptions<G, F, S> {
  /** True if the fitness is the library's. It is so cheap that a resumed run checks every member, and it edits no genome. */
  readonly isOwnFitness?: boolean;
  /** The run's seconds, if its clock began before the driver did. */
  readonly elapsed?: () => number;
  /** Counts the evaluations, in place of the calls of the fitness. */
  readonly meter?: Meter;
  /** True while stagnation must not end the run. */
  readonly isExploring?: (state: S) => boolean;
}

export const driverOptions = ['stop', 'seed', 'onGeneration', 'onError', 'history', 'resume'];
