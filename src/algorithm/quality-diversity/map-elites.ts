import type { Algorithm } from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Population } from '../../core/individual';
import type { Selection } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import type { FeatureRange } from '../../quality-diversity/cells';
import type { EliteArchive } from '../../quality-diversity/elite-archive';
import type { FeaturedFitness } from '../../quality-diversity/featured-goal';
import { bredRounds } from '../stage/bred-rounds';
import { variationOptions, type VariationOptions } from '../stage/breeder';
import { firstPopulation } from '../stage/first-population';
import {
  archiveOptions,
  readArchive,
  withAllInitial,
  type ArchiveOptions,
  type Features,
} from './archive-options';

/**
 * Options of {@link mapElites}.
 *
 * @category Quality and diversity
 */
export interface MapElitesOptions<G, R extends readonly FeatureRange[]>
  extends ArchiveOptions<G, R>, VariationOptions<G, FeaturedFitness<Features<R>>> {
  /** Draws parents from the archive. Default: `uniformSelection()`. */
  readonly selection?: NoInfer<
    Selection<G, FeaturedFitness<Features<R>>, OperatorContext<G, FeaturedFitness<Features<R>>>>
  >;
  /** Children made each generation. Default: 100. */
  readonly offspringSize?: number;
}

/**
 * MAP-Elites: finds the best genome of every kind. It parts the space of features into cells, keeps the
 * best genome of each, and breeds from those.
 *
 * The fitness is `{ value, features }`. The result's `population` is the archive, and its `state` has the
 * coverage and the QD score. It suits any representation. For reals, try {@link isoLineCrossover}.
 *
 * Source: Mouret and Clune 2015; Voronoi cells from Vassiliades, Chatzilygeroudis and Mouret 2018. Cost:
 * O(archive) a generation, so raise `offspringSize` for tens of thousands of cells.
 *
 * @example
 * ```ts
 * import { mapElites, minimizing, reals, run } from 'allele';
 *
 * const algorithm = mapElites({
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
export function mapElites<G, const R extends readonly FeatureRange[]>(
  options: MapElitesOptions<G, R>,
): Algorithm<G, FeaturedFitness<Features<R>>, EliteArchive<G, Features<R>>> {
  const name = 'mapElites';
  type F = FeaturedFitness<Features<R>>;
  type State = EliteArchive<G, Features<R>>;
  checkOptions(name, options, [
    ...archiveOptions(),
    ...variationOptions,
    'selection',
    'offspringSize',
  ]);
  const { goal, offer } = readArchive(name, options);
  const populate = firstPopulation<G, F>(name, withAllInitial(options, goal));
  const parentsOf = ({ population }: State): Population<G, F> => population;
  return withOwnState<G, F, State>(['coverage', 'qdScore', 'layout'], {
    name,
    goal,
    representation: options.representation,
    takeIn: offer,
    carryOver: offer,
    *start(context) {
      return offer(undefined, yield* populate(context));
    },
    ...bredRounds<G, F, State>(name, options, parentsOf, offer),
    rescored: ({ population }) => offer(undefined, population),
  });
}
