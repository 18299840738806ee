import type { Evaluating } from '../../core/algorithm';
import type { Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { SearchContext, SearchLimits, SearchState } from '../local-search';

/** A search's state without its counts. `X` is what the method adds, as plain data. */
export type Position<G, F, X = unknown> = Omit<SearchState<G, F>, 'iterations' | 'stagnation'> & X;

export function standingOn<G, F>(individual: Individual<G, F>): Position<G, F> {
  return { population: [individual], best: individual };
}

/** Counts the iterations of one stretch of a search, and says when the stretch is over. */
export class IterationCounter {
  constructor(
    public iterations: number,
    public stagnation: number,
    private readonly limits: Required<Omit<SearchLimits, 'penalty'>>,
    private readonly expired: (iterations: number) => boolean,
  ) {}

  more(): boolean {
    const { iterations, stagnation, limits } = this;
    return (
      iterations < limits.iterations && stagnation < limits.stagnation && !this.expired(iterations)
    );
  }

  count(improved: boolean): void {
    this.iterations++;
    this.stagnation = improved ? 0 : this.stagnation + 1;
  }
}

/** What sets one local search apart from the others. */
export interface Method<G, F, X> {
  /** Iterations in a generation, when the search runs alone. */
  readonly stride: number;
  /** Iterations between readings of the clock. Default: 1. */
  readonly poll?: number;
  /** The default of the option `penalty`. */
  readonly penalty?: boolean;
  /** The limits inside another search, if the user gave none. */
  readonly nestedLimits: SearchLimits;
  /** The position before the first iteration. */
  begin(start: Individual<G, F>): Position<G, F, X>;
  /** The position after a better individual arrives from elsewhere. Default: as at the beginning. */
  arrive?(position: Position<G, F, X>, better: Individual<G, F>, goal: Goal<F>): Position<G, F, X>;
  /** Iterates while `counter.more()`. */
  advance(
    position: Position<G, F, X>,
    counter: IterationCounter,
    context: SearchContext<F>,
  ): Evaluating<G, F, Position<G, F, X>>;
}
