import { refuse } from '../core/check';
import { checkGoal, costOf, minimizing, type Goal } from '../core/goal';

/**
 * The fitness of a genome that may break constraints.
 *
 * @category Constraints
 */
export interface ConstrainedFitness<V = number> {
  /** The objective in your own units, or a tuple of several. */
  readonly value: V;
  /** By how much the constraints are broken in all. Zero or less is feasible. */
  readonly violation: number;
}

/** The cost of an objective value: lower is better. */
export type ValueCost = (value: number) => number;

const validate = (fitness: unknown): string | undefined => {
  const { value, violation } = (fitness ?? {}) as Partial<ConstrainedFitness>;
  const isValid = typeof value === 'number' && typeof violation === 'number';
  return isValid ? undefined : 'a record { value, violation } of two numbers';
};

function constrainedGoal(
  name: string,
  order: Pick<Goal<ConstrainedFitness>, 'compare' | 'cost' | 'gain'>,
): Goal<ConstrainedFitness> {
  const failed = { value: NaN, violation: NaN };
  return { name, ...order, validate, failed, value: (fitness) => fitness.value };
}

/** Orders by violation, counting any up to `level` as none, and then by value. */
export function toleranceGoal(
  name: string,
  cost: ValueCost,
  level: number,
): Goal<ConstrainedFitness> {
  const { compare } = minimizing;
  const excess = ({ value, violation }: ConstrainedFitness): number =>
    violation <= level ? (Number.isNaN(value) ? NaN : 0) : violation;
  return constrainedGoal(name, {
    compare: (a, b) => compare(excess(a), excess(b)) || compare(cost(a.value), cost(b.value)),
    gain: ([a], [b]) =>
      compare(excess(a), excess(b))
        ? Infinity
        : Math.abs(compare(a.value, b.value) && a.value - b.value),
  });
}

/** Orders by value, worsened by `weight` for each unit of violation. */
export function penaltyGoal(
  name: string,
  valueCost: ValueCost,
  weight: number,
): Goal<ConstrainedFitness> {
  const cost = ({ value, violation }: ConstrainedFitness): number =>
    valueCost(value) + weight * Math.max(0, violation);
  return constrainedGoal(name, { cost, compare: (a, b) => minimizing.compare(cost(a), cost(b)) });
}

/** The cost of a value under a goal on plain numbers. */
export function plainCost(caller: string, goal: Goal): ValueCost {
  checkGoal(caller, goal);
  if (goal.validate(0)) refuse(caller, 'goal', 'minimizing or maximizing', goal.name);
  return costOf(caller, goal);
}

/** The cost of a value under a goal on constrained fitnesses, whose direction it asks. */
export function feasibleCost(caller: string, goal: Goal<ConstrainedFitness>): ValueCost {
  const zero = { value: 0, violation: 0 };
  if (goal.validate(zero)) {
    refuse(caller, 'the goal', 'feasibleFirst(minimizing) or feasibleFirst(maximizing)', goal.name);
  }
  const sign = Math.sign(goal.compare({ value: 1, violation: 0 }, zero));
  return (value) => sign * value;
}
