import {
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type SearchStream,
  type Trial,
} from '../../core/algorithm';
import { effortSpent, expectedEvaluations } from '../../core/budget';
import { checkFunction, checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkOneObjective } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import type { Distance, Mutation } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { bestOf } from '../../core/ranking';
import { structuralDistance } from '../../distance/structural-distance';
import { geneCount } from '../../genome/gene-count';
import { clamp } from '../../genome/genes';
import { hasherFor } from '../../genome/hash';
import { MoveChooser } from '../../local-search/move/move-chooser';
import type { MoveContext, SmallMove } from '../../local-search/move/small-move';
import { smallMoves } from '../../local-search/move/small-moves';
import { checkedDistance } from '../../replacement/by-distance/checked-distance';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { stepOfStream } from '../stage/stream-step';
import { Cooling } from './cooling';
import { firstCooling, type CoolingState } from './cooling-state';
import { diversePool } from './diverse-pool';
import { epochAt, firstAcceptanceFor, openEpochAt, populationFor, type Epoch } from './schedule';

/**
 * Options of {@link adaptiveAnnealing}.
 *
 * @category Algorithms
 */
export interface AdaptiveAnnealingOptions<G, F = number> extends PopulationOptions<G, F> {
  /** The moves to choose among. Default: {@link smallMoves} of the representation. */
  readonly moves?: NoInfer<readonly (SmallMove<G> | Mutation<G, MoveContext<G>>)[]>;
  /** How many results are kept and recombined. Default: 1, a single walk, under 3,000 evaluations a gene. */
  readonly populationSize?: number;
  /** Keeps those results apart. Default: {@link structuralDistance} of the representation. */
  readonly distance?: NoInfer<Distance<G>>;
}

/**
 * The state of {@link adaptiveAnnealing}. Its population is the best genome of each cooling that was
 * kept, and of the one under way.
 *
 * @category Algorithms
 */
export interface AdaptiveAnnealingState<G, F = number> extends AlgorithmState<G, F> {
  /** The share of tries that each move now gets, by name. */
  readonly moves: Readonly<Record<string, number>>;
  /** The rest is the search's own. */
  readonly walk: unknown;
}

interface Walk<G, F> {
  readonly pool: Population<G, F>;
  readonly cooling: CoolingState<G, F>;
  readonly index: number;
  /** Undefined until the run has shown how many evaluations its time allows. */
  readonly size: number | undefined;
  readonly genes: number;
  readonly trials: number;
  /** The share of the run's budget that was spent before this search began. */
  readonly origin: number;
}

const name = 'adaptiveAnnealing';
/** Trials evaluated together. More would suit more threads, but each is a step from a staler genome. */
const BATCH = 4;
/** With no budget to size it by, the population is small, so that recombination begins soon. */
const OPEN_POPULATION = 4;
/** Against the clock, the share of the time after which the run's speed is known well enough to size the population. */
const TIMING_SHARE = 0.01;
/** How often a cooling learns its progress, so that its temperature falls smoothly. With no budget, each is a generation. */
const UPDATES_PER_EPOCH = 200;
/** The generations over which a budget is spread. Each saves the state, and lets the run report and stop. */
const GENERATIONS = 100;
/** The most trials between two updates or reports, however long the run. */
const LONGEST_INTERVAL = 2000;
/** Against the clock the length is a rough estimate at first, so a generation is at most this share of the trials so far. */
const GENERATION_GROWTH = 1 / 4;

function readMoves<G, F>({
  representation,
  moves = smallMoves(representation),
}: AdaptiveAnnealingOptions<G, F>): SmallMove<G>[] {
  if (!Array.isArray(moves) || !moves.length) refuse(name, 'moves', 'a non-empty array', moves);
  return (moves as NonNullable<AdaptiveAnnealingOptions<G, F>['moves']>).map((move, i) => {
    if (typeof move === 'function') return { name: `moves[${i}]`, mutation: move };
    checkFunction(name, `moves[${i}].mutation`, move?.mutation);
    return move;
  });
}

/**
 * Simulated annealing with nothing to set: it learns which moves pay, finds its own temperature, and
 * cools over the run's budget in `evaluations` or `seconds`.
 *
 * It needs only fitnesses, and suits any representation. The temperature is whatever makes a falling
 * share of worsening moves acceptable, from 30% to 0.5%. A move is drawn more often the more it has
 * lately changed the fitness on the way to new genomes, and a genome met lately is not scored again.
 * Under {@link feasibleFirst} the walk may break
 * constraints, at a penalty that adapts. A large budget is shared among several coolings, whose results
 * are kept diverse by distance and recombined. With no budget, coolings follow each other, each of 200
 * generations. If you can work out a move's effect cheaply, use {@link simulatedAnnealing}.
 *
 * Source: Kirkpatrick, Gelatt and Vecchi 1983. Cost: one move for each evaluation.
 *
 * @example
 * ```ts
 * import { adaptiveAnnealing, permutation, run } from 'allele';
 *
 * const { best, state } = run(adaptiveAnnealing({ representation: permutation(12) }), {
 *   minimize: (order) => order.reduce((sum, x, i) => sum + Math.abs(x - (order[i - 1] ?? 0)), 0),
 *   stop: { evaluations: 3000 },
 * });
 * console.log(best.genome, state?.moves);
 * ```
 * @category Algorithms
 */
export function adaptiveAnnealing<G, F = number>(
  options: AdaptiveAnnealingOptions<G, F>,
): Algorithm<G, F, AdaptiveAnnealingState<G, F>> {
  checkOptions(name, options, [...populationOptions, 'moves', 'distance']);
  const { representation, goal, populationSize } = options;
  const populate = firstPopulation<G, F>(name, { ...options, populationSize: 1 });
  if (populationSize !== undefined) checkInteger(name, 'populationSize', populationSize, 1, 1000);
  checkOneObjective(name, goal);
  const moves = readMoves(options);
  const { distance = structuralDistance(representation) } = options;
  const diversity = diversePool<G, F>(representation, checkedDistance(name, distance));
  const rules = { moves, bounds: representation.bounds, hash: hasherFor(representation.items) };
  type State = AdaptiveAnnealingState<G, F>;

  const toState = (walk: Walk<G, F>): State => ({
    population: [...walk.pool, walk.cooling.best],
    moves: new MoveChooser(moves, walk.cooling.record).shares(),
    walk,
  });

  function stream(state: State, first: StepContext<F>): SearchStream<G, F, State> {
    const { cooling: saved, ...rest } = state.walk as Walk<G, F>;
    const walk = { ...rest };
    const { genes, origin } = walk;
    const open = (from: CoolingState<G, F>): Cooling<G, F> =>
      new Cooling(
        from,
        rules,
        first.goal,
        walk.index < (walk.size ?? 1) ? [] : walk.pool.map(({ genome }) => genome),
      );
    let cooling = open(saved);
    /** The results so far for the start of the next cooling, while it is being chosen. */
    let starts: Individual<G, F>[] | undefined;
    /** Meanwhile, the pool with the last cooling's result. */
    let offered: Population<G, F> | undefined;
    let seen: StepContext<F> | undefined;
    let epoch: Epoch;
    let spent = 0;
    /** The trials made when the context was new, and the trial at which to read it again. */
    let [seenAt, nextUpdate] = [0, 0];

    function update(context: StepContext<F>): void {
      if (context !== seen) [seen, seenAt] = [context, walk.trials];
      cooling.setGoal(context.goal);
      const expected = expectedEvaluations(context);
      const evaluations = expected * (1 - origin);
      // A context tells of the generation's beginning, so the trials since then are added.
      const share = effortSpent(context) + (walk.trials - seenAt) / expected;
      spent = clamp((share - origin) / (1 - origin) || 0, 0, 1);
      const isOpen = !(evaluations < Infinity);
      if (isOpen) walk.size ??= OPEN_POPULATION;
      else if (spent >= TIMING_SHARE || context.budget?.seconds === Infinity)
        walk.size ??= populationFor(evaluations, genes);
      epoch = isOpen
        ? openEpochAt(walk.trials, genes)
        : epochAt(spent, evaluations, walk.size ?? 1);
      nextUpdate = walk.trials + Math.min(LONGEST_INTERVAL, epoch.length / UPDATES_PER_EPOCH);
      if (epoch.index > walk.index) starts ??= [];
      else
        cooling.pace(
          epoch.progress,
          epoch.length,
          firstAcceptanceFor(epoch, walk.size ?? 1, genes),
        );
    }

    function askForStart(chosen: Individual<G, F>[], context: StepContext<F>): Trial<G, F> {
      const size = walk.size ?? 1;
      const pool = (offered ??= diversity.offer(
        walk.pool,
        cooling.best,
        size,
        spent,
        context.goal,
      ));
      const genome =
        epoch.index < size ? representation.create(context) : diversity.child(pool, context);
      const tell = (fitness: F, now: StepContext<F>): void => {
        if (starts !== chosen || chosen.push({ genome, fitness }) < BATCH) return;
        const { record, penalty, memo } = cooling.save();
        Object.assign(walk, { pool, index: epoch.index });
        cooling = open({
          ...firstCooling(bestOf(chosen, now.goal)),
          record,
          penalty,
          memo,
        });
        starts = offered = undefined;
        update(now);
      };
      return { genome, tell };
    }

    update(first);
    return {
      get generationSize() {
        const most =
          first.budget?.seconds === Infinity
            ? LONGEST_INTERVAL
            : Math.min(LONGEST_INTERVAL, walk.trials * GENERATION_GROWTH);
        const expected = expectedEvaluations(first);
        const size =
          expected < Infinity ? expected / GENERATIONS : epoch.length / UPDATES_PER_EPOCH;
        return BATCH * Math.max(1, Math.round(Math.min(size, most) / BATCH));
      },
      ask(context) {
        if (context !== seen || walk.trials >= nextUpdate) update(context);
        walk.trials++;
        return starts ? askForStart(starts, context) : cooling.ask(context.random);
      },
      save: () => toState({ ...walk, cooling: cooling.save() }),
    };
  }

  return withOwnState<G, F, State>(['moves', 'walk'], {
    name,
    goal,
    representation,
    *start(context) {
      const [start] = yield* populate(context);
      const genes = Math.max(1, geneCount(start.genome), geneCount(representation.create(context)));
      const origin = effortSpent(context);
      return toState({
        pool: [],
        cooling: firstCooling(start),
        index: 0,
        size: populationSize,
        genes,
        trials: 0,
        origin,
      });
    },
    step: (state, context) => stepOfStream(stream(state, context), BATCH, context),
    stream,
    takeIn(state, members, context) {
      const walk = state.walk as Walk<G, F>;
      const leader = bestOf(members, context.goal);
      if (!leader || context.goal.compare(leader.fitness, walk.cooling.best.fitness) >= 0)
        return state;
      return toState({ ...walk, cooling: { ...walk.cooling, present: leader, best: leader } });
    },
    carryOver: startsAfresh,
    rescored(state, { goal }) {
      const walk = state.walk as Walk<G, F>;
      const { present, best } = walk.cooling;
      const leader = bestOf([best, present], goal);
      return toState({ ...walk, cooling: { ...walk.cooling, best: leader, memo: undefined } });
    },
  });
}
