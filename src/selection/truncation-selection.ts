import { checkNumber, checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { keepBest } from '../core/ranking';
import { checkSelecting } from './contest';
import { inRounds } from './rounds';
import { shareOf } from './share';

/**
 * Options of {@link truncationSelection}.
 *
 * @category Selections
 */
export interface TruncationSelectionOptions {
  /** The share of the population that breeds, rounded up to at least one member. Default: 0.5. */
  readonly share?: number;
}

/**
 * Truncation selection: only the best share of the population breeds, all equally often.
 *
 * Minimising 4, 1, 3, 2 with share 0.5, four parents are 1 and 2 twice each, in random order.
 *
 * Source: Mühlenbein and Schlierkamp-Voosen 1993. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { bits, evolve, truncationSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: truncationSelection({ share: 0.3 }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function truncationSelection(options: TruncationSelectionOptions = {}): GenericSelection {
  checkOptions('truncationSelection', options, ['share']);
  const { share = 0.5 } = options;
  checkNumber('truncationSelection', 'share', share, 0, 1);
  return (population, count, { random, goal }) => {
    checkSelecting('truncationSelection', population, count);
    return inRounds(keepBest(population, shareOf(population.length, share), goal), count, random);
  };
}
