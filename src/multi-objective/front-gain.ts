import { minimizing } from '../core/goal';
import { normalized, shortfall, type Points } from './dominance';
import type { ParetoGoal } from './pareto-goal';

/** The mean distance by which the nearest of `points` falls short of each of `targets`: IGD+. */
function lag(points: Points, targets: Points): number {
  let sum = 0;
  for (const target of targets) {
    let least = Infinity;
    for (const point of points) least = Math.min(least, shortfall(target, point));
    sum += Math.sqrt(least);
  }
  return sum / targets.length;
}

/**
 * By what share of the objectives' ranges a front is ahead of an earlier one. Two samples of one front
 * each fill the other's gaps, so the lag of the new behind the old is taken off that of the old.
 */
export function frontGain<F>(
  { costs, violation }: ParetoGoal<F>,
  before: readonly F[],
  now: readonly F[],
): number {
  if (minimizing.compare(violation(now[0]), violation(before[0]))) return Infinity;
  if (Number.isNaN(violation(now[0]))) return 0;
  const points = normalized([...before, ...now].map(costs));
  const [old, fresh] = [points.slice(0, before.length), points.slice(before.length)];
  return lag(old, fresh) - lag(fresh, old);
}
