import { checkNumber } from '../../core/check';
import type { Goal } from '../../core/goal';
import { cellLayout, type CellLayout, type FeatureRange } from '../../quality-diversity/cells';
import { archivist } from '../../quality-diversity/elite-archive';
import {
  featuredGoal,
  type FeaturedFitness,
  type FeaturedGoal,
} from '../../quality-diversity/featured-goal';
import {
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';

/**
 * A tuple with one number for each of the features `R`.
 *
 * @category Quality and diversity
 */
export type Features<R extends readonly FeatureRange[]> = {
  readonly [K in keyof R]: number;
} & readonly number[];

/**
 * The options that {@link mapElites} and {@link cmaMae} share. `populationSize` is the number of first genomes.
 *
 * @category Quality and diversity
 */
export interface ArchiveOptions<G, R extends readonly FeatureRange[]> extends Omit<
  PopulationOptions<G, FeaturedFitness<Features<R>>>,
  'goal'
> {
  /** `maximizing` or `minimizing`, for the fitness's `value`. */
  readonly goal: Goal;
  /** The range of each number in the fitness's `features`. */
  readonly features: R;
  /** Parts the space into this many Voronoi cells and not into a grid, which suits many features. */
  readonly voronoiCells?: number;
  /** The value that adds nothing to the QD score. Give it if you compare runs. Default: the worst of the first genomes. */
  readonly baseline?: number;
}

export const archiveOptions = (): string[] => [
  ...populationOptions,
  'features',
  'voronoiCells',
  'baseline',
];

export function readArchive<G, R extends readonly FeatureRange[]>(
  caller: string,
  { features, voronoiCells, baseline, goal: plain }: ArchiveOptions<G, R>,
): {
  layout: CellLayout;
  goal: FeaturedGoal<Features<R>>;
  offer: ReturnType<typeof archivist<G, Features<R>>>;
} {
  const layout = cellLayout(caller, features, voronoiCells);
  const goal = featuredGoal<Features<R>>(caller, plain, features.length);
  if (baseline !== undefined) checkNumber(caller, 'baseline', baseline);
  return { layout, goal, offer: archivist(layout, goal, baseline) };
}

/** The options of the first population. An archive takes all the `initial` members, not just the best. */
export function withAllInitial<G, F>(
  options: Omit<PopulationOptions<G, F>, 'goal'>,
  goal: Goal<F>,
): PopulationOptions<G, F> {
  const { representation, initial } = options;
  const {
    populationSize = Math.max(POPULATION_SIZE, Array.isArray(initial) ? initial.length : 0),
  } = options;
  return { representation, goal, initial, populationSize };
}
