import {
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type SearchStream,
} from '../../core/algorithm';
import { effortSpent, expectedEvaluations } from '../../core/budget';
import { checkFunction, checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkOneObjective } from '../../core/goal';
import type { Distance, Mutation } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { bestOf } from '../../core/ranking';
import { structuralDistance } from '../../distance/structural-distance';
import { changeHasher } from '../../genome/change-hash';
import { geneCount } from '../../genome/gene-count';
import { MoveChooser } from '../../local-search/move/move-chooser';
import type { MoveContext, SmallMove } from '../../local-search/move/small-move';
import { smallMoves } from '../../local-search/move/small-moves';
import { checkedDistance } from '../../replacement/by-distance/checked-distance';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { MOST_BATCH_SIZE, stepOfStream } from '../stage/stream-step';
import { firstCooling } from './cooling-state';
import { diversePool } from './diverse-pool';
import { isInfeasible, repairFrom } from './repair';
import { FIRST_EPOCH } from './schedule';
import {
  LONGEST_INTERVAL,
  STARTS,
  UPDATES_PER_EPOCH,
  Walk,
  type WalkRules,
  type WalkState,
} from './walk';

/**
 * Options of {@link adaptiveAnnealing}.
 *
 * @category Algorithms
 */
export interface AdaptiveAnnealingOptions<G, F = number> extends PopulationOptions<G, F> {
  /** The moves to choose among. Default: {@link smallMoves} of the representation. */
  readonly moves?: NoInfer<readonly (SmallMove<G> | Mutation<G, MoveContext<G>>)[]>;
  /** How many results are kept and recombined. Default: 1, a single walk, up to 8,000 evaluations a gene. */
  readonly populationSize?: number;
  /** Keeps those results apart. Default: {@link structuralDistance} of the representation. */
  readonly distance?: NoInfer<Distance<G>>;
  /** Moves evaluated together. More keep more threads busy, but each gains less. Default: 4. */
  readonly batchSize?: number;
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

const name = 'adaptiveAnnealing';
/** The generations over which a budget is spread. Each saves the state, and lets the run report and stop. */
const GENERATIONS = 100;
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
 * It needs only fitnesses, and suits any representation. A move is drawn more often the more it has lately
 * changed the fitness on the way to new genomes, and a genome met lately is not scored again. Short coolings
 * come before the main one, so a run that is stopped early has a good answer too. What a very large budget has
 * left goes to further coolings, whose results are kept diverse by distance and recombined. With no budget,
 * coolings follow each other, each of 500 evaluations a gene and at least 10,000.
 *
 * Under {@link feasibleFirst} it first looks for a feasible genome, by the violation alone. After that the walk
 * may break constraints, at a penalty that adapts. If you can work out a move's effect cheaply, use
 * {@link simulatedAnnealing}.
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
  checkOptions(name, options, [...populationOptions, 'moves', 'distance', 'batchSize']);
  const { representation, goal, populationSize, batchSize = 4 } = options;
  const populate = firstPopulation<G, F>(name, { ...options, populationSize: 1 });
  if (populationSize !== undefined) checkInteger(name, 'populationSize', populationSize, 1, 1000);
  checkInteger(name, 'batchSize', batchSize, 1, MOST_BATCH_SIZE);
  checkOneObjective(name, goal);
  const moves = readMoves(options);
  const { distance = structuralDistance(representation) } = options;
  const rules: WalkRules<G, F> = {
    representation,
    moves,
    bounds: representation.bounds,
    hasher: changeHasher(representation.items),
    diversity: diversePool(representation, checkedDistance(name, distance)),
    populationSize,
  };
  type State = AdaptiveAnnealingState<G, F>;

  const toState = (walk: WalkState<G, F>): State => ({
    population: [...walk.pool, walk.cooling.best],
    moves: new MoveChooser(moves, walk.cooling.record).shares(),
    walk,
  });

  function stream(state: State, first: StepContext<F>): SearchStream<G, F, State> {
    const walk = new Walk(state.walk as WalkState<G, F>, rules, first);
    return {
      get generationSize() {
        const most =
          first.budget?.seconds === Infinity
            ? LONGEST_INTERVAL
            : Math.min(LONGEST_INTERVAL, walk.trials * GENERATION_GROWTH);
        const expected = expectedEvaluations(first);
        const size = expected < Infinity ? expected / GENERATIONS : walk.length / UPDATES_PER_EPOCH;
        // The choice of a cooling's start is not saved, so it must fit into one generation.
        return (
          batchSize * Math.ceil(Math.max(STARTS, Math.round(Math.min(size, most))) / batchSize)
        );
      },
      ask: (context) => walk.ask(context),
      save: () => toState(walk.save()),
    };
  }

  return withOwnState<G, F, State>(['moves', 'walk'], {
    name,
    goal,
    representation,
    *start(context) {
      const [start] = yield* populate(context);
      const genes = Math.max(1, geneCount(start.genome), geneCount(representation.create(context)));
      return toState({
        pool: [],
        cooling: firstCooling(start),
        index: FIRST_EPOCH,
        repair: repairFrom(0),
        genes,
        trials: 0,
        origin: effortSpent(context),
      });
    },
    step: (state, context) => stepOfStream(stream(state, context), batchSize, context),
    stream,
    takeIn(state, members, context) {
      const walk = state.walk as WalkState<G, F>;
      const leader = bestOf(members, context.goal);
      if (!leader || context.goal.compare(leader.fitness, walk.cooling.best.fitness) >= 0)
        return state;
      const cooling = { ...walk.cooling, present: leader, best: leader, left: undefined };
      return toState({ ...walk, cooling });
    },
    carryOver: startsAfresh,
    rescored(state, { goal }) {
      const walk = state.walk as WalkState<G, F>;
      const { present, best, left } = walk.cooling;
      const leader = bestOf([best, present, left?.member ?? best], goal);
      return toState({
        ...walk,
        cooling: { ...walk.cooling, best: leader, left: undefined, memo: undefined },
        // The new data may have made the best genome infeasible.
        repair: isInfeasible(leader.fitness, goal) ? repairFrom(walk.trials) : walk.repair,
      });
    },
  });
}
