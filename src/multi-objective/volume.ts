/* Exact hypervolume of minimised points that all lie strictly below the reference point. */
import { minimalPoints, type ObjectiveVector, type Points } from './dominance';

function area(points: Points, [right, top]: ObjectiveVector): number {
  let sum = 0;
  let ceiling = top;
  for (const [x, y] of minimalPoints(points)) {
    sum += (right - x) * (ceiling - y);
    ceiling = y;
  }
  return sum;
}

/** `splice` for one new item, at a fraction of its cost on short lists. */
function replace<T>(list: T[], from: number, to: number, item: T): void {
  if (to === from) {
    for (let i = list.push(item) - 1; i > from; i--) list[i] = list[i - 1];
  } else if (to > from + 1) {
    for (let i = to; i < list.length; i++) list[i - to + from + 1] = list[i];
    for (let left = to - from - 1; left > 0; left--) list.pop();
  }
  list[from] = item;
}

/** Adds a point to a staircase of rising x and falling y, and returns the area that it gains. */
function extend(
  stairs: ObjectiveVector[],
  point: ObjectiveVector,
  reference: ObjectiveVector,
): number {
  const { 0: x, 1: y } = point;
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
    left = stairs[to][0];
    ceiling = stairs[to][1];
  }
  gain += ((stairs[to] ?? reference)[0] - left) * (ceiling - y);
  replace(stairs, from, to, point);
  return gain;
}

/** Sorts by one objective, and keeps the order of ties. The built-in sort costs too much for a few points. */
function sortedBy(points: Points, k: number): ObjectiveVector[] {
  const sorted = points.slice();
  if (sorted.length > 100) return sorted.sort((a, b) => a[k] - b[k]);
  for (let i = 1; i < sorted.length; i++) {
    const point = sorted[i];
    let at = i;
    for (; at > 0 && sorted[at - 1][k] > point[k]; at--) sorted[at] = sorted[at - 1];
    sorted[at] = point;
  }
  return sorted;
}

/** Adds a point to a set, and drops those that it covers in the first `length` objectives. */
function admit(below: ObjectiveVector[], point: ObjectiveVector, length: number): void {
  let kept = 0;
  for (let i = 0; i < below.length; i++) {
    const other = below[i];
    let stays = 0;
    for (let k = 0; k < length; k++) stays |= +(other[k] < point[k]);
    below[kept] = other;
    kept += stays;
  }
  while (below.length > kept) below.pop();
  below.push(point);
}

/**
 * Sweeps the last objective upwards: each point adds a prism on what it gains in the others (While,
 * Bradstreet and Barone 2012). The recursion is as deep as the number of objectives.
 */
export function volume(points: Points, reference: ObjectiveVector): number {
  const last = reference.length - 1;
  if (last === 0) return points.reduce((most, [x]) => Math.max(most, reference[0] - x), 0);
  if (last === 1) return area(points, reference);
  const below: ObjectiveVector[] = [];
  const rising = sortedBy(points, last);
  let sum = 0;
  for (let i = 0; i < rising.length; i++) {
    const point = rising[i];
    const gain =
      last === 2 ? extend(below, point, reference) : exclusiveVolume(point, below, reference, last);
    if (last > 2 && gain > 0) admit(below, point, last);
    sum += gain * (reference[last] - point[last]);
  }
  return sum;
}

/** The volume that the point dominates and none of the others does, in the first `length` objectives. */
export function exclusiveVolume(
  point: ObjectiveVector,
  others: Points,
  reference: ObjectiveVector,
  length = reference.length,
): number {
  // Another point that is worse in one objective alone cuts the box short there, and the shorter box
  // leaves out most of the rest.
  const corner = reference.slice(0, length);
  const near: ObjectiveVector[] = [];
  for (let i = others.length - 1; i >= 0; i--) {
    const other = others[i];
    if (!isBelow(other, corner)) continue;
    let worse = 0;
    let axis = 0;
    for (let k = 0; k < length; k++) {
      const isWorse = +(other[k] > point[k]);
      worse += isWorse;
      axis += k * isWorse;
    }
    if (worse === 0) return 0;
    if (worse === 1) corner[axis] = other[axis];
    else near.push(other);
  }
  const shared: ObjectiveVector[] = [];
  for (let i = near.length - 1; i >= 0; i--) {
    const other = near[i];
    if (!isBelow(other, corner)) continue;
    const clipped = corner.slice();
    for (let k = 0; k < length; k++) clipped[k] = other[k] > point[k] ? other[k] : point[k];
    shared.push(clipped);
  }
  let box = 1;
  for (let k = 0; k < length; k++) box *= corner[k] - point[k];
  return shared.length ? Math.max(0, box - volume(shared, corner)) : box;
}

/** In as many objectives as the corner has. It does not branch, since no comparison can be predicted. */
export function isBelow(point: ObjectiveVector, corner: ObjectiveVector): boolean {
  let outside = 0;
  for (let k = 0; k < corner.length; k++) outside |= +(point[k] >= corner[k]);
  return outside === 0;
}
