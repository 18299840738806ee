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
  /** Makes the first state. */
  start(context: StepContext<F>): Evaluating<G, F, S>;
  /** Makes the next state: one generation. */
  step(state: S, context: StepContext<F>): Evaluating<G, F, S>;
  /** True if further steps are pointless, as at the end of a descent. */
  finished?(state: S): boolean;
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
}

/**
 * Has the driver evaluate genomes. In a start or step: `const scored = yield* evaluate(genomes)`.
 *
 * @category Core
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
