import { checkNumber, checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { sortByFitness } from '../core/ranking';
import { checkSelecting } from './contest';
import { rankWeights } from './weights';
import { spin } from './wheel';

/**
 * Options of {@link exponentialRankSelection}.
 *
 * @category Selections
 */
export interface ExponentialRankSelectionOptions {
  /** Each rank's weight over that of the one before, from 0 to 1. Default: 1 - 3 / (n + 3), about as strong as a tournament of 3. */
  readonly base?: number;
}

/**
 * Exponential rank selection: each rank is drawn a fixed fraction as often as the one before.
 *
 * It reaches pressures that linear ranking cannot, and tied members have equal chances. With base
 * 0.5, the best, middle and worst of three are drawn with probability 4/7, 2/7 and 1/7.
 *
 * Source: analysed by Blickle and Thiele 1996. Cost: O(n log n), then O(1) for each parent.
 *
 * @example
 * ```ts
 * import { bits, evolve, exponentialRankSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: exponentialRankSelection({ base: 0.95 }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function exponentialRankSelection(
  options: ExponentialRankSelectionOptions = {},
): GenericSelection {
  checkOptions('exponentialRankSelection', options, ['base']);
  const { base } = options;
  if (base !== undefined) checkNumber('exponentialRankSelection', 'base', base, 0, 1);
  return (population, count, { random, goal }) => {
    checkSelecting('exponentialRankSelection', population, count);
    const ranked = sortByFitness(population, goal);
    const ratio = base ?? 1 - 3 / (ranked.length + 3);
    return spin(
      ranked,
      rankWeights(ranked, goal, (rank) => ratio ** rank),
      count,
      random,
    );
  };
}
