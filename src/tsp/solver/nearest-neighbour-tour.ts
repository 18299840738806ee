import type { Random } from '../../core/random';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';

/** How many unvisited cities on each side, by number, are measured when a list is used up. */
const WINDOW = 100;

/**
 * Goes from a random city to the nearest unvisited one, but passes each candidate over with the
 * chance `noise`, so that tours differ. Once `expired`, it takes the rest by number.
 */
export function nearestNeighbourTour(
  { size, distance, starts, near }: NeighbourGraph,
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

  function unlisted(city: number): number {
    let choice = up[city];
    let least = Infinity;
    for (const ring of [up, down]) {
      for (let i = 0, other = ring[city]; i < WINDOW; i++, other = ring[other]) {
        const length = distance(city, other);
        if (length >= least) continue;
        least = length;
        choice = other;
      }
    }
    return choice;
  }

  const tour = new Int32Array(size);
  tour[0] = random.int(size);
  for (let i = 1, hurried = false; i < size; i++) {
    if (i % 1024 === 0) hurried ||= expired();
    const city = tour[i - 1];
    visited[city] = 1;
    up[down[city]] = up[city];
    down[up[city]] = down[city];
    const next = hurried ? up[city] : listed(city);
    tour[i] = next < 0 ? unlisted(city) : next;
  }
  return tour;
}
