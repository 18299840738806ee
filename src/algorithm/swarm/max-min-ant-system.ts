import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  checkPositive,
  refuse,
} from '../../core/check';
import type { RandomContext, StepContext } from '../../core/context';
import { checkGoal, costOf, type Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { displaceWorst } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import { bestIndex, bestOf } from '../../core/ranking';
import { checkRepresentation, type Representation } from '../../core/representation';
import { checkMembers } from '../../genome/sizes';
import type { LocalSearch } from '../../local-search/local-search';
import { RouletteWheel, checkTrail, walkAnt, type AntConstruction } from './ant';

/**
 * Options of {@link maxMinAntSystem}.
 *
 * @category Algorithms
 */
export interface MaxMinAntSystemOptions<G, F = number> {
  /** Begins an ant's empty genome. The same function can serve {@link greedyConstruction}. */
  readonly begin: (context: RandomContext) => AntConstruction<G>;
  /** How many trails there are, numbered from 0: one for each part that a genome can have. */
  readonly trailCount: number;
  /** The trails of a finished genome. */
  readonly trails: (genome: G) => readonly number[];
  /** The number of ants. Default: 20. */
  readonly populationSize?: number;
  /** The power of the pheromone in a candidate's weight. Default: 1. */
  readonly alpha?: number;
  /** The power of 1 / cost in a candidate's weight. Default: 2. */
  readonly beta?: number;
  /** The share of pheromone that remains after a generation. Default: 0.98. */
  readonly persistence?: number;
  /** The limits of a trail, which starts at `max`. Default: `{ min: 0.01, max: 6 }`. */
  readonly pheromone?: { readonly min: number; readonly max: number };
  /**
   * What a generation's best ant lays on each of its trails, given its fitness and the best so far.
   * Default: 1 / (1 + their difference), which suits whole-number scores.
   */
  readonly deposit?: NoInfer<(fitness: F, best: F) => number>;
  /** Improves each generation's best ant before it deposits. Default: none. */
  readonly search?: NoInfer<LocalSearch<G, F>>;
  /** Gives mutations their bounds, and checkpoints their items. */
  readonly representation?: Representation<G>;
  /** How to compare fitnesses. Leave it out if the driver is given `minimize` or `maximize`. */
  readonly goal?: Goal<F>;
}

/**
 * The state of {@link maxMinAntSystem}. Its population is the latest generation of ants.
 *
 * @category Algorithms
 */
export interface AntSystemState<G, F = number> extends AlgorithmState<G, F> {
  /** The best ant so far. */
  readonly best: Individual<G, F>;
  /** The amount on each trail. */
  readonly pheromone: readonly number[];
}

const name = 'maxMinAntSystem';
/** Ants in a generation by default. More find a better one to lay the trail, and lay it less often. */
const ANTS = 20;

type Settings = Required<
  Pick<
    MaxMinAntSystemOptions<unknown>,
    'populationSize' | 'alpha' | 'beta' | 'persistence' | 'pheromone'
  >
>;

function settingsOf<G, F>(options: MaxMinAntSystemOptions<G, F>): Settings {
  const numbers = ['trailCount', 'populationSize', 'alpha', 'beta', 'persistence', 'pheromone'];
  const parts = ['begin', 'trails', 'deposit', 'search', 'representation', 'goal'];
  checkOptions(name, options, [...parts, ...numbers]);
  checkFunction(name, 'begin', options.begin);
  checkFunction(name, 'trails', options.trails);
  checkInteger(name, 'trailCount', options.trailCount, 1, 2 ** 25);
  if (options.deposit !== undefined) checkFunction(name, 'deposit', options.deposit);
  if (options.search !== undefined) checkFunction(name, 'search', options.search);
  if (options.representation !== undefined) checkRepresentation(name, options.representation);
  if (options.goal !== undefined) checkGoal(name, options.goal);
  const { populationSize = ANTS, alpha = 1, beta = 2, persistence = 0.98 } = options;
  const { pheromone = { min: 0.01, max: 6 } } = options;
  checkMembers(name, 'populationSize', populationSize, undefined);
  checkNumber(name, 'alpha', alpha, 0);
  checkNumber(name, 'beta', beta, 0);
  checkNumber(name, 'persistence', persistence, 0, 1);
  checkOptions(`${name}: pheromone`, pheromone, ['min', 'max']);
  checkPositive(name, 'pheromone.min', pheromone.min);
  checkNumber(name, 'pheromone.max', pheromone.max, pheromone.min);
  return { populationSize, alpha, beta, persistence, pheromone };
}

/** An ant whose evaluation failed lays nothing. */
function depositByGap<F>(fitness: F, best: F, goal: Goal<F>): number {
  const cost = costOf(`${name} without a deposit`, goal);
  return 1 / (1 + Math.abs(cost(fitness) - cost(best))) || 0;
}

/**
 * The MAX-MIN ant system (MMAS), a form of ant colony optimisation (ACO): ants build genomes part
 * by part, drawn to the parts of earlier good ones.
 *
 * Choose it where a greedy construction is good but short-sighted. An ant draws each candidate with
 * weight pheromone^alpha × (1 / cost)^beta: at equal pheromone and `beta: 2`, costs 1 and 2 are
 * drawn 4 to 1. After a generation all trails evaporate, its best ant deposits, and each trail is
 * held within its limits, so that no part is ever ruled out.
 *
 * Source: Stützle and Hoos 2000; the deposit and limits are those of Sammoud et al. 2006.
 * Cost: one pass over the candidates for each part, and O(trailCount) a generation.
 *
 * @example
 * ```ts
 * import { maxMinAntSystem, run } from 'allele';
 *
 * const weights = [5, 4, 6, 3, 7];
 * const values = [10, 40, 30, 50, 60];
 * const knapsack = maxMinAntSystem({
 *   trailCount: 5,
 *   trails: (items: number[]) => items,
 *   begin() {
 *     const items: number[] = [];
 *     let room = 13;
 *     return {
 *       size: 5,
 *       cost: (i) => (items.includes(i) || weights[i]! > room ? Infinity : weights[i]! / values[i]!),
 *       add(i) {
 *         items.push(i);
 *         room -= weights[i]!;
 *       },
 *       genome: () => items,
 *     };
 *   },
 * });
 * const worth = (items: number[]) => items.reduce((sum, i) => sum + values[i]!, 0);
 * console.log(run(knapsack, { maximize: worth, stop: { generations: 5 } }).best);
 * ```
 * @category Algorithms
 */
export function maxMinAntSystem<G, F = number>(
  options: MaxMinAntSystemOptions<G, F>,
): Algorithm<G, F, AntSystemState<G, F>> {
  const { populationSize, alpha, beta, persistence, pheromone: limits } = settingsOf(options);
  const { begin, trailCount, trails, deposit, search, representation, goal } = options;

  function release(pheromone: readonly number[], context: StepContext<F>): G[] {
    const strengths = new Float64Array(pheromone).map((amount) =>
      Math.max((amount / limits.max) ** alpha, 1e-300),
    );
    const choiceRule = { caller: name, strengths, beta };
    const wheel = new RouletteWheel();
    const genomes: G[] = [];
    do genomes.push(walkAnt(begin(context), choiceRule, wheel, context.random));
    while (genomes.length < populationSize && !context.expired());
    return genomes;
  }

  function lay(pheromone: readonly number[], genome: G, amount: number): number[] {
    checkNumber(name, 'the result of deposit', amount, 0);
    const followed = trails(genome);
    if (!Array.isArray(followed)) refuse(name, 'the result of trails', 'an array', followed);
    const next = pheromone.map((old) => old * persistence);
    for (const trail of followed) next[checkTrail(name, trail, trailCount)] += amount;
    return next.map((value) => Math.min(limits.max, Math.max(limits.min, value)));
  }

  const depositOf = (ant: Individual<G, F>, best: Individual<G, F>, goal: Goal<F>): number =>
    deposit ? deposit(ant.fitness, best.fitness) : depositByGap(ant.fitness, best.fitness, goal);

  function* cycle(
    pheromone: readonly number[],
    record: Individual<G, F> | undefined,
    context: StepContext<F>,
  ): Evaluating<G, F, AntSystemState<G, F>> {
    const population = yield* evaluate<G, F>(release(pheromone, context));
    const first = bestIndex(population, context.goal);
    const widened = { ...context, bounds: representation?.bounds };
    if (search) population[first] = yield* search(population[first], widened);
    const leader = population[first];
    // Time may have cut this generation short. Asking again makes the driver drop it.
    if (context.expired()) yield [leader.genome];
    const best = record ? bestOf([record, leader], context.goal) : leader;
    const amount = depositOf(leader, best, context.goal);
    return { population, best, pheromone: lay(pheromone, leader.genome, amount) };
  }

  return withOwnState<G, F, AntSystemState<G, F>>(['best', 'pheromone'], {
    name,
    populationSize: options.populationSize ?? ANTS,
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn(state, members, context) {
      const { goal } = context;
      const leader = bestOf(members, goal);
      const settled = displaceWorst(state, members, context);
      if (!leader || goal.compare(leader.fitness, state.best.fitness) >= 0) return settled;
      const amount = depositOf(leader, leader, goal);
      return { ...settled, best: leader, pheromone: lay(state.pheromone, leader.genome, amount) };
    },
    start: (context) => cycle(new Array(trailCount).fill(limits.max), undefined, context),
    step({ pheromone, best }, context) {
      if (pheromone?.length !== trailCount) {
        refuse(name, 'the number of trails resumed', `${trailCount}`, pheromone?.length);
      }
      return cycle(pheromone, best, context);
    },
    rescored(state, { goal }) {
      const known = [state.best, ...state.population];
      return { ...state, best: bestOf(known, goal) };
    },
  });
}
