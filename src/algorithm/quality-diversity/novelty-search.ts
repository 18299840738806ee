import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { checkBoolean, checkInteger, checkNumber, checkOptions } from '../../core/check';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import type { Distance } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { euclideanDistance } from '../../distance/euclidean-distance';
import { constrainedPareto } from '../../multi-objective/pareto';
import { nsga2Survival } from '../../multi-objective/survival/nsga2-survival';
import { cellLayout, type CellLayout, type FeatureRange } from '../../quality-diversity/cells';
import { archivist, tally, worstValue } from '../../quality-diversity/elite-archive';
import {
  excessOf,
  featuredGoal,
  type FeaturedFitness,
  type FeaturedGoal,
} from '../../quality-diversity/featured-goal';
import { localScores } from '../../quality-diversity/local-scores';
import { spacedArchivist } from '../../quality-diversity/spaced-archive';
import { checkedDistance } from '../../replacement/by-distance/checked-distance';
import type { Vector } from '../../util/vectors';
import { bredRounds } from '../stage/bred-rounds';
import { variationOptions, type VariationOptions } from '../stage/breeder';
import {
  firstPopulation,
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';

/**
 * Options of {@link noveltySearch}. `populationSize` is the number of explorers.
 *
 * @category Quality and diversity
 */
export interface NoveltySearchOptions<G, B = readonly number[]>
  extends
    Omit<PopulationOptions<G, FeaturedFitness<B>>, 'goal'>,
    VariationOptions<G, FeaturedFitness<B>> {
  /** `maximizing` or `minimizing`, for the fitness's `value`. */
  readonly goal: Goal;
  /** Between two fitnesses' `features`, which may be anything, the genomes too. Default: `euclideanDistance()`. */
  readonly distance?: Distance<B>;
  /** How many nearest members a genome is compared with. Default: 15. */
  readonly neighbourhoodSize?: number;
  /** Also rewards beating those neighbours. Without it, the explorers seek novelty alone. Default: true. */
  readonly competition?: boolean;
  /** The most members of the archive. Default: 400. */
  readonly archiveSize?: number;
  /** A grid over numeric features, which serves only to measure and plot the archive. */
  readonly features?: readonly FeatureRange[];
  /** The value that adds nothing to the QD score. Default: the worst of the first genomes. */
  readonly baseline?: number;
}

/**
 * The state of {@link noveltySearch}. Its population is the archive: good genomes that lie apart.
 *
 * @category Quality and diversity
 */
export interface NoveltySearchState<G, B = readonly number[]> extends AlgorithmState<
  G,
  FeaturedFitness<B>
> {
  /** The genomes that breed. */
  readonly explorers: Population<G, FeaturedFitness<B>>;
  /** How far a genome must be from all members of the archive to join them. */
  readonly radius: number;
  /** As in {@link EliteArchive}, on the grid of the option `features`; undefined without it. */
  readonly coverage: number | undefined;
  /** As in {@link EliteArchive}; without a grid, the sum is over the whole archive. */
  readonly qdScore: number;
  readonly baseline: number | undefined;
  readonly layout: CellLayout | undefined;
}

const name = 'noveltySearch';

/**
 * Novelty search with local competition (NSLC): rewards a genome for being unlike those seen before, and
 * for beating those most like it.
 *
 * Choose it over {@link mapElites} if the features have no known ranges, or are not numbers: it needs only
 * a distance between them, such as {@link hammingDistance} or {@link brokenPairsDistance}. The fitness is
 * `{ value, features }`, and the result's `population` is the archive.
 *
 * Source: Lehman and Stanley 2011. Cost: a distance from each explorer and child to every member.
 *
 * @example
 * ```ts
 * import { bits, hammingDistance, maximizing, noveltySearch, run } from 'allele';
 *
 * const algorithm = noveltySearch({ representation: bits(20), goal: maximizing, distance: hammingDistance(), archiveSize: 8 });
 * const { population } = run(algorithm, {
 *   fitness: (genome) => ({ value: genome.filter((bit, i) => bit !== genome[i + 1]).length, features: genome }),
 *   stop: { generations: 20 },
 * });
 * for (const { genome, fitness } of population) console.log(genome.join(''), fitness.value);
 * ```
 * @category Quality and diversity
 */
export function noveltySearch<G, B = readonly number[]>(
  options: NoveltySearchOptions<G, B>,
): Algorithm<G, FeaturedFitness<B>, NoveltySearchState<G, B>> {
  type F = FeaturedFitness<B>;
  type State = NoveltySearchState<G, B>;
  const own = [
    'distance',
    'neighbourhoodSize',
    'competition',
    'archiveSize',
    'features',
    'baseline',
  ];
  checkOptions(name, options, [...populationOptions, ...variationOptions, ...own]);
  const { representation, populationSize = POPULATION_SIZE, features } = options;
  const { neighbourhoodSize = 15, competition = true, archiveSize = 400 } = options;
  const distance = checkedDistance(
    name,
    options.distance ?? (euclideanDistance() as Distance<unknown>),
  );
  checkInteger(name, 'neighbourhoodSize', neighbourhoodSize, 1);
  checkBoolean(name, 'competition', competition);
  checkInteger(name, 'archiveSize', archiveSize, 1, 20_000);
  if (options.baseline !== undefined) checkNumber(name, 'baseline', options.baseline);
  const layout = features === undefined ? undefined : cellLayout(name, features);
  const goal = featuredGoal<B>(name, options.goal, features?.length);
  const populate = firstPopulation<G, F>(name, { ...options, goal });
  const offer = spacedArchivist<G, B>(goal, distance, archiveSize);
  const onGrid =
    layout && archivist<G, B & Vector>(layout, goal as FeaturedGoal<B & Vector>, options.baseline);
  const twoWays = constrainedPareto(['maximize', 'maximize']);

  function measured(
    old: Pick<State, 'population' | 'radius' | 'baseline'>,
    members: Population<G, F>,
  ): Omit<State, 'explorers'> {
    const { population, radius } = offer(old, members);
    const baseline = options.baseline ?? old.baseline ?? worstValue(members, goal);
    const grid = onGrid?.(
      { population: population as Population<G, FeaturedFitness<B & Vector>>, baseline },
      [],
    );
    const { qdScore } = grid ?? tally(population, baseline, goal);
    return { population, radius, coverage: grid?.coverage, qdScore, baseline, layout };
  }

  /** The explorers that stay are chosen as in NSGA-II, by novelty and by wins. */
  function absorb(state: State, children: Population<G, F>): State {
    const rivals = state.explorers.concat(children);
    const scores = localScores(rivals, state.population, neighbourhoodSize, distance, goal);
    const ranked = rivals.map((genome, i) => {
      const value = [scores[i].novelty, competition ? scores[i].wins : 0] as const;
      return { genome, fitness: { value, violation: excessOf(genome.fitness) } };
    });
    const { length } = state.explorers;
    const kept = nsga2Survival()(ranked.slice(0, length), ranked.slice(length), { goal: twoWays });
    return { ...measured(state, children), explorers: kept.map(({ genome }) => genome) };
  }

  return withOwnState<G, F, State>(['explorers', 'radius'], {
    name,
    populationSize,
    goal,
    representation,
    takeIn: absorb,
    carryOver: absorb,
    *start(context) {
      const explorers = yield* populate(context);
      return {
        ...measured({ population: [], radius: 0, baseline: undefined }, explorers),
        explorers,
      };
    },
    ...bredRounds<G, F, State>(
      name,
      { ...options, offspringSize: populationSize },
      ({ explorers }) => explorers,
      absorb,
    ),
    // The features may be on another scale now, so the radius is found anew.
    rescored: ({ population, explorers }) => ({
      ...measured({ population: [], radius: 0, baseline: undefined }, population),
      explorers,
    }),
  });
}
