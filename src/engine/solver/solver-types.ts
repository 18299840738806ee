import type { Seed } from '../../core/random';
import type { Added } from '../added-fields';
import type { Checkpoint, HistoryEntry, StopReason } from '../progress';
import type { Statistics } from '../statistics';
import type { StopRules } from '../stop';

/**
 * The options that `solveTsp`, `solveVrp` and `fitFormula` share with {@link optimize}. `G` is a solution,
 * and `P` the solver's progress.
 *
 * @category Running
 */
export interface SolverOptions<G, P> {
  /**
   * When to end the run: any of the {@link StopRules}, or a predicate. The solver's `seconds`, `generations` and
   * `target` are short for the same rules.
   */
  readonly stop?:
    | (Omit<StopRules<unknown>, 'predicate'> & {
        /** A rule of your own, asked after each generation. */
        readonly predicate?: (progress: P) => boolean;
      })
    | ((progress: P) => boolean);
  /** Solutions to start from, or earlier results, or members such as their `best`. Each is measured anew. */
  readonly initial?: readonly (
    G | { readonly genome: G; readonly fitness?: unknown } | SolverResult<{ readonly genome: G }>
  )[];
  /** The same seed gives the same run. Default: drawn afresh, and reported in the result. */
  readonly seed?: Seed;
  /** Called with the first solutions (generation 0) and after each generation. */
  readonly onGeneration?: (progress: P) => void;
  /** Called with the last complete generation, if any, just before an error leaves the run. */
  readonly onError?: (error: unknown, last: P | undefined) => void;
  /** Keeps each generation's statistics in the result, for `plotHistory`. Default: false. */
  readonly history?: boolean;
  /** Goes on from a checkpoint of the same problem, with its seed. The limits include the earlier part. */
  readonly resume?: Checkpoint | undefined;
}

/**
 * What every solver reports after a generation. `progressLine` and `checkpointFile` both take it.
 *
 * @category Running
 */
export interface SolverProgress<Best = unknown> extends Added<{
  /** The best solution so far, with its fitness. */
  readonly best?: Best;
  /** Generations since the search last found a better solution. */
  readonly stagnation?: number;
  /** The solutions at hand, in summary. */
  readonly statistics?: Statistics;
}> {
  /** Generations after the first solutions. */
  readonly generation: number;
  /** The solutions measured so far, in the unit that `stop.evaluations` limits. */
  readonly evaluations: number;
  /** Wall-clock time so far, set-up included. */
  readonly seconds: number;
  /** For `resume`. */
  readonly checkpoint: Checkpoint;
}

/**
 * What every solver's result has.
 *
 * @category Running
 */
export interface SolverResult<Best = unknown> extends Added<{
  /** The solution with its fitness, as a member that `initial` takes. */
  readonly best?: Best;
  /** The solutions measured, in the unit that `stop.evaluations` limits. */
  readonly evaluations?: number;
  /** One entry for each generation of this call if the option `history` is on; otherwise empty. */
  readonly history?: readonly HistoryEntry[];
}> {
  /** Complete generations after the first solutions. */
  readonly generations: number;
  /** Wall-clock time, set-up included. */
  readonly seconds: number;
  /** The seed given or drawn. */
  readonly seed: Seed;
  /** The rule that was met, or `'finished'` if the search had no more to do. */
  readonly stopReason: StopReason;
  /** For `resume`; undefined if the run ended before its first generation was whole. */
  readonly checkpoint: Checkpoint | undefined;
}
