import type { AlgorithmState } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { bestOf, keepBest } from '../../core/ranking';
import type { Representation } from '../../core/representation';
import type { PartName, SearchName } from './plan';
import {
  phaseContext,
  lengthOf,
  limitsOf,
  nextPhase,
  nextRound,
  shareDone,
  type Round,
} from './round';
import { frontSizeFor, SEEDS } from './searches';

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

/** A search of the present round, with the best that it has held. */
interface StartedSearch<G, F> {
  readonly state: AlgorithmState<G, F>;
  readonly best: Individual<G, F>;
}

/** All that a portfolio knows, as plain data. */
export interface PortfolioState<G, F> {
  /** The first genomes. Each search starts from these, so that it is judged by its own work. */
  readonly seeds: Population<G, F>;
  readonly best: Individual<G, F>;
  readonly round?: Round<G, F>;
  readonly search?: PartName;
  readonly searches: Readonly<Partial<Record<PartName, StartedSearch<G, F>>>>;
  readonly parts: readonly UsedPart<F>[];
  /** The member behind each part's best fitness, by the part's name. Release 1.1.0 stored none. */
  readonly leaders?: Readonly<Record<string, Individual<G, F>>>;
}

/** Searches that have nothing to gain from a new start, and so go on in every round. */
const lasting = ['treeStructuredParzenEstimator', 'nsga2', 'ageMoea2', 'nsga3'];
/** Searches that go on when a limit is raised, since a short extension could not teach them again what they know. */
const extensible = ['cmaEs', 'differentialEvolution', 'linkageLearning'];
/** A front starts again once its budget calls for so many times its members. Each new start costs it some convergence. */
const FRONT_GROWTH = 2;

/** Takes a run through its plan: says which search is due, and notes what each has done. */
export class Portfolio<G, F> {
  constructor(
    public state: PortfolioState<G, F>,
    private readonly representation: Representation<G>,
  ) {}

  /** The members of the search under way, and the best of the run. */
  population(goal: Goal<F>): Population<G, F> {
    const { seeds, best } = this.state;
    const members = this.current()?.state.population ?? seeds;
    return goal.front || members.some(({ genome }) => genome === best.genome)
      ? members
      : [best, ...members];
  }

  /** The search under way, if it has started. */
  current(): StartedSearch<G, F> | undefined {
    const { search, searches } = this.state;
    return search && searches[search];
  }

  /** True if the present phase is over, or none has begun. */
  isDue(context: StepContext<F>): boolean {
    const { round } = this.state;
    if (!round || limitsOf(context).some((limit, i) => limit !== round.limits[i])) return true;
    const { until } = round.phases[0];
    return shareDone(round, context) >= until && (until < 1 || !!round.length);
  }

  /** Turns to the next phase, or the next round. */
  turn(context: StepContext<F>): void {
    const { goal } = context;
    const { round: last, best } = this.state;
    let { seeds, searches } = this.state;
    const sameLimits = last && limitsOf(context).every((limit, i) => limit === last.limits[i]);
    let round = sameLimits ? nextPhase(last, this.representation, context) : undefined;
    const startsAgain = !round || last?.isTiming;
    if (!round) {
      const population = this.population(goal);
      if (last && !sameLimits) seeds = keepBest(population, SEEDS, goal);
      round = nextRound(last, goal.front?.(population) ?? [best], this.representation, context);
      // A front that was sized for a smaller budget starts again, larger, from all its members.
      const size = frontSizeFor(round.evaluations + lengthOf(round, context));
      const enough = Math.min(FRONT_GROWTH * population.length, frontSizeFor(Infinity));
      if (goal.front && last && !sameLimits && size > population.length && size >= enough)
        [seeds, searches] = [population, {}];
    }
    if (startsAgain) {
      const kept = round.isExtension ? [...lasting, ...extensible] : lasting;
      searches = Object.fromEntries(
        Object.entries(searches).filter(([name]) => kept.includes(name)),
      );
    }
    const planned = round.phases[0].search;
    const search = planned === 'winner' ? winnerOf(searches, goal) : planned;
    if (search === 'adaptiveAnnealing') searches = { ...searches, [search]: undefined };
    this.state = { ...this.state, seeds, round, search, searches };
  }

  /** The evaluations by which the search under way sizes its population. A front lasts the whole run. */
  expected(context: StepContext<F>): number {
    const round = this.state.round as Round<G, F>;
    const own = phaseContext(round, context).budget?.evaluations ?? 0;
    return context.goal.front && this.state.parts.length ? round.evaluations + own : own;
  }

  /** What the search under way starts from. */
  initial(): Population<G, F> {
    const { search, best, seeds, searches, leaders } = this.state;
    if (search === 'polish') return [best];
    // Beside rivals that go on from their own work, annealing does too, or it would win by theirs.
    const hasRivals = this.state.round?.isExtension && extensible.some((name) => name in searches);
    const own = search === 'adaptiveAnnealing' && hasRivals && leaders?.[search];
    return own ? [own] : seeds;
  }

  /** Notes the state of the search under way, after it has made some more evaluations. */
  note(state: AlgorithmState<G, F>, evaluations: number, goal: Goal<F>): void {
    const { search = 'polish', searches, parts, leaders } = this.state;
    const leader = bestOf(state.population, goal);
    const best = bestOf([searches[search]?.best ?? leader, leader], goal);
    const name = publicName(search);
    const old = parts.find((part) => part.name === name);
    const holds = old && goal.compare(old.best, best.fitness) <= 0;
    const part = {
      name,
      evaluations: (old?.evaluations ?? 0) + evaluations,
      best: holds ? old.best : best.fitness,
    };
    this.state = {
      ...this.state,
      best: bestOf([this.state.best, best], goal),
      searches: { ...searches, [search]: { state, best } },
      parts: old ? parts.map((each) => (each === old ? part : each)) : [...parts, part],
      leaders: holds ? leaders : { ...leaders, [name]: best },
    };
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
    }
    this.state = {
      ...this.state,
      best: bestOf([this.state.best, ...Object.values(leaders), ...seeds], goal),
      round: round && { ...round, before: [], idle: 0 },
      searches,
      parts: parts.map((part) => ({ ...part, best: leaders[part.name].fitness })),
      leaders,
    };
  }

  /** Notes a member from outside the search under way. Before any has begun, it joins the seeds. */
  offer(member: Individual<G, F>, goal: Goal<F>): void {
    if (!this.state.round) this.state = { ...this.state, seeds: [...this.state.seeds, member] };
    if (goal.compare(member.fitness, this.state.best.fitness) < 0)
      this.state = { ...this.state, best: member };
  }
}

const publicName = (search: PartName): string => (search === 'polish' ? 'cmaEs' : search);

/** Of searches that tie, the later wins, since it can go on from where it stands. */
function winnerOf<G, F>(searches: PortfolioState<G, F>['searches'], goal: Goal<F>): SearchName {
  const all = Object.entries(searches).flatMap(([genome, started]) =>
    started ? [{ genome, fitness: started.best.fitness }] : [],
  );
  return (bestOf(all.reverse(), goal)?.genome ?? 'adaptiveAnnealing') as SearchName;
}
