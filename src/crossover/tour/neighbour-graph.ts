import { PAUSE, type Pausing } from '../../core/pause';

/** The lists that are made between two pauses. Each may cost a scan of all the cities. */
const LISTS_PER_PAUSE = 16;

/** Cities 0 to `size` - 1, each with a list of near ones, nearest first. */
export interface NeighbourGraph {
  readonly size: number;
  readonly distance: (from: number, to: number) => number;
  /** The list of city c takes the slots from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Int32Array;
  readonly near: Int32Array;
  /** The distance to the city in the same slot of `near`. */
  readonly lengths: Float64Array;
  /** If some edges may never be removed: the partners of city c in slots 2c and 2c + 1, or -1. */
  readonly fixed: Int32Array | undefined;
  /** True if the cities are entrances and exits, as `directed.ts` explains. */
  readonly directed: boolean;
}

export const isFixed = (fixed: Int32Array | undefined, a: number, b: number): boolean =>
  fixed !== undefined && (fixed[2 * a] === b || fixed[2 * a + 1] === b);

/** The `fixed` of a graph, from a list of edges in which one may repeat. */
export function fixedPartners(
  size: number,
  edges: readonly ArrayLike<number>[],
): Int32Array | undefined {
  if (!edges.length) return undefined;
  const fixed = new Int32Array(2 * size).fill(-1);
  for (const { 0: a, 1: b } of edges) {
    if (isFixed(fixed, a, b)) continue;
    fixed[2 * a + +(fixed[2 * a] >= 0)] = b;
    fixed[2 * b + +(fixed[2 * b] >= 0)] = a;
  }
  return fixed;
}

/**
 * Sorts each city's `candidates`, at most `width` of them, by distance and then by number. Once
 * `expired`, the remaining lists are left empty.
 */
export function* neighbourGraph(
  size: number,
  distance: NeighbourGraph['distance'],
  width: number,
  candidates: (city: number) => readonly number[],
  expired: () => boolean = () => false,
): Pausing<NeighbourGraph> {
  const starts = new Int32Array(size + 1);
  const near = new Int32Array(size * width);
  const lengths = new Float64Array(size * width);
  function list(city: number): void {
    let end = starts[city];
    for (const other of candidates(city)) {
      const length = distance(city, other);
      let slot = end++;
      for (; slot > starts[city]; slot--) {
        if ((lengths[slot - 1] - length || near[slot - 1] - other) < 0) break;
        near[slot] = near[slot - 1];
        lengths[slot] = lengths[slot - 1];
      }
      near[slot] = other;
      lengths[slot] = length;
    }
    starts[city + 1] = end;
  }
  let city = 0;
  while (city < size && !expired()) {
    for (const last = Math.min(size, city + LISTS_PER_PAUSE); city < last; city++) list(city);
    yield PAUSE;
  }
  starts.fill(starts[city], city);
  return { size, distance, starts, near, lengths, fixed: undefined, directed: false };
}

/** The `count` cities nearest to `city`, nearest first, found by measuring to all. */
export function nearestByScan(
  size: number,
  distance: NeighbourGraph['distance'],
  city: number,
  count: number,
): number[] {
  const near: number[] = [];
  const lengths: number[] = [];
  // Starting after the city spreads tied neighbours, which would otherwise all be the first cities.
  for (let step = 1; step < size; step++) {
    const other = (city + step) % size;
    const length = distance(city, other);
    if (near.length === count && length >= lengths[count - 1]) continue;
    let slot = Math.min(near.length, count - 1);
    for (; slot > 0 && lengths[slot - 1] > length; slot--) {
      near[slot] = near[slot - 1];
      lengths[slot] = lengths[slot - 1];
    }
    near[slot] = other;
    lengths[slot] = length;
  }
  return near;
}

/** The distance to a city's neighbour of the given rank, from 1, or to its last. */
export function nthLength({ starts, lengths }: NeighbourGraph, city: number, rank: number): number {
  const slot = Math.min(starts[city] + rank, starts[city + 1]) - 1;
  return slot < starts[city] ? 0 : lengths[slot];
}
