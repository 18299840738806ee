import { indices, leastAt } from '../../util/arrays';
import { extent, normalized, squaredDistance, type Points } from '../dominance';
import type { Trim } from './by-fronts';

/**
 * The rule of R-NSGA-II (Deb and Sundar 2006): the reference points take turns at their nearest points,
 * but pass over any that is too close to one already taken. The best point in each objective always stays,
 * or the ranges by which distances are scaled would shrink with the region.
 *
 * @param spread - The share of the front's width that each region should span.
 */
export function nearReferencePoints(references: Points, spread: number): Trim {
  return (front, count, kept) => {
    const all = front.concat(kept);
    const { low, high } = extent(all);
    const points = normalized(all);
    const apart = spread / ((count + kept.length) / references.length) ** (1 / (low.length - 1));
    const queues = references.map((reference) => {
      const target = reference.map((x, k) => (x - low[k]) / (high[k] - low[k] || 1));
      const distances = front.map((_, i) => squaredDistance(points[i], target));
      return indices(front.length).sort((i, j) => distances[j] - distances[i]);
    });
    const ends = kept.length ? [] : low.map((_, k) => leastAt(front.map((point) => point[k])));
    // In a tiny population they would leave no room for the regions.
    const chosen = new Set(count > 2 * ends.length ? ends : []);
    const passed = new Set<number>();
    const isCrowded = (i: number): boolean =>
      [...chosen].some((other) => squaredDistance(points[i], points[other]) <= apart ** 2);
    for (let turn = 0; chosen.size < count && queues.some(({ length }) => length); turn++) {
      const queue = queues[turn % queues.length];
      while (queue.length && isCrowded(queue[queue.length - 1])) passed.add(queue.pop() as number);
      if (queue.length) chosen.add(queue.pop() as number);
    }
    return [...new Set([...chosen, ...passed])].slice(0, count);
  };
}
