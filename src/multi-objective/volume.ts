/* Exact hypervolume of minimised points that all lie strictly below the reference point. */
import { covers, minimalPoints, type ObjectiveVector, type Points } from './dominance';

function area(points: Points, [right, top]: ObjectiveVector): number {
  let sum = 0;
  let ceiling = top;
  for (const [x, y] of minimalPoints(points)) {
    sum += (right - x) * (ceiling - y);
    ceiling = y;
  }
  return sum;
}

/** Adds a point to a staircase of rising x and falling y, and returns the area that it gains. */
function extend(
  stairs: ObjectiveVector[],
  point: ObjectiveVector,
  reference: ObjectiveVector,
): number {
  const [x, y] = point;
  let from = 0;
  for (let end = stairs.length; from < end;) {
    const middle = (from + end) >>> 1;
    if (stairs[middle][0] < x) from = middle + 1;
    else end = middle;
  }
  let ceiling = from ? stairs[from - 1][1] : reference[1];
  if (ceiling <= y || (stairs[from]?.[0] === x && stairs[from][1] <= y)) return 0;
  let gain = 0;
  let left = x;
  let to = from;
  for (; to < stairs.length && stairs[to][1] >= y; to++) {
    gain += (stairs[to][0] - left) * (ceiling - y);
    [left, ceiling] = stairs[to];
  }
  gain += ((stairs[to] ?? reference)[0] - left) * (ceiling - y);
  stairs.splice(from, to - from, point);
  return gain;
}

/**
 * Sweeps the last objective upwards: each point adds a prism on what it gains in the others (While,
 * Bradstreet and Barone 2012). The recursion is as deep as the number of objectives.
 */
export function volume(points: Points, reference: ObjectiveVector): number {
  const last = reference.length - 1;
  if (last === 0) return points.reduce((most, [x]) => Math.max(most, reference[0] - x), 0);
  if (last === 1) return area(points, reference);
  const base = reference.slice(0, last);
  const below: ObjectiveVector[] = [];
  const rising = (last === 2 ? points.slice() : minimalPoints(points)).sort(
    (a, b) => a[last] - b[last],
  );
  let sum = 0;
  for (const point of rising) {
    const shadow = point.slice(0, last);
    const gain = last === 2 ? extend(below, shadow, base) : exclusiveVolume(shadow, below, base);
    if (last > 2 && gain > 0) below.push(shadow);
    sum += gain * (reference[last] - point[last]);
  }
  return sum;
}

/** The volume that the point dominates and none of the others does. */
export function exclusiveVolume(
  point: ObjectiveVector,
  others: Points,
  reference: ObjectiveVector,
): number {
  // Another point that is worse in one objective alone cuts the box short there, and the shorter box
  // leaves out most of the rest.
  const corner = reference.slice();
  for (const other of others) {
    if (covers(other, point)) return 0;
    let worse = 0;
    let axis = 0;
    for (let k = 0; k < point.length; k++) {
      if (other[k] <= point[k]) continue;
      worse++;
      axis = k;
    }
    if (worse === 1) corner[axis] = Math.min(corner[axis], other[axis]);
  }
  const shared = others
    .filter((other) => isBelow(other, corner))
    .map((other) => other.map((x, k) => Math.max(x, point[k])));
  const box = point.reduce((product, x, k) => product * (corner[k] - x), 1);
  return shared.length ? Math.max(0, box - volume(shared, corner)) : box;
}

export function isBelow(point: ObjectiveVector, corner: ObjectiveVector): boolean {
  for (let k = 0; k < point.length; k++) if (point[k] >= corner[k]) return false;
  return true;
}
