import { checkOptions, checkPositive } from '../core/check';
import type { Goal } from '../core/goal';
import { penaltyGoal, plainCost, type ConstrainedFitness } from './constrained-fitness';

/**
 * Options of {@link staticPenalty}.
 *
 * @category Constraints
 */
export interface StaticPenaltyOptions {
  /** What one unit of violation costs, in units of the value. */
  readonly weight: number;
}

/**
 * A static penalty, as a goal: each unit of violation worsens the value by a fixed weight.
 *
 * Choose it for soft constraints, or for parts that need magnitudes, such as roulette or annealing.
 * Minimising with weight 3, (value 1, violation 2) counts as 7 and beats (9, 0), so the best of a
 * run may be infeasible if the weight is low.
 *
 * Cost: O(1).
 *
 * @example
 * ```ts
 * import { evolve, minimizing, reals, staticPenalty } from 'allele';
 *
 * const { best } = evolve({
 *   representation: reals({ length: 2, min: 0, max: 5 }),
 *   goal: staticPenalty(minimizing, { weight: 10 }),
 *   fitness: ([x, y]) => ({ value: x + y, violation: Math.max(0, 4 - x * y) }),
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Constraints
 */
export function staticPenalty(goal: Goal, options: StaticPenaltyOptions): Goal<ConstrainedFitness> {
  const cost = plainCost('staticPenalty', goal);
  checkOptions('staticPenalty', options, ['weight']);
  checkPositive('staticPenalty', 'weight', options.weight);
  return penaltyGoal(`staticPenalty(${goal.name}, ${options.weight})`, cost, options.weight);
}
