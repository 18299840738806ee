import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
  type SearchStream,
} from '../../core/algorithm';
import { checkInteger, checkNumber, checkOptions } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { displaceWorst } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import { bestOf, rankedSlots } from '../../core/ranking';
import type { FreeGenome } from '../../core/representation';
import type { OrVector } from '../../genome/or-vector';
import { checkMembers } from '../../genome/sizes';
import { pick, tabulate } from '../../util/arrays';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { boxSampler } from './box-sampler';
import { isLost } from './plateau';
import {
  adapt,
  drawSample,
  seenFrom,
  upgraded,
  type Sample,
  type SearchDistribution,
} from './search-distribution';

/**
 * Options of {@link cmaEs}. The search starts at the best `initial` genome, or at a random one.
 *
 * @category Algorithms
 */
export interface CmaEsOptions<F = number, G = readonly number[]> extends PopulationOptions<G, F> {
  /** Samples a generation, before any restart. Default: 4 + ⌊3 ln length⌋. */
  readonly populationSize?: number;
  /** The first step size, as a share of each gene's range. Default: 0.2. */
  readonly sigma?: number;
  /** The most restarts, after which the run is `finished`. Default: no limit. */
  readonly restarts?: number;
  /** The factor on the population at each restart, up to 512 times its first size. Default: 2. */
  readonly growth?: number;
  /**
   * Learns only each gene's own scale (sep-CMA-ES), at a cost linear in their number, and so not how
   * genes interact. Default: true from 200 genes on.
   */
  readonly diagonal?: boolean;
}

/**
 * The state of CMA-ES. Its population is the latest sample.
 *
 * @category Algorithms
 */
export interface CmaEsState<F = number, G = readonly number[]> extends AlgorithmState<G, F> {
  /** Undefined once the search has converged or stalled, until it restarts. */
  readonly distribution: SearchDistribution | undefined;
  /** Restarts so far. */
  readonly restarts: number;
  /** The best fitness sampled since the last restart. */
  readonly record: F;
  /** Generations since `record` improved. */
  readonly stalled: number;
}

const name = 'cmaEs';

/** The default number of samples in a generation. */
export const sampleSizeFor = (genes: number): number => 4 + Math.floor(3 * Math.log(genes));

/**
 * The covariance matrix adaptation evolution strategy (CMA-ES), with active updates and restarts
 * that double the population (IPOP).
 *
 * Choose it for real variables that interact or differ in sensitivity. It takes records, matrices and
 * lists too, and treats a choice as a number. It uses only the order of fitnesses. Samples outside the
 * bounds are folded smoothly back in. A generation is
 * small, so stop by `evaluations` or `target` rather than by the default 200 generations. With several
 * objectives it finds only part of a front, so use {@link gde3} or {@link ageMoea2}.
 *
 * Source: Hansen and Ostermeier 2001; Auger and Hansen 2005. Cost: O(length²) for each sample, or
 * O(length) in the diagonal form.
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
export function cmaEs<F = number, G extends FreeGenome = readonly number[], Erased = never>(
  options: CmaEsOptions<F, OrVector<G, Erased>>,
): Algorithm<OrVector<G, Erased>, F, CmaEsState<F, OrVector<G, Erased>>>;
export function cmaEs<F, G extends FreeGenome>(
  options: CmaEsOptions<F, G>,
): Algorithm<G, F, CmaEsState<F, G>> {
  checkOptions(name, options, [...populationOptions, 'sigma', 'restarts', 'growth', 'diagonal']);
  const {
    representation,
    goal,
    initial,
    sigma = 0.2,
    restarts: restartLimit = Infinity,
    growth = 2,
  } = options;
  const { free, low, resolution, around, place } = boxSampler(
    name,
    representation,
    sigma,
    options.diagonal,
  );
  const n = free.length;
  const { populationSize = sampleSizeFor(n) } = options;
  checkMembers(name, 'populationSize', populationSize, representation, 4);
  if (restartLimit !== Infinity) checkInteger(name, 'restarts', restartLimit);
  checkNumber(name, 'growth', growth, 1);
  const findOrigin = firstPopulation<G, F>(name, {
    representation,
    goal,
    initial,
    populationSize: 1,
  });
  type State = CmaEsState<F, G>;
  type Counts = Pick<State, 'restarts' | 'record' | 'stalled'>;

  const sizeAfter = (restarts: number): number =>
    Math.round(populationSize * Math.min(512, growth ** restarts));

  function* generation(
    distribution: SearchDistribution,
    counts: Counts,
    context: StepContext<F>,
  ): Evaluating<G, F, State> {
    const size = sizeAfter(counts.restarts);
    const samples = tabulate(size, () => drawSample(distribution, context.random));
    const population = yield* evaluate<G, F>(samples.map((sample) => place(distribution, sample)));
    return learn(distribution, samples, population, counts, context);
  }

  function learn(
    distribution: SearchDistribution,
    samples: readonly Sample[],
    population: Population<G, F>,
    { restarts, record, stalled }: Counts,
    context: StepContext<F>,
  ): State {
    const { goal } = context;
    const size = samples.length;
    const order = rankedSlots(population, goal);
    const leader = population[order[0]].fitness;
    const improved = goal.compare(leader, record) < 0;
    const isFlat = goal.compare(leader, population[order[size - 1]].fitness) === 0;
    const patience = isFlat ? 10 : 100 + (100 * n ** 1.5) / size;
    const lost = isLost(population, context);
    let next: SearchDistribution | undefined;
    if (!improved && stalled >= patience) next = undefined;
    // With no hint, it stays if it has seen something better from here, and otherwise tries elsewhere.
    else if ((isFlat || lost) && goal.compare(record, leader) < 0) next = distribution;
    else if (lost || (isFlat && !distribution.age)) next = around(representation.create(context));
    else next = adapt(distribution, pick(samples, order), resolution);
    return {
      population,
      distribution: next,
      restarts,
      record: improved ? leader : record,
      stalled: improved ? 0 : stalled + 1,
    };
  }

  const begin = (origin: G, restarts: number, context: StepContext<F>): Evaluating<G, F, State> =>
    generation(around(origin), { restarts, record: context.goal.failed, stalled: 0 }, context);

  /** Learns from results in the order in which they come, though some are of an earlier distribution. */
  function stream(first: State): SearchStream<G, F, State> {
    let state = first;
    let current = first.distribution && upgraded(first.distribution, free, low);
    let [samples, members]: [Sample[], Individual<G, F>[]] = [[], []];
    return {
      get generationSize() {
        return sizeAfter(state.restarts);
      },
      ask(context) {
        const source = current ?? around(representation.create(context));
        if (!current && state.restarts < restartLimit) {
          const counts = { restarts: state.restarts + 1, record: context.goal.failed, stalled: 0 };
          state = { ...state, ...counts, distribution: (current = source) };
        }
        const { restarts } = state;
        const sample = drawSample(source, context.random);
        const genome = place(source, sample);
        function tell(fitness: F, now: StepContext<F>): void {
          if (!current || restarts !== state.restarts) return;
          samples.push(seenFrom(current, source, sample));
          if (members.push({ genome, fitness }) < sizeAfter(restarts)) return;
          state = learn(current, samples, members, state, now);
          [current, samples, members] = [state.distribution, [], []];
        }
        return { genome, tell };
      },
      save: () => state,
    };
  }

  return withOwnState<G, F, State>(['restarts', 'record', 'stalled'], {
    name,
    populationSize,
    goal,
    representation,
    *start(context) {
      const [origin] = yield* findOrigin(context);
      return yield* begin(origin.genome, 0, context);
    },
    step: (state, context) =>
      state.distribution
        ? generation(upgraded(state.distribution, free, low), state, context)
        : begin(representation.create(context), state.restarts + 1, context),
    stream,
    finished: (state) => !state.distribution && state.restarts >= restartLimit,
    takeIn(state, members, context) {
      const leader = bestOf(members, context.goal);
      const settled = displaceWorst(state, members, context);
      if (!leader || context.goal.compare(leader.fitness, state.record) >= 0) return settled;
      const fresh = around(leader.genome);
      const shape = state.distribution ? upgraded(state.distribution, free, low) : fresh;
      const distribution = { ...shape, mean: fresh.mean, margin: fresh.margin };
      return { ...settled, distribution, record: leader.fitness, stalled: 0 };
    },
    carryOver: startsAfresh,
    rescored(state, { goal }) {
      const { genome, fitness } = bestOf(state.population, goal);
      const isOver = !state.distribution && state.restarts >= restartLimit;
      const distribution = isOver ? around(genome) : state.distribution;
      return { ...state, distribution, record: fitness, stalled: 0 };
    },
  });
}
