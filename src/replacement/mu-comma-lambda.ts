import { checkInteger } from '../core/check';
import type { GenericReplacement } from '../core/operators';
import { checkPopulation, keepBest } from '../core/ranking';

/**
 * (μ, λ) replacement: the best offspring survive, and no parent does.
 *
 * Choose it with self-adaptive mutation, and an `offspringSize` several times the population.
 * Maximising, parents 9, 5 and offspring 2, 7, 4 give 7, 4.
 *
 * Source: Schwefel 1977. Cost: O(λ log λ).
 *
 * @example
 * ```ts
 * import { bits, evolve, muCommaLambda } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   populationSize: 10,
 *   offspringSize: 70,
 *   replacement: muCommaLambda(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @throws If there are fewer offspring than parents.
 * @category Replacements
 */
export function muCommaLambda(): GenericReplacement {
  return (parents, offspring, { goal }) => {
    checkPopulation('muCommaLambda', parents);
    checkInteger('muCommaLambda', 'the number of offspring', offspring.length, parents.length);
    return keepBest(offspring, parents.length, goal);
  };
}
