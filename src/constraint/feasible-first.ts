import type { Goal } from '../core/goal';
import { plainCost, toleranceGoal, type ConstrainedFitness } from './constrained-fitness';

/**
 * Deb's feasibility rules, as a goal: less violation wins, and the better value settles a tie.
 *
 * It needs no weights, and the best of a run is feasible if anything evaluated was. Minimising,
 * (value 9, violation 0) beats (1, 2), which beats (0, 5). A NaN violation, or a feasible NaN value,
 * ranks last. The order is not that of one number, so use selections that compare or rank, such as
 * {@link tournament}.
 *
 * Source: Deb 2000. Cost: O(1).
 *
 * @example
 * ```ts
 * import { evolve, feasibleFirst, minimizing, reals } from 'allele';
 *
 * const { best } = evolve({
 *   representation: reals({ length: 2, min: 0, max: 5 }),
 *   goal: feasibleFirst(minimizing),
 *   fitness: ([x, y]) => ({ value: x + y, violation: Math.max(0, 4 - x * y) }),
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness.value, best.fitness.violation);
 * ```
 * @category Constraints
 */
export function feasibleFirst(goal: Goal): Goal<ConstrainedFitness> {
  const cost = plainCost('feasibleFirst', goal);
  return toleranceGoal(`feasibleFirst(${goal.name})`, cost, 0);
}
