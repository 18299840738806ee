/*
 * The rule of AGE-MOEA-II (Panichella 2022). It takes the first front for the surface on which the p-norm
 * is 1: flat for p = 1, and a sphere for p = 2. That norm measures progress, and the surface measures spread.
 */
import { indices, leastAt, tabulateReals } from '../../util/arrays';
import { distanceFromLine } from '../../util/vectors';
import { compactRange } from '../compact-range';
import {
  extent,
  minimalPoints,
  squaredDistance,
  type ObjectiveVector,
  type Points,
} from '../dominance';
import type { Trim } from './by-fronts';
import { normalizedByIntercepts } from './intercepts';

function norm(point: ObjectiveVector, p: number): number {
  let sum = 0;
  for (let k = 0; k < point.length; k++) if (point[k] > 0) sum += Math.exp(p * Math.log(point[k]));
  return Math.exp(Math.log(sum) / p);
}

/** The position of the point nearest to a line through the origin. */
function nearestToLine(points: Points, direction: ObjectiveVector): number {
  const origin = direction.map(() => 0);
  return leastAt(points.map((point) => distanceFromLine(point, origin, direction)));
}

/** The p at which the most central point has the norm 1, by Newton's method. It is 1 if there is none. */
function curvature(front: Points): number {
  const centre = front[
    nearestToLine(
      front,
      front[0].map(() => 1),
    )
  ].filter((x) => x > 0);
  if (centre.length < 2 || centre.some((x) => x >= 1)) return 1;
  let p = 1;
  for (let round = 0; round < 20; round++) {
    const sum = centre.reduce((total, x) => total + x ** p, 0);
    const slope = centre.reduce((total, x) => total + x ** p * Math.log(x), 0) / sum;
    p = Math.min(20, Math.max(0.1, p - Math.log(sum) / slope));
  }
  return p || 1;
}

/** The way between two points of the surface, by way of its point halfway between them. */
function geodesic(a: ObjectiveVector, b: ObjectiveVector, p: number): number {
  const middle = tabulateReals(a.length, (k) => (a[k] + b[k]) / 2);
  const size = norm(middle, p) || 1;
  for (let k = 0; k < a.length; k++) middle[k] /= size;
  return Math.sqrt(squaredDistance(a, middle)) + Math.sqrt(squaredDistance(middle, b));
}

/** From the extremes on, takes the point with most room to its two nearest, over its norm. */
function spreadOut(front: Points, count: number, p: number): number[] {
  const norms = front.map((point) => norm(point, p) || 1);
  const surface = front.map((point, i) => point.map((x) => Math.max(0, x) / norms[i]));
  const [nearest, second] = [0, 1].map(() => tabulateReals(front.length, () => Infinity));
  const axes = front[0].map((_, k) => front[0].map((__, j) => +(j === k)));
  const extremes = [...new Set(axes.map((axis) => nearestToLine(surface, axis)))];
  const waiting = new Set(indices(front.length));
  const chosen: number[] = [];
  while (chosen.length < count) {
    const score = (i: number): number =>
      (nearest[i] && Math.min(nearest[i] + second[i], 1e9)) / norms[i];
    const next = extremes.shift() ?? [...waiting].reduce((i, j) => (score(j) > score(i) ? j : i));
    chosen.push(next);
    waiting.delete(next);
    for (const i of waiting) {
      // No way is shorter than the straight line.
      if (squaredDistance(surface[i], surface[next]) >= second[i] ** 2) continue;
      const way = geodesic(surface[i], surface[next], p);
      second[i] = Math.min(second[i], Math.max(nearest[i], way));
      nearest[i] = Math.min(nearest[i], way);
    }
  }
  return chosen;
}

/** Draws far outliers in, since beside a huge penalty all other values of its objective would look the same. */
function withOutliersCapped(points: Points): Points {
  const { low } = extent(points);
  const caps = low.map(
    (least, k) => least + 2 * compactRange(points.map((point) => point[k] - least)),
  );
  return points.map((point) => point.map((x, k) => (x > caps[k] ? caps[k] : x)));
}

export const byGeometry: Trim = (front, count, kept) => {
  const points = normalizedByIntercepts(withOutliersCapped(front.concat(kept)));
  const p = curvature(minimalPoints(points));
  if (!kept.length) return spreadOut(points, count, p);
  const norms = points.map((point) => norm(point, p));
  return indices(front.length)
    .sort((i, j) => norms[i] - norms[j])
    .slice(0, count);
};
