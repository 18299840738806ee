import type { Algorithm, AlgorithmState, Evaluating } from '../core/algorithm';
import type { Bounds, StepContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Individual } from '../core/individual';
import type { Representation, Unbranded } from '../core/representation';

/**
 * What a local search reads. An algorithm's step and an operator's context both supply it.
 *
 * @category Local search
 */
export interface SearchContext<F = number> extends StepContext<F> {
  /** The representation's bounds, for mutations of numbers. */
  readonly bounds?: Bounds;
}

/**
 * Improves one individual, and never returns a worse one. Inside an algorithm or another search:
 * `const better = yield* search(individual, context)`.
 *
 * @category Local search
 */
export type LocalSearch<G, F = number> = (
  start: Individual<G, F>,
  context: SearchContext<F>,
) => Evaluating<G, F, Individual<G, F>>;

/**
 * The state of a local search that runs alone. Its population is the genome where it stands.
 *
 * @category Local search
 */
export interface SearchState<G, F = number> extends AlgorithmState<G, F> {
  /** The best individual that the search has stood on. */
  readonly best: Individual<G, F>;
  /** Iterations made. */
  readonly iterations: number;
  /** Iterations since `best` last improved. */
  readonly stagnation: number;
  /** True once the search has nowhere to go. */
  readonly finished?: boolean;
}

/**
 * A local search that knows where to start, so that a driver such as {@link run} can run it alone.
 *
 * @category Local search
 */
export type SearchAlgorithm<G, F = number> = Algorithm<G, F, SearchState<G, F>> & LocalSearch<G, F>;

/**
 * The options that make a local search a {@link SearchAlgorithm}: a `representation`, an `initial`
 * genome (or a function that makes one), or both. The default start is a random genome.
 *
 * @category Local search
 */
export type SearchOrigin<G, F = number> = {
  /** How to compare fitnesses. Leave it out if the driver is given `minimize` or `maximize`. */
  readonly goal?: Goal<F>;
} & (
  | {
      readonly representation: Representation<G>;
      /** Default: a random genome. */
      readonly initial?: NoInfer<
        G | Unbranded<G> | ((context: SearchContext<F>) => G | Unbranded<G>)
      >;
    }
  | {
      readonly representation?: undefined;
      /** The genome to start from, or a function that makes it. */
      readonly initial: NoInfer<G | ((context: SearchContext<F>) => G)>;
    }
);

/**
 * When a local search ends by itself. With neither limit, a search that runs alone leaves that to
 * the driver, and one inside another uses a default that its page states.
 *
 * @category Local search
 */
export interface SearchLimits {
  /** The most iterations. */
  readonly iterations?: number;
  /** The most iterations in a row without a better best. */
  readonly stagnation?: number;
  /**
   * Under {@link feasibleFirst}, lets the search cross infeasible ground, at a penalty that adapts so
   * that it is feasible about half the time. Its best is still the best feasible genome. Default: true for
   * annealing and tabu search, which can climb out again, and otherwise false.
   */
  readonly penalty?: boolean;
}
