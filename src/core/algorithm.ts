import { refuse } from './check';
import type { SelectionContext, StepContext } from './context';
import type { Goal } from './goal';
import type { Individual, Population } from './individual';
import type { Representation } from './representation';

/**
 * Work that yields batches of genomes, receives their fitnesses, and ends with an `R`.
 *
 * @category Core
 */
export type Evaluating<G, F, R> = Generator<readonly G[], R, readonly F[]>;

/**
 * What every algorithm's state holds. A state is plain data, and a step never edits an old one.
 *
 * @category Core
 */
export interface AlgorithmState<G, F = number> {
  readonly population: Population<G, F>;
}

/**
 * A genome that waits for its fitness.
 *
 * @category Core
 */
export interface Trial<G, F = number> {
  readonly genome: G;
  /** Takes the result in. It is called at most once, perhaps long after later trials were told. */
  tell(fitness: F, context: StepContext<F>): void;
}

/**
 * A search that hands out genomes while others are still being scored. It lives for a whole run.
 *
 * @category Core
 */
export interface SearchStream<G, F = number, S = AlgorithmState<G, F>> {
  /** How many results make a generation, which is only the unit of reports and stop rules. */
  readonly generationSize: number;
  /** The next genome to score, however many are under way. */
  ask(context: StepContext<F>): Trial<G, F>;
  /** Offers a member that was scored outside the stream. If absent, it only counts for the run's best. */
  admit?(member: Individual<G, F>, context: StepContext<F>): void;
  /** The state after the results told so far, which later calls leave as it is. */
  save(): S;
}

/**
 * A state and a step. An algorithm never evaluates, counts or stops: drivers such as {@link run}
 * do, so every algorithm gets budgets, threads and checkpoints.
 *
 * @category Core
 */
export interface Algorithm<G, F = number, S extends AlgorithmState<G, F> = AlgorithmState<G, F>> {
  /** Names the algorithm in errors and checkpoints. */
  readonly name: string;
  /** If absent, the driver's `minimize` or `maximize` option sets it. */
  readonly goal?: Goal<F>;
  /** The space searched. Checkpoints use it to check genomes and to restore its items. */
  readonly representation?: Representation<G>;
  /** The size that its options ask for. A checkpoint that was made with another is refused. */
  readonly populationSize?: number;
  /** Makes the first state. */
  start(context: StepContext<F>): Evaluating<G, F, S>;
  /** Makes the next state: one generation. */
  step(state: S, context: StepContext<F>): Evaluating<G, F, S>;
  /** True if further steps are pointless, as at the end of a descent. */
  finished?(state: S): boolean;
  /**
   * True once more work is unlikely to pay. If present, it ends a run that has no `stop`, or only a
   * `target`, in place of the default of 200 generations.
   */
  settled?(state: S): boolean;
  /** Goes on from a state one genome at a time, for the option `eager`. Absent if it needs whole generations. */
  stream?(state: S, context: StepContext<F>): SearchStream<G, F, S>;
  /**
   * The state after scored members arrive from elsewhere, as an island's migrants do. If absent, they
   * take the places of the worst in `population`, and the rest of the state stays.
   */
  takeIn?(state: S, members: Population<G, F>, context: SelectionContext<F>): S;
  /**
   * How it restarts: the new state from `start`, with members kept from before; or undefined if it
   * can keep none. If absent, members are kept only by a state that is just a population.
   */
  carryOver?(fresh: S, members: Population<G, F>, context: SelectionContext<F>): S | undefined;
  /**
   * The state of a resumed run whose fitness has changed. Every `{ genome, fitness }` in it is already new,
   * and this rebuilds what follows from those, such as a record or an archive. If absent, the state stays.
   */
  rescored?(state: S, context: StepContext<F>): S;
}

/**
 * Has the driver evaluate genomes. In a start or step: `const scored = yield* evaluate(genomes)`.
 *
 * @category For algorithm writers
 */
export function* evaluate<G, F>(genomes: readonly G[]): Evaluating<G, F, Individual<G, F>[]> {
  const fitnesses = yield genomes;
  return genomes.map((genome, i) => ({ genome, fitness: fitnesses[i] }));
}

export function checkAlgorithm(caller: string, algorithm: unknown): void {
  if (typeof (algorithm as Algorithm<unknown> | undefined)?.step !== 'function') {
    refuse(caller, 'algorithm', 'an algorithm such as geneticAlgorithm', algorithm);
  }
}

/** The `carryOver` of an algorithm whose state would not match members from another start. */
export const startsAfresh = (): undefined => undefined;
