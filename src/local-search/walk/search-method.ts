import { evaluate, startsAfresh, type Algorithm, type Evaluating } from '../../core/algorithm';
import { checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkGoal, type Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { bestIndex } from '../../core/ranking';
import { checkGenome, checkRepresentation } from '../../core/representation';
import type {
  LocalSearch,
  SearchAlgorithm,
  SearchContext,
  SearchLimits,
  SearchOrigin,
  SearchState,
} from '../local-search';

/** A search's state without its counts. `X` is what the method adds, as plain data. */
export type Position<G, F, X = unknown> = Omit<SearchState<G, F>, 'iterations' | 'stagnation'> & X;

export function standingOn<G, F>(individual: Individual<G, F>): Position<G, F> {
  return { population: [individual], best: individual };
}

/** Counts the iterations of one stretch of a search, and says when the stretch is over. */
export class Lap {
  constructor(
    public iterations: number,
    public stagnation: number,
    private readonly limits: Required<SearchLimits>,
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
  /** The limits inside another search, if the user gave none. */
  readonly nestedLimits: SearchLimits;
  /** The position before the first iteration. */
  begin(start: Individual<G, F>): Position<G, F, X>;
  /** The position after a better individual arrives from elsewhere. Default: as at the beginning. */
  arrive?(position: Position<G, F, X>, better: Individual<G, F>, goal: Goal<F>): Position<G, F, X>;
  /** Iterates while `lap.more()`. */
  advance(
    position: Position<G, F, X>,
    lap: Lap,
    context: SearchContext<F>,
  ): Evaluating<G, F, Position<G, F, X>>;
}

type CommonOptions<G, F> = SearchLimits & Partial<SearchOrigin<G, F>>;

/** Refuses unknown keys, and bad values of the options that all searches share. */
export function checkSearchOptions<G, F>(
  caller: string,
  options: CommonOptions<G, F>,
  own: readonly string[],
): void {
  const limits = ['iterations', 'stagnation'] as const;
  checkOptions(caller, options, [...own, ...limits, 'representation', 'initial', 'goal']);
  for (const name of limits) {
    const limit = options[name];
    if (limit !== undefined && limit !== Infinity) checkInteger(caller, name, limit, 1);
  }
  if (options.representation !== undefined) checkRepresentation(caller, options.representation);
  if (options.goal !== undefined) checkGoal(caller, options.goal);
}

function firstGenome<G, F>(
  caller: string,
  { representation, initial }: CommonOptions<G, F>,
  context: SearchContext<F>,
): G {
  const given: unknown =
    typeof initial === 'function' ? (initial as (c: typeof context) => G)(context) : initial;
  if (!representation) {
    if (given !== undefined) return given as G;
    refuse(caller, 'representation or initial', 'given to run alone', given);
  }
  if (given === undefined) return representation.create(context);
  return checkGenome(caller, 'initial', given, representation);
}

/**
 * Makes sure that a step asks for an evaluation, so that any budget ends the run. It asks again
 * once time is up: the driver then drops the step, which is no part of the unbroken run.
 */
function* asStep<G, F, S extends SearchState<G, F>>(
  work: Evaluating<G, F, S>,
  { expired }: StepContext<F>,
): Evaluating<G, F, S> {
  let next = work.next();
  const idle = next.done;
  while (!next.done) next = work.next(yield next.value);
  if (idle || expired()) yield [next.value.best.genome];
  return next.value;
}

/** Gives a method both its forms: a function that improves an individual, and an algorithm. */
export function assembleSearch<G, F, X>(
  name: string,
  options: CommonOptions<G, F>,
  method: Method<G, F, X>,
): SearchAlgorithm<G, F> {
  const { representation, goal, iterations = Infinity, stagnation = Infinity } = options;
  const { poll = 1, stride } = method;
  const limited = (options.iterations ?? options.stagnation) !== undefined;
  const nestedLimits = { iterations, stagnation, ...(limited ? {} : method.nestedLimits) };
  const widen = (context: SearchContext<F>): SearchContext<F> =>
    representation ? { ...context, bounds: representation.bounds } : context;
  const clock =
    ({ expired }: StepContext<F>) =>
    (made: number) =>
      made % poll === 0 && expired();

  const search: LocalSearch<G, F> = function* (start, context) {
    const lap = new Lap(0, 0, nestedLimits, clock(context));
    return (yield* method.advance(method.begin(start), lap, widen(context))).best;
  };

  function* advance(
    state: SearchState<G, F>,
    context: StepContext<F>,
  ): Evaluating<G, F, SearchState<G, F>> {
    const limits = { iterations: Math.min(iterations, state.iterations + stride), stagnation };
    const lap = new Lap(state.iterations, state.stagnation, limits, clock(context));
    const position = yield* method.advance(state as typeof state & X, lap, widen(context));
    return { ...position, iterations: lap.iterations, stagnation: lap.stagnation };
  }

  const algorithm: Algorithm<G, F, SearchState<G, F>> = {
    name,
    goal,
    representation,
    *start(context) {
      const [start] = yield* evaluate<G, F>([firstGenome(name, options, widen(context))]);
      return { ...method.begin(start), iterations: 0, stagnation: 0 };
    },
    carryOver: startsAfresh,
    takeIn(state, members, { goal }) {
      const leader = members[bestIndex(members, goal)];
      if (!leader || goal.compare(leader.fitness, state.best.fitness) >= 0) return state;
      const position =
        method.arrive?.(state as typeof state & X, leader, goal) ?? method.begin(leader);
      return { ...position, iterations: state.iterations, stagnation: 0 };
    },
    step: (state, context) => asStep(advance(state, context), context),
    finished: (state) =>
      !!state.finished || state.iterations >= iterations || state.stagnation >= stagnation,
  };
  // A function's name is read-only, so it cannot be assigned.
  const members = Object.getOwnPropertyDescriptors(algorithm);
  return Object.defineProperties(search, members) as SearchAlgorithm<G, F>;
}
