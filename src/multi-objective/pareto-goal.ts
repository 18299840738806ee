import { checkOneOf, refuse } from '../core/check';
import type { Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';
import type { ObjectiveVector } from './dominance';

/**
 * Whether lower or higher values of an objective are better.
 *
 * @category Several objectives
 */
export type Direction = 'minimize' | 'maximize';

/**
 * A goal of several objectives, which compares by dominance. Make one with {@link pareto} or
 * {@link constrainedPareto}.
 *
 * @category Several objectives
 */
export interface ParetoGoal<F = ObjectiveVector> extends Goal<F> {
  /** The direction of each objective. */
  readonly directions: readonly Direction[];
  /** The objectives in the user's units. */
  readonly objectives: (fitness: F) => ObjectiveVector;
  /** The objectives with the maximised ones negated, so that lower is always better. */
  readonly costs: (fitness: F) => ObjectiveVector;
  /** 0 if feasible, above 0 if not, and NaN if the evaluation failed. */
  readonly violation: (fitness: F) => number;
  /** The members that no other dominates, best first in the first objective. Ties all stay. */
  readonly front: <G>(population: Population<G, F>) => Individual<G, F>[];
}

export function checkParetoGoal<F>(caller: string, goal: Goal<F>): asserts goal is ParetoGoal<F> {
  if (!(goal as Partial<ParetoGoal<F>> | undefined)?.costs) {
    refuse(caller, 'goal', "one such as pareto(['minimize', 'maximize'])", goal?.name ?? goal);
  }
}

export function checkDirections(caller: string, directions: unknown, least: number): void {
  if (!Array.isArray(directions) || directions.length < least) {
    refuse(caller, 'directions', `an array of at least ${least}, one per objective`, directions);
  }
  for (let k = 0; k < directions.length; k++) {
    checkOneOf(caller, `directions[${k}]`, directions[k], ['minimize', 'maximize']);
  }
}

/** Makes the function that negates the maximised objectives. It copies only if there are any. */
export function toCosts(
  directions: readonly Direction[],
): (point: ObjectiveVector) => ObjectiveVector {
  if (!directions.includes('maximize')) return (point) => point;
  return (point) => point.map((value, k) => (directions[k] === 'maximize' ? -value : value));
}
