import { indices } from '../../util/arrays';
import { minimizing } from '../../core/goal';
import type { Population } from '../../core/individual';
import {
  extent,
  squaredDistance,
  type ObjectiveVector,
  type Points,
} from '../../multi-objective/dominance';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import type { Scalarization } from '../../multi-objective/scalarization';

/** For each direction, the `count` nearest, itself first. */
export function nearestDirections(directions: Points, count: number): number[][] {
  return directions.map((direction) => {
    const distances = directions.map((other) => squaredDistance(direction, other));
    return indices(directions.length)
      .sort((i, j) => distances[i] - distances[j])
      .slice(0, count);
  });
}

/** The least costs among the feasible members and the ideal point so far, if there is either. */
export function lowerIdeal<F>(
  ideal: ObjectiveVector | undefined,
  members: Population<unknown, F>,
  goal: ParetoGoal<F>,
): ObjectiveVector | undefined {
  const points = members
    .filter(({ fitness }) => goal.violation(fitness) === 0)
    .map(({ fitness }) => goal.costs(fitness))
    .filter((point) => point.every(Number.isFinite));
  if (ideal) points.push(ideal);
  return points.length ? extent(points).low : undefined;
}

/** Makes the test of whether one fitness is better than another for the given weights. */
export function subproblemOrder<F>(
  goal: ParetoGoal<F>,
  scalarization: Scalarization,
  ideal: ObjectiveVector | undefined,
  scaleBy: Population<unknown, F> | undefined,
): (a: F, b: F, weights: ObjectiveVector) => boolean {
  const { high } = extent(scaleBy?.map(({ fitness }) => goal.costs(fitness)) ?? []);
  const origin = ideal ?? goal.directions.map(() => 0);
  const ranges = origin.map((low, k) => (high[k] > low ? high[k] - low : 1));
  const gaps = origin.slice();
  const score = (fitness: F, weights: ObjectiveVector): number => {
    const costs = goal.costs(fitness);
    for (let k = 0; k < gaps.length; k++) gaps[k] = (costs[k] - origin[k]) / ranges[k];
    return scalarization(gaps, weights);
  };
  const { compare } = minimizing;
  return (a, b, weights) =>
    (compare(goal.violation(a), goal.violation(b)) ||
      compare(score(a, weights), score(b, weights)) ||
      goal.compare(a, b)) < 0;
}
