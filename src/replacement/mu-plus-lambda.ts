import type { GenericReplacement } from '../core/operators';
import { checkPopulation, sortByFitness } from '../core/ranking';

/**
 * (μ + λ) replacement: the best of parents and offspring together survive.
 *
 * It converges fast and never loses ground: maximising, parents 9, 5 and offspring 2, 7 give 9, 7.
 * A child wins a tie with a parent, so the population can drift on a plateau.
 *
 * Source: Schwefel 1977. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { bits, evolve, muPlusLambda } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   replacement: muPlusLambda(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Replacements
 */
export function muPlusLambda(): GenericReplacement {
  return (parents, offspring, { goal }) => {
    checkPopulation('muPlusLambda', parents);
    return sortByFitness(offspring.concat(parents), goal).slice(0, parents.length);
  };
}
