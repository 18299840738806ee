import { checkFunction, checkOptions } from '../../core/check';
import { costOf } from '../../core/goal';
import type { Distance } from '../../core/operators';
import { checkPopulation } from '../../core/ranking';
import { parentSlots } from '../parent-slots';
import { checkedDistance } from './checked-distance';
import type { DistanceReplacement } from './distance-replacement';
import { featureEntropy, quadraticEntropy } from './entropy-tracker';

/**
 * Options of {@link entropyPreserving}.
 *
 * @category Replacements
 */
export interface EntropyPreservingOptions<G> {
  /** How far apart two genomes are. A child belongs to its nearer parent. */
  readonly distance: Distance<G>;
  /**
   * A genome's parts, such as a tour's edges, whose Shannon entropy is to be kept. Default: keep the
   * mean distance between members, which is Rao's quadratic entropy.
   */
  readonly features?: (genome: G) => Iterable<string | number>;
}

/** What a child would gain in cost over its parent, and how it would change the entropy. */
export interface Trade {
  readonly gain: number;
  readonly change: number;
}

/** The best trade: the greatest gain that loses no entropy, or else the most gain for each unit lost. */
export function bestTrade<T extends Trade>(trades: readonly T[]): T {
  const worth = ({ gain, change }: Trade): number => (change < 0 ? gain / -change : gain);
  const free = trades.filter(({ change }) => !(change < 0));
  return (free.length ? free : trades).reduce((a, b) => (worth(b) > worth(a) ? b : a));
}

/**
 * Entropy-preserving replacement: of the children that beat a parent, the one that gains most for the
 * diversity it costs takes its place.
 *
 * Give each parent several children, by `offspringSize` and {@link sequentialSelection}. Of children
 * with (gain, change in entropy) of (10, -2), (6, -0.5) and (1, 0), the third is preferred, then the
 * second. No place ever worsens.
 *
 * Source: Nagata 2006. Cost: O(n) distances for each improving child, or with `features` two distances
 * and its features.
 *
 * @example
 * ```ts
 * import { entropyPreserving, euclideanDistance, evolve, reals, sequentialSelection } from 'allele';
 *
 * const { population } = evolve({
 *   representation: reals({ length: 1, min: 0, max: 1 }),
 *   maximize: ([x]) => Math.sin(5 * Math.PI * x) ** 6,
 *   selection: sequentialSelection(),
 *   offspringSize: 300,
 *   replacement: entropyPreserving({ distance: euclideanDistance() }),
 *   stop: { generations: 10 },
 * });
 * console.log(new Set(population.map(({ genome }) => genome[0].toFixed(1))));
 * ```
 * @category Replacements
 */
export function entropyPreserving<G>(options: EntropyPreservingOptions<G>): DistanceReplacement<G> {
  const caller = 'entropyPreserving';
  checkOptions(caller, options, ['distance', 'features']);
  const distance = checkedDistance(caller, options.distance);
  const { features } = options;
  if (features !== undefined) checkFunction(caller, 'features', features);
  return (parents, offspring, context) => {
    checkPopulation(caller, parents);
    const cost = costOf(caller, context.goal);
    const families = parents.map(() => offspring.slice(0, 0));
    parentSlots(parents, offspring, context).forEach(([a, b], i) => {
      const { genome, fitness } = offspring[i];
      const slot =
        distance(genome, parents[a].genome) <= distance(genome, parents[b].genome) ? a : b;
      if (context.goal.compare(fitness, parents[slot].fitness) < 0)
        families[slot].push(offspring[i]);
    });
    const genomes = parents.map(({ genome }): G => genome);
    const entropy = features
      ? featureEntropy(genomes, features)
      : quadraticEntropy(genomes, distance);
    return parents.map((parent, slot) => {
      if (!families[slot].length) return parent;
      const trades = families[slot].map((child) => ({
        child,
        gain: cost(parent.fitness) - cost(child.fitness),
        change: entropy.change(slot, child.genome),
      }));
      const { child } = bestTrade(trades);
      entropy.replace(slot, child.genome);
      return child;
    });
  };
}
