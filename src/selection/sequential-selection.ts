import { tabulate } from '../util/arrays';
import { checkBoolean, checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { checkSelecting } from './contest';
import { inRounds } from './rounds';

/**
 * Options of {@link sequentialSelection}.
 *
 * @category Selections
 */
export interface SequentialSelectionOptions {
  /** Whether each round is in a new random order, rather than the population's. Default: true. */
  readonly shuffle?: boolean;
}

/**
 * Sequential selection: every member is a parent once before any is twice.
 *
 * It has no pressure and no sampling noise, which suits crowding and family replacement. Without
 * shuffling, five parents from a, b, c are a, b, c, a, b.
 *
 * Cost: O(1) for each parent.
 *
 * @example
 * ```ts
 * import { bits, evolve, familyReplacement, sequentialSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: sequentialSelection(),
 *   replacement: familyReplacement(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function sequentialSelection(options: SequentialSelectionOptions = {}): GenericSelection {
  checkOptions('sequentialSelection', options, ['shuffle']);
  const { shuffle = true } = options;
  checkBoolean('sequentialSelection', 'shuffle', shuffle);
  return (population, count, { random }) => {
    checkSelecting('sequentialSelection', population, count);
    return shuffle
      ? inRounds(population, count, random)
      : tabulate(count, (i) => population[i % population.length]);
  };
}
