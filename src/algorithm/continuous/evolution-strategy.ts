import { evaluate, startsAfresh, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import {
  checkFunction,
  checkInteger,
  checkOneOf,
  checkOptions,
  checkPositive,
} from '../../core/check';
import type { BoundsContext } from '../../core/context';
import type { Mutation } from '../../core/operators';
import { rankedSlots } from '../../core/ranking';
import { boundsOf } from '../../genome/box';
import { widthOf } from '../../genome/genes';
import {
  selfAdaptiveStepMutation,
  type ValuesWithStepSizes,
} from '../../mutation/numeric/self-adaptive-step-mutation';
import { tabulate, tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { unitBox } from './unit-box';

/**
 * Options of {@link evolutionStrategy}.
 *
 * @category Algorithms
 */
export interface EvolutionStrategyOptions<F = number> extends PopulationOptions<
  readonly number[],
  F
> {
  /** The parents, μ. Default: 15. */
  readonly populationSize?: number;
  /** The offspring, λ. Default: seven for each parent. */
  readonly offspringSize?: number;
  /** The parents averaged into each child, ρ. Default: 2, or 1 for a single parent. */
  readonly parents?: number;
  /** Whether the next parents come from the offspring alone (`comma`, the default) or from all (`plus`). */
  readonly survival?: 'comma' | 'plus';
  /** The first step sizes, as a share of each gene's range. Default: 0.1. */
  readonly sigma?: number;
  /** Default: `selfAdaptiveStepMutation({ boundary: 'reflect' })`. */
  readonly mutation?: Mutation<ValuesWithStepSizes, BoundsContext>;
}

/**
 * The state of an evolution strategy.
 *
 * @category Algorithms
 */
export interface EvolutionStrategyState<F = number> extends AlgorithmState<readonly number[], F> {
  /** For each member, the step size of each gene. */
  readonly sigmas: readonly (readonly number[])[];
}

/**
 * The self-adaptive evolution strategy, (μ/ρ, λ)-ES or (μ/ρ + λ)-ES: each member carries step sizes
 * that evolve with it.
 *
 * Choose it for many real variables, where CMA-ES would be too slow. For other genomes, give
 * {@link geneticAlgorithm} an `offspringSize` and a comma or plus replacement.
 *
 * Source: Schwefel 1977; Beyer and Schwefel 2002. Cost: O(ρ × length) for each child.
 *
 * @example
 * ```ts
 * import { evolutionStrategy, reals, run } from 'allele';
 *
 * const algorithm = evolutionStrategy({ representation: reals({ length: 3, min: -5, max: 5 }) });
 * console.log(run(algorithm, { minimize: (x) => Math.hypot(...x), stop: { generations: 50 } }).best);
 * ```
 * @category Algorithms
 */
export function evolutionStrategy<F = number>(
  options: EvolutionStrategyOptions<F>,
): Algorithm<readonly number[], F, EvolutionStrategyState<F>> {
  const caller = 'evolutionStrategy';
  checkOptions(caller, options, [
    ...populationOptions,
    'offspringSize',
    'parents',
    'survival',
    'sigma',
    'mutation',
  ]);
  const { representation, goal, populationSize = 15, survival = 'comma', sigma = 0.1 } = options;
  const { offspringSize = 7 * populationSize, parents = Math.min(2, populationSize) } = options;
  const { mutation = selfAdaptiveStepMutation({ boundary: 'reflect' }) } = options;
  const bounds = boundsOf(caller, representation);
  const box = unitBox(caller, representation);
  const populate = firstPopulation<Vector, F>(caller, { ...options, populationSize });
  checkOneOf(caller, 'survival', survival, ['comma', 'plus']);
  checkInteger(caller, 'offspringSize', offspringSize, survival === 'comma' ? populationSize : 1);
  checkInteger(caller, 'parents', parents, 1, populationSize);
  checkPositive(caller, 'sigma', sigma);
  checkFunction(caller, 'mutation', mutation);

  const centroid = (vectors: readonly Vector[], chosen: readonly number[]): Vector =>
    tabulateReals(
      box.length,
      (i) => chosen.reduce((sum, k) => sum + vectors[k][i], 0) / chosen.length,
    );

  return {
    name: caller,
    goal,
    representation,
    carryOver: startsAfresh,
    *start(context) {
      const population = yield* populate(context);
      const first = tabulateReals(box.length, (i) => sigma * widthOf(i, bounds));
      return { population, sigmas: population.map(() => first) };
    },
    *step({ population, sigmas }, { random, goal }) {
      const points = population.map(({ genome }) => box.toPoint(genome));
      const children = tabulate(offspringSize, () => {
        const chosen = random.sample(population.length, parents);
        const values = box.toGenome(centroid(points, chosen));
        return mutation({ values, sigmas: centroid(sigmas, chosen) }, { random, bounds });
      });
      const offspring = yield* evaluate<Vector, F>(children.map(({ values }) => values));
      const pool = survival === 'plus' ? offspring.concat(population) : offspring;
      const steps = children.map((child) => child.sigmas).concat(sigmas);
      const kept = rankedSlots(pool, goal).slice(0, populationSize);
      return {
        population: kept.map((slot) => pool[slot]),
        sigmas: kept.map((slot) => steps[slot]),
      };
    },
  };
}
