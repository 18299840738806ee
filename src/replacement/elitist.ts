import { checkInteger, checkOptions, refuse } from '../core/check';
import type { GenericReplacement } from '../core/operators';
import { checkPopulation, keepBest } from '../core/ranking';

/**
 * Options of {@link elitist}.
 *
 * @category Replacements
 */
export interface ElitistOptions {
  /** How many of the best parents survive. Default: 1. */
  readonly count?: number;
}

/**
 * Elitist replacement: the best parents survive, and the best offspring fill the other places.
 *
 * With one elite or more, the best fitness never worsens. If offspring are too few, more parents
 * stay. Maximising with one elite, parents 9, 1 and offspring 2, 3 give 9, 3.
 *
 * Source: De Jong 1975. Cost: O(n) for one elite, otherwise O(n log n).
 *
 * @example
 * ```ts
 * import { bits, elitist, evolve } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   replacement: elitist({ count: 5 }),
 * });
 * console.log(best.fitness);
 * ```
 * @throws If there are more elites than parents.
 * @category Replacements
 */
export function elitist(options: ElitistOptions = {}): GenericReplacement {
  checkOptions('elitist', options, ['count']);
  const { count = 1 } = options;
  checkInteger('elitist', 'count', count);
  return (parents, offspring, { goal }) => {
    checkPopulation('elitist', parents);
    const size = parents.length;
    if (count > size) refuse('elitist', 'count', `at most the population size, ${size}`, count);
    const elites = keepBest(parents, Math.max(count, size - offspring.length), goal);
    return elites.concat(keepBest(offspring, size - elites.length, goal));
  };
}
