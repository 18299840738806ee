import { indices, leastAt, pick } from '../../util/arrays';
import { sumOf } from '../../util/vectors';
import { lag, normalized, type Points } from '../dominance';
import type { Trim } from './by-fronts';

/** IBEA's scaling factor κ: the smaller, the more the nearest rival alone counts. */
const KAPPA = 0.05;

/** For each point, how hard each other one presses on it. */
function pressures(given: Points): number[][] {
  const points = normalized(given);
  return points.map((point, i) =>
    points.map((other, j) => (i === j ? 0 : Math.exp(-lag(other, point) / KAPPA))),
  );
}

/** IBEA's fitness of each point, which is higher the less the others could stand in for it. */
export const indicatorFitness = (points: Points): number[] =>
  pressures(points).map((row) => -sumOf(row));

/** Drops the point of least fitness, and lifts its pressure from the others, until `count` are left. */
export const byIndicator: Trim = (front, count, kept) => {
  const rows = pressures(front.concat(kept));
  const fitness = rows.map((row) => -sumOf(row));
  const alive = indices(front.length);
  while (alive.length > count) {
    const [dropped] = alive.splice(leastAt(pick(fitness, alive)), 1);
    for (const i of alive) fitness[i] += rows[i][dropped];
  }
  return alive;
};
