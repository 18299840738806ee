import type { Random } from '../../core/random';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';

/** How many unvisited cities on each side, by number, are measured when a list is used up. */
const WINDOW = 100;
/** A step of this many times the way to a city's eighth neighbour may be leaving a cluster. */
const LEAP = 20;

/**
 * Goes from a random city to the nearest unvisited one, but passes each candidate over with the
 * chance `noise`, so that tours differ. Once `expired`, it takes the rest by number.
 */
export function nearestNeighbourTour(
  { size, distance, starts, near, lengths }: NeighbourGraph,
  random: Random,
  noise: number,
  expired: () => boolean,
): Int32Array {
  // The unvisited cities form a ring by number.
  const up = new Int32Array(size).map((_, city) => (city + 1) % size);
  const down = new Int32Array(size).map((_, city) => (city + size - 1) % size);
  const visited = new Uint8Array(size);

  function listed(city: number): number {
    let choice = -1;
    for (let slot = starts[city]; slot < starts[city + 1]; slot++) {
      if (visited[near[slot]]) continue;
      choice = near[slot];
      if (!random.chance(noise)) break;
    }
    return choice;
  }

  function unlisted(city: number, window: number): number {
    let choice = up[city];
    let least = Infinity;
    for (const ring of [up, down]) {
      for (let i = 0, other = ring[city]; i < window; i++, other = ring[other]) {
        const length = distance(city, other);
        if (length >= least) continue;
        least = length;
        choice = other;
      }
    }
    return choice;
  }

  /** A lone tour must finish each cluster: crossover can mend a straggler's long edges, but 2-opt cannot. */
  function step(city: number, left: number): number {
    const choice = listed(city);
    const next = choice < 0 ? unlisted(city, WINDOW) : choice;
    const eighth = lengths[Math.min(starts[city] + 8, starts[city + 1]) - 1];
    return !noise && distance(city, next) > LEAP * eighth ? unlisted(city, (left + 1) >> 1) : next;
  }

  const tour = new Int32Array(size);
  tour[0] = random.int(size);
  for (let i = 1, hurried = false; i < size; i++) {
    if (i % 256 === 0) hurried ||= expired();
    const city = tour[i - 1];
    visited[city] = 1;
    up[down[city]] = up[city];
    down[up[city]] = down[city];
    tour[i] = hurried ? up[city] : step(city, size - i);
  }
  return tour;
}
