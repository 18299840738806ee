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
import { bestIndex } from '../../core/ranking';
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
import { Cooling, firstCooling, type CoolingState } from './cooling';
import { diversePool } from './diverse-pool';
import { openTurnAt, populationFor, turnAt, warmthFor, type Turn } from './timetable';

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
  const keeper = diversePool<G, F>(representation, checkedDistance(name, distance));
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
    let turn: Turn;
    let spent = 0;
    /** The trials made when the context was new, and the trial at which to look at it again. */
    let [seenAt, nextLook] = [0, 0];

    function look(context: StepContext<F>): void {
      if (context !== seen) [seen, seenAt] = [context, walk.trials];
      cooling.aim(context.goal);
      const expected = expectedEvaluations(context);
      const evaluations = expected * (1 - origin);
      // A context tells of the generation's beginning, so the trials since then are added.
      const share = effortSpent(context) + (walk.trials - seenAt) / expected;
      spent = clamp((share - origin) / (1 - origin) || 0, 0, 1);
      const isOpen = !(evaluations < Infinity);
      if (isOpen) walk.size ??= 4;
      else if (spent >= 0.01 || context.budget?.seconds === Infinity)
        walk.size ??= populationFor(evaluations, genes);
      turn = isOpen ? openTurnAt(walk.trials, genes) : turnAt(spent, evaluations, walk.size ?? 1);
      nextLook = walk.trials + Math.min(2000, turn.length / 200);
      if (turn.index > walk.index) starts ??= [];
      else
        cooling.pace(
          turn.progress,
          turn.length,
          warmthFor(turn.length, genes) / (turn.index < (walk.size ?? 1) ? 1 : 2.5),
        );
    }

    function askForStart(chosen: Individual<G, F>[], context: StepContext<F>): Trial<G, F> {
      const size = walk.size ?? 1;
      const pool = (offered ??= keeper.offer(walk.pool, cooling.best, size, spent, context.goal));
      const genome =
        turn.index < size ? representation.create(context) : keeper.child(pool, context);
      const tell = (fitness: F, now: StepContext<F>): void => {
        if (starts !== chosen || chosen.push({ genome, fitness }) < BATCH) return;
        const { record, penalty, memo } = cooling.save();
        Object.assign(walk, { pool, index: turn.index });
        cooling = open({
          ...firstCooling(chosen[bestIndex(chosen, now.goal)]),
          record,
          penalty,
          memo,
        });
        starts = offered = undefined;
        look(now);
      };
      return { genome, tell };
    }

    look(first);
    return {
      get generationSize() {
        // Against the clock, the estimate of the length is rough at first.
        const most = first.budget?.seconds === Infinity ? 2000 : Math.min(2000, walk.trials / 4);
        const expected = expectedEvaluations(first);
        const size = expected < Infinity ? expected / 100 : turn.length / 200;
        return BATCH * Math.max(1, Math.round(Math.min(size, most) / BATCH));
      },
      ask(context) {
        if (context !== seen || walk.trials >= nextLook) look(context);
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
      const leader = members[bestIndex(members, context.goal)];
      if (!leader || context.goal.compare(leader.fitness, walk.cooling.best.fitness) >= 0)
        return state;
      return toState({ ...walk, cooling: { ...walk.cooling, present: leader, best: leader } });
    },
    carryOver: startsAfresh,
    rescored(state, { goal }) {
      const walk = state.walk as Walk<G, F>;
      const { present, best } = walk.cooling;
      const leader = goal.compare(present.fitness, best.fitness) < 0 ? present : best;
      return toState({ ...walk, cooling: { ...walk.cooling, best: leader, memo: undefined } });
    },
  });
}
