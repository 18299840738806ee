import { tabulate, tabulateReals } from '../../util/arrays';
import { extent, minimalPoints, normalized, type ObjectiveVector, type Points } from '../dominance';

/** Solves `rows · x = 1` by Gauss-Jordan elimination. A singular system gives non-finite values. */
function planeThrough(points: Points): number[] {
  const size = points.length;
  const rows = points.map((point) => point.concat(1));
  for (let k = 0; k < size; k++) {
    let pivot = k;
    for (let i = k + 1; i < size; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const factor = rows[i][k] / rows[k][k];
      for (let j = k; j <= size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return tabulateReals(size, (k) => rows[k][size] / rows[k][k]);
}

/** Coordinates below this share of the range count as on the axis, so that convergence decides. */
const onAxis = 1e-3;

function nearestToAxis(points: Points, axis: number): ObjectiveVector {
  const offAxis = (point: ObjectiveVector): number =>
    point.reduce((most, x, k) => Math.max(most, k === axis ? x : x < onAxis ? 0 : x * 1e6), 0);
  return points.reduce((best, point) => (offAxis(point) < offAxis(best) ? point : best));
}

/**
 * NSGA-III's normalisation: the ideal point goes to the origin, and the plane through the extreme
 * points cuts each axis at 1. Where there is no such plane, the front's own extent serves.
 */
export function normalizedByIntercepts(given: Points): Points {
  const points = normalized(given);
  const front = minimalPoints(points);
  const plane = planeThrough(tabulate(points[0].length, (axis) => nearestToAxis(front, axis)));
  const factors = plane.every((slope) => slope > 0 && slope < 1e6)
    ? plane.map((slope) => Math.max(1, slope))
    : extent(front).high.map((high) => (high > 1e-6 ? 1 / high : 1));
  return points.map((point) => point.map((x, k) => x * factors[k]));
}
