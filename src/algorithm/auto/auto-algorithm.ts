import { startsAfresh, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import { checkInteger, checkOptions } from '../../core/check';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { rescored, takeIn } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import { smallMoves } from '../../local-search/move/small-moves';
import { checkParetoGoal } from '../../multi-objective/pareto-goal';
import { sumOf } from '../../util/vectors';
import { CLIMBERS } from '../linkage/linkage-learning';
import { firstPopulation, type PopulationOptions } from '../stage/first-population';
import { MOST_BATCH_SIZE } from '../stage/stream-step';
import { autoStream } from './auto-stream';
import { spaceOf } from './known-genomes';
import { plannerFor, type PartName } from './plan';
import { Portfolio, type Task, type UsedPart } from './portfolio';
import { MOST_EVALUATIONS } from './round';
import { Scorer } from './scorer';
import { roundedUp, searchesFor, SEEDS } from './searches';
import { readPortfolio, storePortfolio } from './stored-portfolio';

/**
 * Options of {@link autoAlgorithm}.
 *
 * @category Algorithms
 */
export type AutoAlgorithmOptions<G, F = number> = Omit<
  PopulationOptions<G, F>,
  'populationSize'
> & {
  /**
   * Fills batches up to a multiple of this many genomes, so that as many calls can be under way at once. Smaller
   * batches gain more from each evaluation. Default: whatever suits each search, which is mostly 2 to 10;
   * {@link optimizeAsync} takes its `concurrency`, or its evaluator's `slots`.
   */
  readonly batchSize?: number;
};

/**
 * The state of {@link autoAlgorithm}. With one objective, its population is the ten best genomes so far, best
 * first. With several, it is that of the search for the front.
 *
 * @category Algorithms
 */
export interface AutoState<G, F = number> extends AlgorithmState<G, F> {
  /** The searches that have run, in the order in which they began. */
  readonly parts: readonly UsedPart<F>[];
  /** The rest is the algorithm's own. */
  readonly portfolio: unknown;
}

/** A run with no budget ends after so many rounds in a row that gain nothing. One alone may be bad luck. */
const IDLE_ROUNDS = 2;

export const autoOptions = ['representation', 'goal', 'initial', 'batchSize'];

/** {@link autoAlgorithm} under the name by which the user called it. Other options are ignored. */
export function assembleAuto<G, F>(
  caller: string,
  options: AutoAlgorithmOptions<G, F>,
): Algorithm<G, F, AutoState<G, F>> {
  const { representation, goal, initial, batchSize } = options;
  if (batchSize !== undefined) checkInteger(caller, 'batchSize', batchSize, 1, MOST_BATCH_SIZE);
  const given = Array.isArray(initial) ? initial.length : 0;
  const populationSize = Math.max(roundedUp(SEEDS, batchSize), given);
  const populate = firstPopulation<G, F>(caller, { representation, goal, initial, populationSize });
  if (goal?.front) checkParetoGoal(caller, goal);
  const planFor = plannerFor(representation, batchSize ?? CLIMBERS);
  const space = spaceOf(representation, smallMoves(representation));
  /** Each search is made once for its steps, since a run's memory knows an operator by its identity. */
  const stepping = new Map<string, Algorithm<G, F>>();
  type State = AutoState<G, F>;

  function open(state: State, goal: Goal<F>): Portfolio<G, F> {
    const portfolio = new Portfolio(
      readPortfolio<G, F>(state.portfolio),
      state.population,
      planFor,
    );
    // Release 1.1.0 stored the members of the search under way, in any order.
    if (!goal.front && 'best' in (state.portfolio as object))
      portfolio.rank(state.population, goal);
    return portfolio;
  }

  const close = ({ state, population }: Portfolio<G, F>, known = state.known): State => ({
    population,
    parts: state.parts,
    portfolio: storePortfolio({ ...state, known }),
  });

  function steppingOf(search: PartName, goal: Goal<F>): Algorithm<G, F> {
    const key = `${search} ${goal.name} ${!goal.cost}`;
    if (!stepping.has(key))
      stepping.set(key, searchesFor(representation, goal, batchSize)[search]([], 0));
    return stepping.get(key) as Algorithm<G, F>;
  }

  function algorithmFor(portfolio: Portfolio<G, F>, task: Task, goal: Goal<F>): Algorithm<G, F> {
    const { search, evaluations } = task;
    const algorithm = steppingOf(search, goal);
    if (portfolio.state.searches[search]) return algorithm;
    const make = searchesFor(representation, goal, batchSize)[search];
    return { ...algorithm, start: make(portfolio.initialOf(search), evaluations).start };
  }

  return withOwnState<G, F, State>(['parts', 'portfolio'], {
    name: 'autoAlgorithm',
    goal,
    representation,
    *start(context) {
      const { goal } = context;
      const portfolio = new Portfolio<G, F>({ seeds: [], searches: {}, parts: [] }, [], planFor);
      const scorer = new Scorer(portfolio, space, goal);
      function adopt(members: Population<unknown, F>): void {
        for (const member of members) scorer.remember(member as Individual<G, F>);
        context.adopt?.(members);
      }
      const seeds = yield* scorer.serve(
        populate({ ...context, adopt }),
        { tried: 0, evaluations: 0 },
        1,
        context,
      );
      portfolio.state = { ...portfolio.state, seeds };
      if (goal.front) portfolio.population = seeds;
      else portfolio.rank([...portfolio.population, ...seeds], goal);
      return close(portfolio, scorer.save(true));
    },
    *step(state, context) {
      const { goal } = context;
      const portfolio = open(state, goal);
      const task = portfolio.nextTask(context);
      const scorer = new Scorer(portfolio, space, goal);
      const search = algorithmFor(portfolio, task, goal);
      const own = portfolio.contextOf(task, context);
      const before = portfolio.state.searches[task.search]?.state;
      const steps = before ? search.step(before, own) : search.start(own);
      const work = { tried: 0, evaluations: 0 };
      const next = yield* scorer.serve(steps, work, goal.front ? 1 : (batchSize ?? 1), context);
      portfolio.note(task, next, work, goal);
      return close(portfolio, scorer.save(true));
    },
    stream(state, first) {
      const portfolio = open(state, first.goal);
      // A new round changes what is remembered.
      portfolio.roundAt(first);
      const scorer = new Scorer(portfolio, space, first.goal);
      return autoStream(
        portfolio,
        scorer,
        (task) => algorithmFor(portfolio, task, first.goal),
        () => close(portfolio, scorer.save(false)),
        first,
      );
    },
    // A user's wrapper may have a state with no portfolio.
    finished: (state) => !!state.portfolio && readPortfolio(state.portfolio).known?.end === 'all',
    settled(state) {
      const { round, parts } = readPortfolio<G, F>(state.portfolio);
      return (
        (round?.idle ?? 0) >= IDLE_ROUNDS ||
        sumOf(parts.map((part) => part.evaluations)) + populationSize >= MOST_EVALUATIONS
      );
    },
    takeIn(state, members, context) {
      const { goal } = context;
      const portfolio = open(state, goal);
      portfolio.takeIn(
        members,
        (search, own) => takeIn(steppingOf(search, goal), own, members, context),
        goal,
      );
      const scorer = new Scorer(portfolio, space, goal);
      for (const member of members) scorer.remember(member);
      return close(portfolio, scorer.save(true));
    },
    carryOver: startsAfresh,
    rescored(state, context) {
      const { goal } = context;
      const portfolio = open(state, goal);
      portfolio.rebuild((search, own) => rescored(steppingOf(search, goal), own, context), goal);
      return close(portfolio);
    },
  });
}

/**
 * The algorithm under {@link optimize}: it chooses among the library's searches by the genome's
 * structure, the goal and the run's budget, and lets them earn their shares of the budget by what they gain.
 *
 * Give it to any driver or wrapper. It paces itself by `stop.evaluations` or `stop.seconds`, so a
 * generation is only the unit of reports. `state.parts` says which searches ran.
 *
 * @example
 * ```ts
 * import { askTell, autoAlgorithm, minimizing, reals } from 'allele';
 *
 * const algorithm = autoAlgorithm({ representation: reals({ length: 2, min: -5, max: 5 }) });
 * const search = askTell(algorithm, { goal: minimizing, stop: { evaluations: 60 } });
 * while (!search.result) search.tell(search.ask().map(([x, y]) => Math.hypot(x - 1, y)));
 * console.log(search.result.best.genome, search.result.state?.parts);
 * ```
 * @category Algorithms
 */
export function autoAlgorithm<G, F = number>(
  options: AutoAlgorithmOptions<G, F>,
): Algorithm<G, F, AutoState<G, F>> {
  checkOptions('autoAlgorithm', options, autoOptions);
  return assembleAuto('autoAlgorithm', options);
}
