import type { Algorithm } from '../../core/algorithm';
import { minimizing } from '../../core/goal';
import { rank } from '../../multi-objective/non-dominated-sort';
import { survivalBy } from '../../multi-objective/survival/by-fronts';
import { byIndicator, indicatorFitness } from '../../multi-objective/survival/by-indicator';
import { contestBy } from '../../selection/contest';
import { tabulate } from '../../util/arrays';
import { assemblePareto, checkParetoOptions, type ParetoAlgorithmOptions } from './pareto-genetic';

/**
 * The indicator-based evolutionary algorithm (IBEA), which values a member by how much the others would
 * have to improve to match it.
 *
 * It converges fast with any number of objectives, but gathers at a front's knees and edges. Whole fronts
 * survive first, as in {@link nsga2}, which also settles constraints.
 *
 * Source: Zitzler and Künzli 2004, with the additive ε indicator. Cost: O(m n²) a generation.
 *
 * @example
 * ```ts
 * import { ibea, pareto, reals, run } from 'allele';
 *
 * const representation = reals({ length: 3, min: 0, max: 1 });
 * const goal = pareto(['minimize', 'minimize']);
 * const { front } = run(ibea({ representation, goal }), {
 *   fitness: ([x, y, z]) => [x + y * y, 1 - x + z * z],
 *   stop: { generations: 20 },
 * });
 * console.log(front.length, front[0]?.fitness);
 * ```
 * @category Algorithms
 */
export function ibea<G, F>(options: ParetoAlgorithmOptions<G, F>): Algorithm<G, F> {
  checkParetoOptions('ibea', options);
  const { goal } = options;
  return assemblePareto('ibea', options, {
    selection(population, count, { random }) {
      const scores = indicatorFitness(rank(population, goal, 1).points);
      const violations = population.map(({ fitness }) => goal.violation(fitness));
      const beats = (i: number, j: number): boolean =>
        (minimizing.compare(violations[i], violations[j]) || scores[j] - scores[i]) < 0;
      return tabulate(count, () => contestBy(population, 2, random, beats));
    },
    replacement: survivalBy('ibea', byIndicator),
  });
}
