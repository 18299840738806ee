import type { Goal } from '../core/goal';
import { feasibleCost, type ConstrainedFitness } from './constrained-fitness';

/** Reads a fitness as a cost and an excess over the constraints, which is 0 if it is feasible or there are none. */
export interface FitnessReader<F> {
  readonly cost: (fitness: F) => number;
  readonly excess: (fitness: F) => number;
}

/** True for a goal such as `feasibleFirst`, whose order is that of no single number. */
export const isFeasibleFirst = <F>(goal: Goal<F>): boolean =>
  !goal.cost && !goal.front && goal.validate({ value: 0, violation: 0 }) === undefined;

/** Undefined if the goal gives only an order, and no size to a difference. */
export function fitnessReader<F>(goal: Goal<F>): FitnessReader<F> | undefined {
  if (goal.cost) return { cost: goal.cost, excess: () => 0 };
  if (!isFeasibleFirst(goal)) return undefined;
  const valueCost = feasibleCost(goal.name, goal as unknown as Goal<ConstrainedFitness>);
  return {
    cost: (fitness) => valueCost((fitness as ConstrainedFitness).value),
    excess: (fitness) => Math.max(0, (fitness as ConstrainedFitness).violation),
  };
}
