import { checkBoolean, checkNumber, checkOptions } from '../core/check';
import type { SelectionContext } from '../core/context';
import { minimizing } from '../core/goal';
import type { Individual, Population } from '../core/individual';
import { checkPopulation } from '../core/ranking';
import { feasibleCost, type ConstrainedFitness } from './constrained-fitness';

/**
 * Options of {@link stochasticRanking}.
 *
 * @category Constraints
 */
export interface StochasticRankingOptions {
  /** The chance that a comparison ignores violations; keep it below a half. Default: 0.45. */
  readonly probability?: number;
  /** Whether parents compete with the offspring; if not, they only make up a shortfall. Default: true. */
  readonly keepParents?: boolean;
}

/**
 * Stochastic ranking, as a replacement: a bubble sort in which each comparison ignores violations
 * with some probability.
 *
 * Infeasible members with good values stay in play, with no weight to tune. Use it with a
 * {@link feasibleFirst} goal. Probability 0 gives that goal's order, and 1 the order of values.
 *
 * Source: Runarsson and Yao 2000. Cost: O(n²) comparisons.
 *
 * @example
 * ```ts
 * import { evolve, feasibleFirst, minimizing, reals, stochasticRanking } from 'allele';
 *
 * const { best } = evolve({
 *   representation: reals({ length: 2, min: 0, max: 5 }),
 *   goal: feasibleFirst(minimizing),
 *   fitness: ([x, y]) => ({ value: x + y, violation: Math.max(0, 4 - x * y) }),
 *   replacement: stochasticRanking(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Constraints
 */
export function stochasticRanking(
  options: StochasticRankingOptions = {},
): <G>(
  parents: Population<G, ConstrainedFitness>,
  offspring: Population<G, ConstrainedFitness>,
  context: SelectionContext<ConstrainedFitness>,
) => Individual<G, ConstrainedFitness>[] {
  checkOptions('stochasticRanking', options, ['probability', 'keepParents']);
  const { probability = 0.45, keepParents = true } = options;
  checkNumber('stochasticRanking', 'probability', probability, 0, 1);
  checkBoolean('stochasticRanking', 'keepParents', keepParents);
  return (parents, offspring, { random, goal }) => {
    checkPopulation('stochasticRanking', parents);
    const cost = feasibleCost('stochasticRanking', goal);
    const isWorse = (a: ConstrainedFitness, b: ConstrainedFitness): boolean =>
      (a.violation > 0 || b.violation > 0) && random.chance(probability)
        ? minimizing.compare(cost(a.value), cost(b.value)) > 0
        : goal.compare(a, b) > 0;
    const shortfall = Math.max(0, parents.length - offspring.length);
    const ranked = offspring.concat(keepParents ? parents : parents.slice(0, shortfall));
    for (let sweep = 0, swapped = true; swapped && sweep < ranked.length; sweep++) {
      swapped = false;
      for (let i = 1; i < ranked.length; i++) {
        if (!isWorse(ranked[i - 1].fitness, ranked[i].fitness)) continue;
        [ranked[i - 1], ranked[i]] = [ranked[i], ranked[i - 1]];
        swapped = true;
      }
    }
    return ranked.slice(0, parents.length);
  };
}
