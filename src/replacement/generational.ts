import type { GenericReplacement } from '../core/operators';
import { checkPopulation, keepBest } from '../core/ranking';

/**
 * Generational replacement: the offspring replace all the parents.
 *
 * The best may be lost, which helps on noisy or changing problems: maximising, parents 9, 1 and
 * offspring 2, 3 give 2, 3. Of too many offspring the best are kept; if too few, the best parents stay.
 *
 * Source: Holland 1975. Cost: O(n) when the sizes match, otherwise O(n log n).
 *
 * @example
 * ```ts
 * import { bits, evolve, generational } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   replacement: generational(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Replacements
 */
export function generational(): GenericReplacement {
  return (parents, offspring, { goal }) => {
    checkPopulation('generational', parents);
    return keepBest(parents, parents.length - offspring.length, goal).concat(
      keepBest(offspring, parents.length, goal),
    );
  };
}
