import { minimizing } from '../../core/goal';
import {
  squaredDistance,
  type ObjectiveVector,
  type Points,
} from '../../multi-objective/dominance';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import type { Scalarization } from '../../multi-objective/scalarization';
import { indices } from '../../util/arrays';
import { dot, norm } from '../../util/vectors';
import type { Frame } from './frame';

/** For each direction, the `count` nearest, itself first. */
export function nearestDirections(directions: Points, count: number): number[][] {
  return directions.map((direction) => {
    const distances = directions.map((other) => squaredDistance(direction, other));
    return indices(directions.length)
      .sort((i, j) => distances[i] - distances[j])
      .slice(0, count);
  });
}

/** Makes the test of whether one fitness is better than another for the given weights. */
export function subproblemOrder<F>(
  goal: ParetoGoal<F>,
  scalarization: Scalarization,
  { ideal, scale }: Frame,
): (a: F, b: F, weights: ObjectiveVector) => boolean {
  const origin = ideal ?? goal.directions.map(() => 0);
  const ranges = scale ?? origin.map(() => 1);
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

/** The direction at the least angle to some gaps, found by walking from neighbourhood to neighbourhood. */
export function homeOf(
  gaps: ObjectiveVector,
  from: number,
  directions: Points,
  neighbourhoods: readonly (readonly number[])[],
): number {
  const along = (i: number): number => dot(gaps, directions[i]) / norm(directions[i]);
  let [home, furthest] = [from, along(from)];
  for (let last = -1; home !== last;) {
    for (const i of neighbourhoods[(last = home)]) {
      const reach = along(i);
      if (reach > furthest) [home, furthest] = [i, reach];
    }
  }
  return home;
}
