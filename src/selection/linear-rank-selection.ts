import { checkNumber, checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { sortByFitness } from '../core/ranking';
import { checkSelecting } from './contest';
import { rankWeights } from './weights';
import { spin } from './wheel';

/**
 * Options of {@link linearRankSelection}.
 *
 * @category Selections
 */
export interface LinearRankSelectionOptions {
  /** How many times as often as the average the best is drawn, from 1 to 2. Default: 1.8. */
  readonly pressure?: number;
}

/**
 * Linear rank selection: the chance of being drawn falls evenly from the best member to the worst.
 *
 * Only the order of fitnesses counts, and tied members have equal chances. With pressure 1.5, the
 * best, middle and worst of three are drawn with probability 1/2, 1/3 and 1/6.
 *
 * Source: Baker 1985. Cost: O(n log n), then O(1) for each parent.
 *
 * @example
 * ```ts
 * import { bits, evolve, linearRankSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: linearRankSelection({ pressure: 2 }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function linearRankSelection(options: LinearRankSelectionOptions = {}): GenericSelection {
  checkOptions('linearRankSelection', options, ['pressure']);
  const { pressure = 1.8 } = options;
  checkNumber('linearRankSelection', 'pressure', pressure, 1, 2);
  return (population, count, { random, goal }) => {
    checkSelecting('linearRankSelection', population, count);
    const ranked = sortByFitness(population, goal);
    const last = Math.max(1, ranked.length - 1);
    const weights = rankWeights(
      ranked,
      goal,
      (rank) => pressure / 2 - (pressure - 1) * (rank / last),
    );
    return spin(ranked, weights, count, random);
  };
}
