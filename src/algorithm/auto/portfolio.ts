import type { AlgorithmState } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { bestOf, keepBest } from '../../core/ranking';
import { sameGenome } from '../../genome/equality';
import { clamp } from '../../genome/genes';
import type { CmaEsState } from '../continuous/cma-es';
import { withoutFailures, type KnownState } from './known-genomes';
import type { Means, PartName, Plan, SearchName } from './plan';
import { hasSameLimits, isOver, lengthOf, nextRound, shareDone, type Round } from './round';
import { frontSizeFor, SEEDS } from './searches';
import { afterTurn, nextTurn, type Standings, type Turn } from './standing';

/**
 * One of the searches that {@link autoAlgorithm} ran.
 *
 * @category Running
 */
export interface UsedPart<F = number> {
  /** The name under which the library exports it, such as `cmaEs`. */
  readonly name: string;
  readonly evaluations: number;
  /** The best fitness that it held. */
  readonly best: F;
}

/** A search that has started, with the best that it has held. */
interface StartedSearch<G, F> {
  readonly state: AlgorithmState<G, F>;
  readonly best: Individual<G, F>;
}

/** All that a portfolio knows besides its population, as plain data. Release 1.1.0 stored no optional field but `round`. */
export interface PortfolioState<G, F> {
  /** The genomes from which each rival starts, so that it is judged by its own work. */
  readonly seeds: Population<G, F>;
  readonly round?: Round<G, F>;
  readonly searches: Readonly<Partial<Record<PartName, StartedSearch<G, F>>>>;
  readonly standings?: Standings<F>;
  readonly parts: readonly UsedPart<F>[];
  /** The member behind each part's best fitness, by the part's name. */
  readonly leaders?: Readonly<Record<string, Individual<G, F>>>;
  readonly known?: KnownState<F>;
}

/** The search that is to work next. */
export interface Task {
  readonly search: PartName;
  /** Absent for a search that is no rival. */
  readonly turn?: Turn;
  /** The evaluations that it would have in a round at its present share, and the share of a round at which it should end. */
  readonly evaluations: number;
  readonly until: number;
}

/** What a search did in a task. */
export interface Work<G, F> {
  /** The genomes that it tried, and the calls of the fitness that they took. */
  tried: number;
  evaluations: number;
  best?: Individual<G, F>;
}

const MODEL = 'treeStructuredParzenEstimator';
/** The shares of a round at which a polish ends. The first is for a run that is stopped early. */
const POLISH_ENDS = [0.2, 1];
/** A limit that rises more than fivefold is better served by a new population, sized for it. */
const LEAST_SPENT_TO_KEEP = 0.2;
/** A front starts again once its budget calls for so many times its members. Each new start costs it some convergence. */
const FRONT_GROWTH = 2;

const publicName = (search: PartName): string => (search === 'polish' ? 'cmaEs' : search);

const without = <T extends object>(record: T, key: keyof T): T =>
  Object.fromEntries(Object.entries(record).filter(([name]) => name !== key)) as T;

/** Shares a run among searches: says which is due, and notes what each has done. */
export class Portfolio<G, F> {
  /** @param population - With one objective the best genomes so far, best first; otherwise the members of the search. */
  constructor(
    public state: PortfolioState<G, F>,
    public population: Population<G, F>,
    private readonly planFor: (goal: Goal<F>, means: Means) => Plan,
  ) {}

  nextTask(context: StepContext<F>): Task {
    const { goal } = context;
    const round = this.roundAt(context);
    const length = lengthOf(round, context);
    const seconds = context.budget?.seconds ?? Infinity;
    const plan = this.planFor(goal, { evaluations: round.evaluations + length, seconds });
    const alone = (search: PartName): Task => ({ search, evaluations: length, until: 1 });
    // A run with no budget has no reason to save evaluations.
    if (this.isModelDue(round.length ? 0 : plan.modelled, context)) return alone(MODEL);
    if (this.isPolishDue(plan, shareDone(round, context), goal)) return alone('polish');
    const turn = nextTurn(this.state.standings ?? {}, plan, goal);
    const until = 1 - plan.polish;
    // A front lasts the whole run.
    const evaluations = goal.front ? round.evaluations + length : turn.share * until * length;
    return { search: turn.search, turn, evaluations, until };
  }

  /** The context in which a task's share of the round looks like a whole budget. */
  contextOf({ evaluations, until }: Task, context: StepContext<F>): StepContext<F> {
    const spent = clamp(shareDone(this.state.round as Round<G, F>, context) / until, 0, 1);
    const seconds = context.budget?.seconds ?? Infinity;
    return {
      ...context,
      evaluations: spent * evaluations,
      budget: { evaluations, seconds, spent },
    };
  }

  /** What a search starts from. */
  initialOf(search: PartName): Population<G, F> {
    return search === 'polish' ? this.population.slice(0, 1) : this.state.seeds;
  }

  /** Notes the state of a search after some work. */
  note({ search, turn }: Task, state: AlgorithmState<G, F>, work: Work<G, F>, goal: Goal<F>): void {
    const { searches, parts, leaders } = this.state;
    const held = [searches[search]?.best, work.best].filter((member) => !!member);
    const best = bestOf([...held, bestOf(state.population, goal)], goal);
    const name = publicName(search);
    const old = parts.find((part) => part.name === name);
    const holds = old && goal.compare(old.best, best.fitness) <= 0;
    const part = {
      name,
      evaluations: (old?.evaluations ?? 0) + work.evaluations,
      best: holds ? old.best : best.fitness,
    };
    let { standings } = this.state;
    if (turn && !goal.front) {
      const standing = afterTurn(standings?.[turn.search], turn, work.tried, best.fitness, goal);
      standings = { ...standings, [search]: standing };
    }
    if (goal.front) this.population = state.population;
    this.state = {
      ...this.state,
      searches: { ...searches, [search]: { state, best } },
      standings,
      parts: old ? parts.map((each) => (each === old ? part : each)) : [...parts, part],
      leaders: holds ? leaders : { ...leaders, [name]: best },
    };
  }

  /** Puts a member among the best genomes so far, if it belongs there. */
  offer(member: Individual<G, F>, goal: Goal<F>): void {
    const { population } = this;
    let place = population.length;
    for (; place > 0; place--) {
      const other = population[place - 1];
      const order = goal.compare(member.fitness, other.fitness);
      if (order > 0) break;
      if (order === 0 && (place >= SEEDS || sameGenome(member.genome, other.genome))) return;
    }
    if (place < SEEDS)
      this.population = [
        ...population.slice(0, place),
        member,
        ...population.slice(place, SEEDS - 1),
      ];
  }

  /** Gives members from elsewhere to every search, by `takeIn`, and to those that have yet to start. */
  takeIn(
    members: Population<G, F>,
    takeIn: (search: PartName, state: AlgorithmState<G, F>) => AlgorithmState<G, F>,
    goal: Goal<F>,
  ): void {
    const { searches, seeds, round } = this.state;
    if (!round) this.state = { ...this.state, seeds: [...seeds, ...members] };
    if (goal.front && !round) this.population = this.state.seeds;
    if (!goal.front) for (const member of members) this.offer(member, goal);
    for (const search of Object.keys(searches) as PartName[]) {
      const started = searches[search];
      const task = { search, evaluations: 0, until: 1 };
      if (started)
        this.note(task, takeIn(search, started.state), { tried: 0, evaluations: 0 }, goal);
    }
  }

  /** Rebuilds every best from members that have new fitnesses. `rebuilt` does so inside a search. */
  rebuild(
    rebuilt: (search: PartName, state: AlgorithmState<G, F>) => AlgorithmState<G, F>,
    goal: Goal<F>,
  ): void {
    const { seeds, round, searches: before, parts, leaders: known } = this.state;
    const searches: Partial<Record<PartName, StartedSearch<G, F>>> = {};
    // Every search has held the seeds, so they stand in for a leader that was not stored.
    const leaders = Object.fromEntries(
      parts.map(({ name }) => [name, known?.[name] ?? bestOf(seeds, goal)]),
    );
    for (const search of Object.keys(before) as PartName[]) {
      const started = before[search];
      if (!started) continue;
      const state = rebuilt(search, started.state);
      const best = bestOf([started.best, ...state.population], goal);
      searches[search] = { state, best };
      leaders[publicName(search)] = bestOf([leaders[publicName(search)], best], goal);
      if (goal.front) this.population = state.population;
    }
    if (!goal.front) this.rank([...this.population, ...Object.values(leaders), ...seeds], goal);
    this.state = {
      seeds,
      round: round && { ...round, before: [], idle: 0 },
      searches,
      parts: parts.map((part) => ({ ...part, best: leaders[part.name].fitness })),
      leaders,
    };
  }

  /** Makes the best of these members the population. */
  rank(members: Population<G, F>, goal: Goal<F>): void {
    this.population = [];
    for (const member of members) this.offer(member, goal);
  }

  /** The round under way, which may begin now. */
  roundAt(context: StepContext<F>): Round<G, F> {
    const { goal } = context;
    const { round: last } = this.state;
    if (last && !isOver(last, context)) return last;
    const { population } = this;
    const round = nextRound(last, goal.front?.(population) ?? population.slice(0, 1), context);
    let { seeds, searches, standings } = this.state;
    const isRaised = last && !hasSameLimits(last, context);
    if (goal.front) {
      // A front that was sized for a smaller budget starts again, larger, from all its members.
      const size = frontSizeFor(round.evaluations + lengthOf(round, context));
      const enough = Math.min(FRONT_GROWTH * population.length, frontSizeFor(Infinity));
      if (isRaised && size > population.length && size >= enough)
        [seeds, searches] = [population, {}];
    } else if (last && round.spent < LEAST_SPENT_TO_KEEP) {
      searches = without(searches, 'differentialEvolution');
      standings = standings && without(standings, 'differentialEvolution');
    }
    const known = this.state.known && withoutFailures(this.state.known, goal);
    this.state = { ...this.state, seeds, round, searches, standings, known };
    return round;
  }

  /** True while the model has the run to itself. When its time is up, the rivals get its best genomes as their seeds. */
  private isModelDue(modelled: number, { evaluations, goal }: StepContext<F>): boolean {
    const { searches, parts } = this.state;
    if (evaluations < modelled && parts.every(({ name }) => name === MODEL)) return true;
    const model = searches[MODEL];
    if (!model) return false;
    const seeds = keepBest(model.state.population, SEEDS, goal);
    this.state = { ...this.state, seeds, searches: without(searches, MODEL) };
    return false;
  }

  /** True in the stretch before one of the ends, unless CMA-ES has the best genome already. */
  private isPolishDue({ polish: share }: Plan, done: number, goal: Goal<F>): boolean {
    const { searches } = this.state;
    const isBest = (search: SearchName | 'polish'): boolean =>
      !!searches[search] &&
      goal.compare(searches[search].best.fitness, this.population[0].fitness) <= 0;
    if (!POLISH_ENDS.some((end) => done >= end * (1 - share) && done < end)) {
      if (searches.polish && !isBest('polish'))
        this.state = { ...this.state, searches: without(searches, 'polish') };
      return false;
    }
    if (!searches.polish) return !isBest('cmaEs');
    return !!(searches.polish.state as CmaEsState<F, G>).distribution;
  }
}
