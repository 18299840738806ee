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
import {
  archiveOptions,
  readArchive,
  withAllInitial,
  type ArchiveOptions,
  type Features,
} from './archive-options';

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
   * How far a cell's bar rises towards each value that clears it. Near 0 the searches dwell on the best
   * cells, and at 1 they hurry to empty ones. Default: 0.05.
   */
  readonly learningRate?: number;
  /** As in {@link cmaEs}. Default: true from 200 genes on. */
  readonly diagonal?: boolean;
}

/**
 * The state of {@link cmaMae}.
 *
 * @category Quality and diversity
 */
export interface CmaMaeState<G, B = readonly number[]> extends EliteArchive<G, B> {
  /** For each cell, by how much a value must beat the baseline to count as a gain there. */
  readonly bars: readonly number[];
  readonly distributions: readonly SearchDistribution[];
}

const name = 'cmaMae';

/**
 * Covariance matrix adaptation MAP-annealing (CMA-MAE): fills an archive as {@link mapElites} does, but by
 * several runs of CMA-ES that follow the gains in it.
 *
 * A sample is ranked by how far it clears its cell's bar, which starts at `baseline` and rises with each
 * such sample. A run that has converged starts again at a random elite. Choose it for real variables,
 * above all if each feature depends on many of them.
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
    readonly sample: Sample;
    readonly member: Individual<G, F>;
  }
  checkOptions(name, options, [
    ...archiveOptions(),
    'emitters',
    'offspringSize',
    'sigma',
    'learningRate',
    'diagonal',
  ]);
  const { representation, emitters = 5, sigma = 0.05, learningRate = 0.05 } = options;
  const { layout, goal, offer } = readArchive(name, options);
  const { resolution, around, place } = boxSampler(name, representation, sigma, options.diagonal);
  checkInteger(name, 'emitters', emitters, 1, 1000);
  const { offspringSize = 20 * emitters } = options;
  checkMembers(name, 'offspringSize', offspringSize, representation, 4 * emitters);
  checkNumber(name, 'learningRate', learningRate, 0, 1);
  const populate = firstPopulation<G, F>(name, withAllInitial(options, goal));

  /** By how much a fitness clears its cell's bar, which it then raises. */
  function clear(fitness: F, bars: number[], baseline = 0): number {
    if (excessOf(fitness) !== 0) return 0;
    const cell = cellOf(layout, fitness.features);
    const gain = goal.score(fitness.value) - goal.score(baseline) - bars[cell];
    if (gain > 0 && gain < Infinity) bars[cell] += learningRate * gain;
    return gain;
  }

  function absorb(state: State, outcomes: readonly Outcome[], { random }: StepContext<F>): State {
    const archive = offer(
      state,
      outcomes.map(({ member }) => member),
    );
    // A checkpoint's bars are of no use in other cells.
    const bars =
      state.bars.length === layout.size ? state.bars.slice() : tabulateReals(layout.size, () => 0);
    const judged = outcomes.map((outcome) => {
      const { fitness } = outcome.member;
      return { outcome, excess: excessOf(fitness), gain: clear(fitness, bars, archive.baseline) };
    });
    judged.sort(
      (a, b) => minimizing.compare(a.excess, b.excess) || minimizing.compare(b.gain, a.gain),
    );
    const distributions = state.distributions.map((distribution, emitter) => {
      const own = judged.filter(({ outcome }) => outcome.emitter === emitter);
      if (own.length < 4) return distribution;
      const [first, last] = [own[0], own[own.length - 1]];
      const isFlat = first.gain === last.gain && Object.is(first.excess, last.excess);
      const samples = own.map(({ outcome }) =>
        seenFrom(distribution, outcome.source, outcome.sample),
      );
      return (
        (!isFlat && adapt(distribution, samples, resolution)) ||
        around(random.pick(archive.population).genome)
      );
    });
    return { ...archive, bars, distributions };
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
          const sample = drawSample(source, random);
          const genome = place(source, sample);
          return {
            genome,
            score: (fitness) => ({ emitter, source, sample, member: { genome, fitness } }),
          };
        },
      absorb,
    }),
    rescored: (state) => ({ ...state, ...offer(undefined, state.population), bars: [] }),
  });
}
