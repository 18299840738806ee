/* eslint @typescript-eslint/no-unused-vars: ["error", { "varsIgnorePattern": "^_", "argsIgnorePattern": "^_" }]
   -- The factory has the type parameters of cmaEs, so that a list of both can be called. */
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
  checkOneOf,
  checkOptions,
  checkPositive,
} from '../../core/check';
import type { BoundsContext, StepContext } from '../../core/context';
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { rankedSlots } from '../../core/ranking';
import type { FreeGenome } from '../../core/representation';
import { boxOf } from '../../genome/box';
import { toGene, toPosition, widthOf } from '../../genome/genes';
import { checkMembers } from '../../genome/sizes';
import {
  selfAdaptiveStepMutation,
  type ValuesWithStepSizes,
} from '../../mutation/numeric/self-adaptive-step-mutation';
import { indices, pick, tabulate, tabulateReals } from '../../util/arrays';
import { centroid, type Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { deadEnd, isLost } from './plateau';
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
  /** Changes a child at random. Default: `selfAdaptiveStepMutation({ boundary: 'reflect' })`, for whole numbers with a `minSigma` of 0.3 / length. */
  readonly mutation?: Mutation<ValuesWithStepSizes, BoundsContext>;
}

/**
 * A whole number moves by a small step size about that often. So with this sum of the least step sizes, most
 * children of a converged parent keep all its genes, and the genes that matter little can be set too.
 */
const LEAST_CHANGES = 0.3;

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
 * {@link geneticAlgorithm} an `offspringSize` and a comma or plus replacement. A member whose fitness
 * failed, is infinitely bad or lies on a plateau with most others is no parent. While there is no other,
 * the population is drawn afresh.
 *
 * With several objectives it finds only part of a front, so use {@link gde3} or {@link ageMoea2}.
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
export function evolutionStrategy<
  F = number,
  _G extends FreeGenome = readonly number[],
  _Erased = never,
>(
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
  const bounds = boxOf(caller, representation);
  const box = unitBox(caller, representation);
  const isWhole = bounds.integer && bounds.scale !== 'log';
  const minSigma = isWhole ? Math.min(0.1, LEAST_CHANGES / box.length) : undefined;
  const { mutation = selfAdaptiveStepMutation({ boundary: 'reflect', minSigma }) } = options;
  const populate = firstPopulation<Vector, F>(caller, { ...options, populationSize });
  checkOneOf(caller, 'survival', survival, ['comma', 'plus']);
  checkMembers(
    caller,
    'offspringSize',
    offspringSize,
    representation,
    survival === 'comma' ? populationSize : 1,
  );
  checkInteger(caller, 'parents', parents, 1, populationSize);
  checkPositive(caller, 'sigma', sigma);
  checkFunction(caller, 'mutation', mutation);

  const repopulate = firstPopulation<Vector, F>(caller, { representation, populationSize });

  /** A mean between two whole numbers goes either way, or every child would drift upwards. */
  function meanOf(points: readonly Vector[], random: Random): Vector {
    if (!bounds.integer) return box.toGenome(centroid(points));
    const positions = points.map((point) =>
      box.toGenome(point).map((gene) => toPosition(gene, bounds)),
    );
    return centroid(positions).map((position, i) => toGene(position, i, bounds, random));
  }

  function* begin(
    draw: typeof populate,
    context: StepContext<F>,
  ): Evaluating<Vector, F, EvolutionStrategyState<F>> {
    const population = yield* draw(context);
    const first = tabulateReals(box.length, (i) => sigma * widthOf(i, bounds));
    return { population, sigmas: population.map(() => first) };
  }

  return {
    name: caller,
    populationSize,
    goal,
    representation,
    carryOver: startsAfresh,
    start: (context) => begin(populate, context),
    *step({ population, sigmas }, context) {
      const { random, goal } = context;
      if (isLost(population, context)) return yield* begin(repopulate, context);
      const points = population.map(({ genome }) => box.toPoint(genome));
      const isDeadEnd = deadEnd(population, goal);
      const hopeful = indices(population.length).filter((i) => !isDeadEnd(population[i].fitness));
      const children = tabulate(offspringSize, () => {
        const chosen = pick(
          hopeful,
          random.sample(hopeful.length, Math.min(parents, hopeful.length)),
        );
        const values = meanOf(pick(points, chosen), random);
        return mutation({ values, sigmas: centroid(pick(sigmas, chosen)) }, { random, bounds });
      });
      const offspring = yield* evaluate<Vector, F>(children.map(({ values }) => values));
      const keepsParents =
        survival === 'plus' || offspring.every(({ fitness }) => isDeadEnd(fitness));
      const pool = keepsParents ? offspring.concat(population) : offspring;
      const steps = children.map((child) => child.sigmas).concat(sigmas);
      const kept = rankedSlots(pool, goal).slice(0, populationSize);
      return { population: pick(pool, kept), sigmas: pick(steps, kept) };
    },
  };
}
