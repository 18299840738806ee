import {
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkFunction, checkNumber, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { bestOf } from '../../core/ranking';
import type { LocalSearch, SearchContext } from '../../local-search/local-search';
import type { Relinking } from '../../local-search/search/path-relinking';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';

/**
 * How likely each move of a particle is, in proportion to the others.
 *
 * @category Parts from one paper
 */
export interface SwarmWeights {
  /** Searching from where it stands. */
  readonly search: number;
  /** Relinking towards its own best. */
  readonly cognitive: number;
  /** Relinking towards the swarm's best. */
  readonly social: number;
}

/**
 * Options of {@link operatorSwarm}.
 *
 * @category Parts from one paper
 */
export interface OperatorSwarmOptions<G, F = number> extends PopulationOptions<G, F> {
  /** The particles. Default: 20. */
  readonly populationSize?: number;
  /** A particle's own way. */
  readonly search: NoInfer<LocalSearch<G, F>>;
  /** The way towards a remembered genome, such as `pathRelinking({ path: swapPath() })`. */
  readonly relinking: NoInfer<Relinking<G, F>>;
  /**
   * Fixed, or asked for each generation. By default `search` starts at 0.9 and loses 5% a
   * generation, `cognitive` starts at 0.05 and gains 1%, and `social` has the rest of 1.
   */
  readonly weights?: SwarmWeights | ((context: StepContext<NoInfer<F>>) => SwarmWeights);
}

/**
 * The state of an {@link operatorSwarm}. Member `i` of its population is the best that particle `i`
 * has seen.
 *
 * @category Parts from one paper
 */
export interface OperatorSwarmState<G, F = number> extends AlgorithmState<G, F> {
  /** Where each particle stands. */
  readonly particles: Population<G, F>;
}

const NAME = 'operatorSwarm';

export function shiftingWeights({ generation }: { readonly generation: number }): SwarmWeights {
  const search = 0.9 * 0.95 ** generation;
  const cognitive = Math.min(1 - search, 0.05 * 1.01 ** generation);
  return { search, cognitive, social: 1 - search - cognitive };
}

function checked(weights: SwarmWeights): SwarmWeights {
  const moves = ['search', 'cognitive', 'social'] as const;
  checkOptions(`${NAME}: weights`, weights, moves);
  for (const move of moves) checkNumber(NAME, `weights.${move}`, weights[move], 0);
  if (!moves.some((move) => weights[move])) refuse(NAME, 'weights', 'not all 0', weights);
  return weights;
}

/**
 * A discrete particle swarm (PSO by operators): each particle either runs a local search, or walks
 * a path towards its own best genome or the swarm's.
 *
 * Choose it for genomes that have no velocities, such as permutations. A particle moves to the best
 * genome strictly inside its path, and stays if there is none. Bests never worsen.
 *
 * Source: Goldbarg, de Souza and Goldbarg 2006. Cost: one search or relinking for each particle.
 *
 * @example
 * ```ts
 * import { descent, operatorSwarm, pathRelinking, permutation, run } from 'allele';
 * import { swapNeighbourhood, swapPath } from 'allele';
 *
 * const swarm = operatorSwarm({
 *   representation: permutation(8),
 *   search: descent({ neighbourhood: swapNeighbourhood() }),
 *   relinking: pathRelinking({ path: swapPath() }),
 * });
 * const runs = (order: readonly number[]) => order.filter((x, i) => x === order[i - 1]! + 1).length;
 * console.log(run(swarm, { maximize: runs, stop: { generations: 3 } }).best);
 * ```
 * @category Parts from one paper
 */
export function operatorSwarm<G, F = number>(
  options: OperatorSwarmOptions<G, F>,
): Algorithm<G, F, OperatorSwarmState<G, F>> {
  checkOptions(NAME, options, [...populationOptions, 'search', 'relinking', 'weights']);
  const { representation, goal, populationSize = 20, search, relinking } = options;
  const { weights = shiftingWeights } = options;
  const populate = firstPopulation<G, F>(NAME, { ...options, populationSize });
  checkFunction(NAME, 'search', search);
  checkFunction(NAME, 'relinking', relinking);
  if (typeof weights !== 'function') checked(weights);

  function* move(
    [particle, own, leader]: Population<G, F>,
    odds: SwarmWeights,
    context: SearchContext<F>,
  ): Evaluating<G, F, Individual<G, F>> {
    const draw = context.random.float() * (odds.search + odds.cognitive + odds.social);
    if (draw < odds.search) return yield* search(particle, context);
    const guide = draw < odds.search + odds.cognitive ? own : leader;
    return (yield* relinking(particle, guide, context)) ?? particle;
  }

  return {
    name: NAME,
    populationSize,
    goal,
    representation,
    carryOver: startsAfresh,
    *start(context) {
      const population = yield* populate(context);
      return { population, particles: population };
    },
    *step(state, step) {
      const context = { ...step, bounds: representation.bounds };
      const odds = typeof weights === 'function' ? checked(weights(step)) : weights;
      const leader = bestOf(state.population, step.goal);
      const particles: Individual<G, F>[] = [];
      for (const [i, own] of state.population.entries()) {
        if (step.expired()) break;
        particles.push(yield* move([state.particles[i], own, leader], odds, context));
      }
      // Asking makes the driver drop a step that time cut short, and run out any budget.
      const isIdle = particles.every((particle, i) => particle === state.particles[i]);
      if (isIdle || step.expired()) yield [leader.genome];
      const population = state.population.map((own, i) => bestOf([own, particles[i]], step.goal));
      return { population, particles };
    },
  };
}
