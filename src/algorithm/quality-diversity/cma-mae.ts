import type { Algorithm } from '../../core/algorithm';
import { checkInteger, checkNumber, checkOptions } from '../../core/check';
import type { StepContext } from '../../core/context';
import { minimizing } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { withOwnState } from '../../core/own-state';
import type { FreeGenome } from '../../core/representation';
import { checkMembers } from '../../genome/sizes';
import { cellOf, type FeatureRange } from '../../quality-diversity/cells';
import type { EliteArchive } from '../../quality-diversity/elite-archive';
import { excessOf, type FeaturedFitness } from '../../quality-diversity/featured-goal';
import { tabulate, tabulateReals } from '../../util/arrays';
import { boxSampler } from '../continuous/box-sampler';
import {
  adapt,
  drawSample,
  seenFrom,
  type Sample,
  type SearchDistribution,
} from '../continuous/search-distribution';
import { firstPopulation } from '../stage/first-population';
import { inRounds } from '../stage/round-stream';
import { archiveChange, NO_CHANGE } from './archive-change';
import {
  archiveOptions,
  readArchive,
  withAllInitial,
  type ArchiveOptions,
  type Features,
} from './archive-options';
import { readEmitterRules, type EmitterReport, type EmitterSample } from './emitter-rules';

/**
 * Options of {@link cmaMae}.
 *
 * @category Quality and diversity
 */
export interface CmaMaeOptions<G, R extends readonly FeatureRange[]> extends ArchiveOptions<G, R> {
  /** The CMA-ES searches that share the archive. Default: 5. */
  readonly emitters?: number;
  /** Samples of all of them together in a generation, at least 4 each. Default: 20 each. */
  readonly offspringSize?: number;
  /** Their first step size, as a share of each gene's range. Default: 0.05. */
  readonly sigma?: number;
  /**
   * How far a cell's threshold rises towards each value that beats it. Near 0 the searches dwell on the
   * best cells, and at 1 they hurry to empty ones. Default: 0.05.
   */
  readonly learningRate?: number;
  /** As in {@link cmaEs}. Default: true from 200 genes on. */
  readonly diagonal?: boolean;
  /**
   * Orders two feasible samples of one emitter, as for `Array.sort`: below 0 if the first is better. A sample
   * has its `genome`, `fitness` and `emitter`, its `improvement` on its cell's threshold, `isElite` if it now holds
   * its cell, and `isNew` if that cell was empty. Default: the greater `improvement` first.
   */
  ranking?(
    a: EmitterSample<NoInfer<G>, NoInfer<Features<R>>>,
    b: EmitterSample<NoInfer<G>, NoInfer<Features<R>>>,
  ): number;
  /**
   * Whether an emitter starts again at a random elite. It is asked each generation, with the emitter's `samples`
   * best first, `isFlat` if they all tie, its `age` in generations and its step size `sigma`. One whose
   * distribution has collapsed restarts in any case. Default: `isFlat`.
   */
  restart?(emitter: EmitterReport<NoInfer<G>, NoInfer<Features<R>>>): boolean;
}

/**
 * The state of {@link cmaMae}.
 *
 * @category Quality and diversity
 */
export interface CmaMaeState<G, B = readonly number[]> extends EliteArchive<G, B> {
  /** Each cell's threshold: by how much a value must beat the baseline to count as a gain there. */
  readonly bars: readonly number[];
  readonly distributions: readonly SearchDistribution[];
}

const name = 'cmaMae';
/** An update needs two better samples and two worse ones. */
const LEAST_SAMPLES = 4;

/**
 * Covariance matrix adaptation MAP-annealing (CMA-MAE): fills an archive as {@link mapElites} does, but by
 * several runs of CMA-ES that follow the gains in it.
 *
 * A sample is ranked by how far it beats its cell's threshold, which starts at `baseline` and rises with each
 * such sample. A run that has converged starts again at a random elite. The options `ranking` and `restart`
 * replace those two rules. Choose it for real variables, above all if each feature depends on many of them.
 *
 * Source: Fontaine and Nikolaidis 2023. Cost: O(length²) for each sample.
 *
 * @example
 * ```ts
 * import { cmaMae, minimizing, reals, run } from 'allele';
 *
 * const algorithm = cmaMae({
 *   representation: reals({ length: 3, min: 0, max: 1 }),
 *   goal: minimizing,
 *   features: [{ min: 0, max: 1 }, { min: 0, max: 1 }],
 * });
 * const { population, state } = run(algorithm, {
 *   fitness: ([x, y, z]) => ({ value: (z - x * y) ** 2, features: [x, y] }),
 *   stop: { generations: 20 },
 * });
 * console.log(population.length, state?.coverage, state?.qdScore);
 * ```
 * @category Quality and diversity
 */
export function cmaMae<G extends FreeGenome, const R extends readonly FeatureRange[]>(
  options: CmaMaeOptions<G, R>,
): Algorithm<G, FeaturedFitness<Features<R>>, CmaMaeState<G, Features<R>>> {
  type F = FeaturedFitness<Features<R>>;
  type State = CmaMaeState<G, Features<R>>;
  interface Outcome {
    readonly emitter: number;
    readonly source: SearchDistribution;
    readonly draw: Sample;
    readonly member: Individual<G, F>;
  }
  interface Judged extends Pick<Outcome, 'source' | 'draw'> {
    readonly sample: EmitterSample<G, Features<R>>;
    readonly excess: number;
  }
  checkOptions(name, options, [
    ...archiveOptions(),
    'emitters',
    'offspringSize',
    'sigma',
    'learningRate',
    'diagonal',
    'ranking',
    'restart',
  ]);
  const { representation, emitters = 5, sigma = 0.05, learningRate = 0.05 } = options;
  const { layout, goal, offer } = readArchive(name, options);
  const { resolution, around, place } = boxSampler(name, representation, sigma, options.diagonal);
  checkInteger(name, 'emitters', emitters, 1, 1000);
  const { offspringSize = 20 * emitters } = options;
  checkMembers(name, 'offspringSize', offspringSize, representation, LEAST_SAMPLES * emitters);
  checkNumber(name, 'learningRate', learningRate, 0, 1);
  const { ranking, restart } = readEmitterRules<G, Features<R>>(name, options);
  const hasOwnRules = !!(options.ranking ?? options.restart);
  const populate = firstPopulation<G, F>(name, withAllInitial(options, goal));

  /** By how much a fitness beats its cell's threshold, which it then raises. */
  function improve(fitness: F, cell: number, thresholds: number[], baseline = 0): number {
    const gain = goal.score(fitness.value) - goal.score(baseline) - thresholds[cell];
    if (gain > 0 && gain < Infinity) thresholds[cell] += learningRate * gain;
    return gain;
  }

  /** The ranking orders feasible samples. The others follow by their violation, and failures come last. */
  const compare = (a: Judged, b: Judged): number =>
    a.excess === 0 && b.excess === 0
      ? ranking(a.sample, b.sample)
      : minimizing.compare(a.excess, b.excess);

  /** The distribution after its emitter's samples; undefined if the emitter must start again. */
  function learn(
    distribution: SearchDistribution,
    own: readonly Judged[],
  ): SearchDistribution | undefined {
    if (own.length < LEAST_SAMPLES) return distribution;
    const ranked = own.slice().sort(compare);
    const samples = ranked.map(({ sample }) => sample);
    const isFlat = compare(ranked[0], ranked[ranked.length - 1]) === 0;
    if (restart({ samples, isFlat, age: distribution.age, sigma: distribution.sigma }))
      return undefined;
    const draws = ranked.map(({ source, draw }) => seenFrom(distribution, source, draw));
    return adapt(distribution, draws, resolution);
  }

  function absorb(state: State, outcomes: readonly Outcome[], { random }: StepContext<F>): State {
    const archive = offer(
      state,
      outcomes.map(({ member }) => member),
    );
    // It costs a pass over the archive, and the default rules do not read it.
    const change = hasOwnRules
      ? archiveChange(layout, state.population, archive.population)
      : NO_CHANGE;
    // A checkpoint's thresholds are of no use in other cells.
    const thresholds =
      state.bars.length === layout.size ? state.bars.slice() : tabulateReals(layout.size, () => 0);
    const judged = outcomes.map(({ emitter, source, draw, member }): Judged => {
      const { genome, fitness } = member;
      const excess = excessOf(fitness);
      const cell = excess === 0 ? cellOf(layout, fitness.features) : -1;
      const improvement = cell < 0 ? 0 : improve(fitness, cell, thresholds, archive.baseline);
      const isElite = change.newElites.has(member);
      const isNew = change.newCells.has(cell);
      return {
        source,
        draw,
        excess,
        sample: { genome, fitness, emitter, improvement, isElite, isNew },
      };
    });
    const distributions = state.distributions.map((distribution, emitter) => {
      const own = judged.filter(({ sample }) => sample.emitter === emitter);
      return learn(distribution, own) ?? around(random.pick(archive.population).genome);
    });
    return { ...archive, bars: thresholds, distributions };
  }

  const takeIn = (state: State, members: State['population']): State => ({
    ...state,
    ...offer(state, members),
  });
  return withOwnState<G, F, State>(['bars', 'distributions', 'layout'], {
    name,
    goal,
    representation,
    takeIn,
    carryOver: takeIn,
    *start(context) {
      const archive = offer(undefined, yield* populate(context));
      const distributions = tabulate(emitters, () =>
        around(context.random.pick(archive.population).genome),
      );
      return { ...archive, bars: [], distributions };
    },
    ...inRounds<G, F, State, Outcome>({
      size: offspringSize,
      proposer:
        ({ distributions }) =>
        (turn, { random }) => {
          const emitter = turn % distributions.length;
          const source = distributions[emitter];
          const draw = drawSample(source, random);
          const genome = place(source, draw);
          return {
            genome,
            score: (fitness) => ({ emitter, source, draw, member: { genome, fitness } }),
          };
        },
      absorb,
    }),
    rescored: (state) => ({ ...state, ...offer(undefined, state.population), bars: [] }),
  });
}
