import { PAUSE, runToEnd, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';

/** How many unvisited cities on each side, by number, are measured when a list is used up. */
const WINDOW = 100;
/** The steps between two pauses. Each may measure a whole window. */
const STEPS_PER_PAUSE = 256;

/** True if a tour may come to a city by a free edge: it is neither an exit nor inside a fixed path. */
const isEntry = ({ fixed, directed }: NeighbourGraph, city: number): boolean =>
  !fixed || (fixed[2 * city + 1] < 0 && !(directed && city & 1));

/** Builds a tour that follows each fixed edge, and that asks `choose` where to go when it has none. */
function* walk(
  graph: NeighbourGraph,
  start: number,
  visit: (city: number) => void,
  choose: (city: number, step: number) => number,
): Pausing<Int32Array> {
  const { size, fixed } = graph;
  const tour = new Int32Array(size).fill(start);
  // If the fixed edges are a whole tour, no city is an entry and any will do.
  for (let left = size; left > 0 && !isEntry(graph, tour[0]); left--)
    tour[0] = (tour[0] + 1) % size;
  function extend(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const city = tour[i - 1];
      visit(city);
      const partner = fixed ? fixed[2 * city + +(i > 1 && fixed[2 * city] === tour[i - 2])] : -1;
      tour[i] = partner < 0 ? choose(city, i) : partner;
    }
  }
  for (let from = 1; from < size; from += STEPS_PER_PAUSE) {
    extend(from, Math.min(size, from + STEPS_PER_PAUSE));
    yield PAUSE;
  }
  return tour;
}

/** The tour that takes the cities in the given order, as far as the fixed edges allow. */
export function tourInOrder(graph: NeighbourGraph, order: ArrayLike<number>): Int32Array {
  if (!graph.fixed) return new Int32Array(order);
  const visited = new Uint8Array(graph.size);
  let next = 0;
  function choose(): number {
    while (visited[order[next]] || !isEntry(graph, order[next])) next++;
    return order[next];
  }
  return runToEnd(walk(graph, order[0], (city) => (visited[city] = 1), choose));
}

/**
 * Goes from a random city to the nearest unvisited one, but passes each candidate over with the
 * chance `noise`, so that tours differ. Once `expired`, it takes the rest by number.
 */
export function nearestNeighbourTour(
  graph: NeighbourGraph,
  random: Random,
  noise: number,
  expired: () => boolean,
): Pausing<Int32Array> {
  const { size, distance, starts, near } = graph;
  // The entries that are still open form a ring by number.
  const up = new Int32Array(size);
  const down = new Int32Array(size);
  const closed = new Uint8Array(size);
  for (let city = 0; city < size; city++) down[(up[city] = (city + 1) % size)] = city;
  let lastClosed = 0;

  function close(city: number): void {
    if (closed[city]) return;
    closed[(lastClosed = city)] = 1;
    up[down[city]] = up[city];
    down[up[city]] = down[city];
  }

  function listed(city: number): number {
    let choice = -1;
    for (let slot = starts[city]; slot < starts[city + 1]; slot++) {
      if (closed[near[slot]]) continue;
      choice = near[slot];
      if (!random.chance(noise)) break;
    }
    return choice;
  }

  function unlisted(city: number): number {
    let choice = up[lastClosed];
    let least = Infinity;
    for (const ring of [up, down]) {
      for (let i = 0, other = ring[lastClosed]; i < WINDOW; i++, other = ring[other]) {
        const length = distance(city, other);
        if (length >= least) continue;
        least = length;
        choice = other;
      }
    }
    return choice;
  }

  let hasExpired = false;
  function choose(city: number, step: number): number {
    // With one-way distances, only every other step is chosen.
    if (step % STEPS_PER_PAUSE < 2) hasExpired ||= expired();
    if (hasExpired) return up[lastClosed];
    const choice = listed(city);
    return choice < 0 ? unlisted(city) : choice;
  }

  for (let city = 0; graph.fixed && city < size; city++) if (!isEntry(graph, city)) close(city);
  return walk(graph, random.int(size), close, choose);
}
