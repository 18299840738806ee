import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkInteger, checkNumber, checkOptions, checkPositive } from '../../core/check';
import type { StepContext } from '../../core/context';
import { bestIndex, rankedSlots } from '../../core/ranking';
import { tabulate, tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { displaceWorst } from '../stage/newcomers';
import { multiply } from './cholesky';
import { adapt, freshDistribution, type SearchDistribution } from './search-distribution';
import { mirror, unitBox } from './unit-box';

/**
 * Options of {@link cmaEs}. The search starts at the best `initial` genome, or at a random one.
 *
 * @category Algorithms
 */
export interface CmaEsOptions<F = number> extends PopulationOptions<readonly number[], F> {
  /** Samples a generation, before any restart. Default: 4 + ⌊3 ln length⌋. */
  readonly populationSize?: number;
  /** The first step size, as a share of each gene's range. Default: 0.2. */
  readonly sigma?: number;
  /** The most restarts, after which the run is `finished`. Default: no limit. */
  readonly restarts?: number;
  /** The factor on the population at each restart, up to 512 times its first size. Default: 2. */
  readonly growth?: number;
}

/**
 * The state of CMA-ES. Its population is the latest sample.
 *
 * @category Algorithms
 */
export interface CmaEsState<F = number> extends AlgorithmState<readonly number[], F> {
  /** Undefined once the search has converged or stalled, until it restarts. */
  readonly distribution: SearchDistribution | undefined;
  /** Restarts so far. */
  readonly restarts: number;
  /** The best fitness sampled since the last restart. */
  readonly record: F;
  /** Generations since `record` improved. */
  readonly stalled: number;
}

/**
 * The covariance matrix adaptation evolution strategy (CMA-ES), with active updates and restarts
 * that double the population (IPOP).
 *
 * Choose it for up to a few hundred real variables that interact or differ in sensitivity. It uses
 * only the order of fitnesses. Samples outside the bounds are mirrored back in. A generation is
 * small, so stop by `evaluations` or `target` rather than by the default 200 generations.
 *
 * Source: Hansen and Ostermeier 2001; Auger and Hansen 2005. Cost: O(length²) for each sample.
 *
 * @example
 * ```ts
 * import { cmaEs, reals, run } from 'allele';
 *
 * const { best } = run(cmaEs({ representation: reals({ length: 2, min: -5, max: 5 }) }), {
 *   minimize: ([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2,
 *   stop: { target: 1e-10, evaluations: 10_000 },
 * });
 * console.log(best.genome);
 * ```
 * @category Algorithms
 */
export function cmaEs<F = number>(
  options: CmaEsOptions<F>,
): Algorithm<readonly number[], F, CmaEsState<F>> {
  checkOptions('cmaEs', options, [...populationOptions, 'sigma', 'restarts', 'growth']);
  const {
    representation,
    goal,
    initial,
    sigma = 0.2,
    restarts: restartLimit = Infinity,
    growth = 2,
  } = options;
  const box = unitBox('cmaEs', representation);
  const n = box.length;
  checkInteger('cmaEs', 'the number of genes', n, 1);
  const { populationSize = 4 + Math.floor(3 * Math.log(n)) } = options;
  checkInteger('cmaEs', 'populationSize', populationSize, 4);
  checkPositive('cmaEs', 'sigma', sigma);
  checkNumber('cmaEs', 'sigma', sigma, 0, 1);
  if (restartLimit !== Infinity) checkInteger('cmaEs', 'restarts', restartLimit);
  checkNumber('cmaEs', 'growth', growth, 1);
  const findOrigin = firstPopulation<Vector, F>('cmaEs', {
    representation,
    goal,
    initial,
    populationSize: 1,
  });

  function* generation(
    {
      distribution,
      restarts,
      record,
      stalled,
    }: Omit<CmaEsState<F>, 'population'> & { distribution: SearchDistribution },
    { random, goal }: StepContext<F>,
  ): Evaluating<Vector, F, CmaEsState<F>> {
    const size = Math.round(populationSize * Math.min(512, growth ** restarts));
    const samples = tabulate(size, () => {
      const z = tabulateReals(n, () => random.normal());
      return { z, y: multiply(distribution.factor, z) };
    });
    const place = (y: Vector): Vector =>
      tabulateReals(n, (i) => mirror(distribution.mean[i] + distribution.sigma * y[i]));
    const population = yield* evaluate<Vector, F>(samples.map(({ y }) => box.toGenome(place(y))));
    const order = rankedSlots(population, goal);
    const leader = population[bestIndex(population, goal)].fitness;
    const improved = goal.compare(leader, record) < 0;
    const isFlat = goal.compare(leader, population[order[size - 1]].fitness) === 0;
    const patience = isFlat ? 10 : 100 + (100 * n ** 1.5) / size;
    const goesOn = improved || stalled < patience;
    return {
      population,
      distribution: goesOn
        ? adapt(
            distribution,
            order.map((i) => samples[i]),
          )
        : undefined,
      restarts,
      record: improved ? leader : record,
      stalled: improved ? 0 : stalled + 1,
    };
  }

  const begin = (
    origin: Vector,
    restarts: number,
    context: StepContext<F>,
  ): Evaluating<Vector, F, CmaEsState<F>> =>
    generation(
      {
        distribution: freshDistribution(box.toPoint(origin), sigma),
        restarts,
        record: context.goal.failed,
        stalled: 0,
      },
      context,
    );

  return {
    name: 'cmaEs',
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn(state, members, context) {
      const leader = members[bestIndex(members, context.goal)];
      const settled = displaceWorst(state, members, context);
      if (!leader || context.goal.compare(leader.fitness, state.record) >= 0) return settled;
      const mean = box.toPoint(leader.genome);
      const distribution = { ...(state.distribution ?? freshDistribution(mean, sigma)), mean };
      return { ...settled, distribution, record: leader.fitness, stalled: 0 };
    },
    *start(context) {
      const [origin] = yield* findOrigin(context);
      return yield* begin(origin.genome, 0, context);
    },
    step: ({ distribution, ...state }, context) =>
      distribution
        ? generation({ ...state, distribution }, context)
        : begin(representation.create(context), state.restarts + 1, context),
    finished: (state) => !state.distribution && state.restarts >= restartLimit,
  };
}
