/* Kernels on bare points, in which every objective is minimised and none is NaN. */
import { indices, tabulateReals } from '../util/arrays';

/**
 * One value for each objective.
 *
 * @category Several objectives
 */
export type ObjectiveVector = readonly number[];

export type Points = readonly ObjectiveVector[];

/** True if `a` is no worse than `b` in every objective. */
export function covers(a: ObjectiveVector, b: ObjectiveVector): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] > b[k]) return false;
  return true;
}

/** Orders by the first objective that differs, so a point comes after all that dominate it. */
export function lexicographic(a: ObjectiveVector, b: ObjectiveVector): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] < b[k] ? -1 : 1;
  return 0;
}

/** With two objectives the latest member of a sorted front has the least second value, so it alone decides. */
const firstRival = (members: number, objectives: number): number =>
  objectives === 2 ? Math.max(0, members - 1) : 0;

/** Whether a member of the front, all of which sort before the point, dominates it. */
function beats(front: readonly number[], point: ObjectiveVector, points: Points): boolean {
  const first = firstRival(front.length, point.length);
  for (let i = front.length - 1; i >= first; i--) if (covers(points[front[i]], point)) return true;
  return false;
}

/**
 * Splits the positions in `order`, which is lexicographic, into the first `limit` fronts. This is
 * the efficient non-dominated sort with binary search (Zhang, Tian, Cheng and Jin 2015).
 */
export function peel(points: Points, order: readonly number[], limit = Infinity): number[][] {
  const fronts: number[][] = [];
  let rank = 0;
  for (let i = 0; i < order.length; i++) {
    const point = points[order[i]];
    const repeats = i > 0 && lexicographic(points[order[i - 1]], point) === 0;
    if (!repeats) {
      rank = 0;
      for (let end = fronts.length; rank < end;) {
        const middle = (rank + end) >>> 1;
        if (beats(fronts[middle], point, points)) rank = middle + 1;
        else end = middle;
      }
    }
    if (rank < limit) (fronts[rank] ??= []).push(order[i]);
  }
  return fronts;
}

export function lexicographicOrder(points: Points): number[] {
  return indices(points.length).sort((i, j) => lexicographic(points[i], points[j]));
}

/**
 * The one filter of a front: the items that no earlier member covers, in their order. They come sorted, best
 * first in the first objective, so `isCover` need only compare the others. It may allow for a margin.
 * {@link peel}, which sorts into many fronts, has its test inline, since a callback slows it by over a tenth.
 */
export function frontOfSorted<T>(
  sorted: readonly T[],
  isCover: (member: T, item: T) => boolean,
  objectives = 2,
): T[] {
  const front: T[] = [];
  for (const item of sorted) {
    const first = firstRival(front.length, objectives);
    let i = front.length - 1;
    while (i >= first && !isCover(front[i], item)) i--;
    if (i < first) front.push(item);
  }
  return front;
}

/** The distinct non-dominated points, in lexicographic order. */
export function minimalPoints(points: Points): ObjectiveVector[] {
  return frontOfSorted(points.slice().sort(lexicographic), covers, points[0]?.length);
}

/** The least and greatest finite value of each objective; both 0 where there is none. */
export function extent(points: Points): { low: number[]; high: number[] } {
  const length = points[0]?.length ?? 0;
  const low = tabulateReals(length, () => Infinity);
  const high = tabulateReals(length, () => -Infinity);
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    for (let k = 0; k < length; k++) {
      if (!Number.isFinite(point[k])) continue;
      if (point[k] < low[k]) low[k] = point[k];
      if (point[k] > high[k]) high[k] = point[k];
    }
  }
  for (let k = 0; k < length; k++) if (low[k] > high[k]) low[k] = high[k] = 0;
  return { low, high };
}

/** Scales each objective to [0, 1]. Infinite values become -1 and 2, so that distances are finite. */
export function normalized(points: Points): ObjectiveVector[] {
  const { low, high } = extent(points);
  return points.map((point) =>
    tabulateReals(low.length, (k) =>
      Math.max(-1, Math.min(2, (point[k] - low[k]) / (high[k] - low[k] || 1))),
    ),
  );
}

export function squaredDistance(a: ObjectiveVector, b: ObjectiveVector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

/** The squared distance to `target`, counting only the objectives in which `point` is worse. */
export function shortfall(target: ObjectiveVector, point: ObjectiveVector): number {
  let sum = 0;
  for (let k = 0; k < point.length; k++) sum += Math.max(0, point[k] - target[k]) ** 2;
  return sum;
}

/** By how much `a` must improve to be no worse than `b` in any objective: the additive ε. */
export function lag(a: ObjectiveVector, b: ObjectiveVector): number {
  let most = -Infinity;
  for (let k = 0; k < a.length; k++) most = Math.max(most, a[k] - b[k]);
  return most;
}
