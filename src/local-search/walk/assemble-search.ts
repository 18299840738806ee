import { evaluate, startsAfresh, type Evaluating } from '../../core/algorithm';
import { checkBoolean, checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkGoal, type Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { withOwnState } from '../../core/own-state';
import { bestOf, sortByFitness } from '../../core/ranking';
import { checkGenome, checkRepresentation } from '../../core/representation';
import type {
  LocalSearch,
  SearchAlgorithm,
  SearchContext,
  SearchLimits,
  SearchOrigin,
  SearchState,
} from '../local-search';
import { penalized } from './penalized';
import { IterationCounter, type Method } from './search-method';

type CommonOptions<G, F> = SearchLimits & Partial<SearchOrigin<G, F>>;

/** Refuses unknown keys, and bad values of the options that all searches share. */
export function checkSearchOptions<G, F>(
  caller: string,
  options: CommonOptions<G, F>,
  own: readonly string[],
): void {
  const limits = ['iterations', 'stagnation'] as const;
  checkOptions(caller, options, [
    ...own,
    ...limits,
    'representation',
    'initial',
    'goal',
    'penalty',
  ]);
  for (const name of limits) {
    const limit = options[name];
    if (limit !== undefined && limit !== Infinity) checkInteger(caller, name, limit, 1);
  }
  if (options.penalty !== undefined) checkBoolean(caller, 'penalty', options.penalty);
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
  plain: Method<G, F, X>,
): SearchAlgorithm<G, F> {
  const method = (options.penalty ?? plain.penalty) ? penalized(name, plain) : plain;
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
    // The run's budget is not this search's to span.
    const nested = { ...widen(context), budget: undefined };
    const counter = new IterationCounter(0, 0, nestedLimits, clock(context));
    return (yield* method.advance(method.begin(start), counter, nested)).best;
  };

  function* advance(
    state: SearchState<G, F>,
    context: StepContext<F>,
  ): Evaluating<G, F, SearchState<G, F>> {
    const limits = { iterations: Math.min(iterations, state.iterations + stride), stagnation };
    const counter = new IterationCounter(
      state.iterations,
      state.stagnation,
      limits,
      clock(context),
    );
    const position = yield* method.advance(state as typeof state & X, counter, widen(context));
    return { ...position, iterations: counter.iterations, stagnation: counter.stagnation };
  }

  /** The state at a new best member, from which the search has somewhere to go again. */
  function standAt(
    state: SearchState<G, F>,
    best: Individual<G, F>,
    goal: Goal<F>,
  ): SearchState<G, F> {
    const position = method.arrive?.(state as typeof state & X, best, goal) ?? method.begin(best);
    const forgotten = { finished: undefined, leader: undefined, penalty: undefined };
    return { ...forgotten, ...position, iterations: state.iterations, stagnation: 0 };
  }

  const algorithm = withOwnState<G, F, SearchState<G, F>>(['best', 'iterations', 'stagnation'], {
    name,
    goal,
    representation,
    *start(context) {
      const [start] = yield* evaluate<G, F>([firstGenome(name, options, widen(context))]);
      return { ...method.begin(start), iterations: 0, stagnation: 0 };
    },
    carryOver: startsAfresh,
    takeIn(state, members, { goal }) {
      const leader = bestOf(members, goal);
      if (!leader || goal.compare(leader.fitness, state.best.fitness) >= 0) return state;
      return standAt(state, leader, goal);
    },
    rescored(state, { goal }) {
      const population = sortByFitness(state.population, goal);
      const known = [state.best, ...population];
      return standAt({ ...state, population }, bestOf(known, goal), goal);
    },
    step: (state, context) => asStep(advance(state, context), context),
    finished: (state) =>
      !!state.finished || state.iterations >= iterations || state.stagnation >= stagnation,
  });
  // A function's name is read-only, so it cannot be assigned.
  const members = Object.getOwnPropertyDescriptors(algorithm);
  return Object.defineProperties(search, members) as SearchAlgorithm<G, F>;
}
