import {
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type SearchStream,
} from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import { rescored, takeIn } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import type { Random } from '../../core/random';
import { bestOf } from '../../core/ranking';
import { sameGenome } from '../../genome/equality';
import { clamp } from '../../genome/genes';
import type { SmallMove } from '../../local-search/move/small-move';
import { smallMoves } from '../../local-search/move/small-moves';
import { checkParetoGoal } from '../../multi-objective/pareto-goal';
import { sumOf } from '../../util/vectors';
import { streamOf, type WaitingStream } from '../stage/batch-stream';
import { firstPopulation, type PopulationOptions } from '../stage/first-population';
import { phaseContext, MOST_EVALUATIONS, type Round } from './round';
import type { PartName } from './plan';
import { Portfolio, type UsedPart } from './portfolio';
import { searchesFor, SEEDS } from './searches';
import { readPortfolio, storePortfolio } from './stored-portfolio';

/**
 * Options of {@link autoAlgorithm}.
 *
 * @category Algorithms
 */
export type AutoAlgorithmOptions<G, F = number> = Omit<PopulationOptions<G, F>, 'populationSize'>;

/**
 * The state of {@link autoAlgorithm}. Its population is that of the search under way, with the best
 * member of the run.
 *
 * @category Algorithms
 */
export interface AutoState<G, F = number> extends AlgorithmState<G, F> {
  /** The searches that have run, in the order in which they began. */
  readonly parts: readonly UsedPart<F>[];
  /** The rest is the algorithm's own. */
  readonly portfolio: unknown;
}

/** In an eager run, a generation is the evaluations so far over this number, within limits, since each saves the state. */
const GENERATION_DIVISOR = 20;
const LEAST_GENERATION = 4;
const MOST_GENERATION = 1000;
/** A run with no budget ends after so many rounds in a row that gain nothing. One alone may be bad luck. */
const IDLE_ROUNDS = 2;
/** A step may change nothing, and in a space of one genome every step does. */
const MOST_TRIES = 30;

export const autoOptions = ['representation', 'goal', 'initial'];

/** {@link autoAlgorithm} under the name by which the user called it. Other options are ignored. */
export function assembleAuto<G, F>(
  caller: string,
  options: AutoAlgorithmOptions<G, F>,
): Algorithm<G, F, AutoState<G, F>> {
  const { representation, goal, initial } = options;
  const populationSize = Math.max(SEEDS, Array.isArray(initial) ? initial.length : 0);
  const populate = firstPopulation<G, F>(caller, { representation, goal, initial, populationSize });
  if (goal?.front) checkParetoGoal(caller, goal);
  /** Each search is made once for its steps, since a run's memory knows an operator by its identity. */
  const stepping = new Map<string, Algorithm<G, F>>();

  const open = ({ portfolio }: AutoState<G, F>): Portfolio<G, F> =>
    new Portfolio(readPortfolio<G, F>(portfolio), representation);
  const close = (portfolio: Portfolio<G, F>, goal: Goal<F>): AutoState<G, F> => ({
    population: portfolio.population(goal),
    parts: portfolio.state.parts,
    portfolio: storePortfolio(portfolio.state),
  });

  /** The search that is due, and the context that it sees. */
  function due(
    portfolio: Portfolio<G, F>,
    context: StepContext<F>,
  ): [Algorithm<G, F>, StepContext<F>] {
    if (portfolio.isDue(context)) portfolio.turn(context);
    const own = phaseContext(portfolio.state.round as Round<G, F>, context);
    return [searchOf(portfolio, context.goal, portfolio.expected(context)), own];
  }

  function steppingOf(search: PartName, goal: Goal<F>): Algorithm<G, F> {
    const key = `${search} ${goal.name} ${!goal.cost}`;
    if (!stepping.has(key)) stepping.set(key, searchesFor(representation, goal)[search]([], 0));
    return stepping.get(key) as Algorithm<G, F>;
  }

  function searchOf(portfolio: Portfolio<G, F>, goal: Goal<F>, evaluations = 0): Algorithm<G, F> {
    const { search = 'adaptiveAnnealing' } = portfolio.state;
    const algorithm = steppingOf(search, goal);
    if (portfolio.current()) return algorithm;
    const { start } = searchesFor(representation, goal)[search](portfolio.initial(), evaluations);
    return { ...algorithm, start };
  }

  function stream(
    state: AutoState<G, F>,
    first: StepContext<F>,
  ): SearchStream<G, F, AutoState<G, F>> {
    const portfolio = open(state);
    const moves = smallMoves(representation);
    let inner: WaitingStream<G, F, AlgorithmState<G, F>> | undefined;
    let made = 0;
    let evaluations = first.evaluations;
    function note(): void {
      const saved = inner?.save();
      if (!saved) return;
      portfolio.note(saved, made, first.goal);
      made = 0;
    }
    return {
      get generationSize() {
        return clamp(
          Math.round(evaluations / GENERATION_DIVISOR),
          LEAST_GENERATION,
          MOST_GENERATION,
        );
      },
      ask(context) {
        evaluations = context.evaluations;
        if (!inner || portfolio.isDue(context)) {
          note();
          inner = streamOf(due(portfolio, context)[0], portfolio.current()?.state);
        }
        const round = portfolio.state.round as Round<G, F>;
        const trial = inner.ask(phaseContext(round, context));
        // While a search waits for the rest of its batch, a free slot tries a step from the best genome.
        const genome = trial
          ? trial.genome
          : stepFrom(portfolio.state.best.genome, moves, context.random);
        const tell = (fitness: F, now: StepContext<F>): void => {
          made++;
          trial?.tell(fitness, phaseContext(round, now));
          portfolio.offer({ genome, fitness }, now.goal);
        };
        return { genome, tell };
      },
      save: () => (note(), close(portfolio, first.goal)),
    };
  }

  return withOwnState<G, F, AutoState<G, F>>(['parts', 'portfolio'], {
    name: 'autoAlgorithm',
    goal,
    representation,
    *start(context) {
      const seeds = yield* populate(context);
      const best = bestOf(seeds, context.goal);
      return close(
        new Portfolio({ seeds, best, searches: {}, parts: [] }, representation),
        context.goal,
      );
    },
    *step(state, context) {
      const portfolio = open(state);
      const [search, own] = due(portfolio, context);
      const before = portfolio.current()?.state;
      const work = before ? search.step(before, own) : search.start(own);
      let made = 0;
      let next = work.next();
      for (; !next.done; next = work.next(yield next.value)) made += next.value.length;
      portfolio.note(next.value, made, context.goal);
      return close(portfolio, context.goal);
    },
    stream,
    settled(state) {
      const { round, parts } = readPortfolio<G, F>(state.portfolio);
      return (
        (round?.idle ?? 0) >= IDLE_ROUNDS ||
        sumOf(parts.map((part) => part.evaluations)) + populationSize >= MOST_EVALUATIONS
      );
    },
    takeIn(state, members, context) {
      const portfolio = open(state);
      const started = portfolio.current();
      if (started)
        portfolio.note(
          takeIn(searchOf(portfolio, context.goal), started.state, members, context),
          0,
          context.goal,
        );
      for (const member of members) portfolio.offer(member, context.goal);
      return close(portfolio, context.goal);
    },
    carryOver: startsAfresh,
    rescored(state, context) {
      const portfolio = open(state);
      portfolio.rebuild(
        (search, own) => rescored(steppingOf(search, context.goal), own, context),
        context.goal,
      );
      return close(portfolio, context.goal);
    },
  });
}

function stepFrom<G>(genome: G, moves: readonly SmallMove<G>[], random: Random): G {
  for (let tries = 0; ; tries++) {
    const changed = random.pick(moves).mutation(genome, { random });
    if (tries === MOST_TRIES || !sameGenome(changed, genome)) return changed;
  }
}

/**
 * The algorithm under {@link optimize}: it chooses among the library's searches by the genome's
 * structure, the goal and the run's budget, and gives the rest of the budget to whichever does best.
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
