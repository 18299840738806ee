import { PAUSE, type Pausing } from '../../core/pause';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { PartialAssignment } from '../../exact/solve-assignment';
import { indices } from '../../util/arrays';
import { tourInOrder } from './nearest-neighbour-tour';

/** Above this many stops the assignment, which takes cubic time, costs more than it brings. */
const MOST_STOPS = 1500;

/** The loops that successors form, each as a list of its members. */
function loopsOf(next: readonly number[]): number[][] {
  const seen = new Uint8Array(next.length);
  const loops = next.map((_, first) => {
    const loop: number[] = [];
    for (let stop = first; !seen[stop]; stop = next[stop]) seen[loop[loop.push(stop) - 1]] = 1;
    return loop;
  });
  return loops.filter((loop) => loop.length);
}

/** The stop of each loop such that exchanging their successors costs least. */
function cheapestExchange(
  costs: readonly Float64Array[],
  next: readonly number[],
  one: readonly number[],
  other: readonly number[],
): [number, number] {
  let [inner, outer, least] = [one[0], other[0], Infinity];
  for (const i of one) {
    for (const j of other) {
      const cost = costs[i][next[j]] + costs[j][next[i]] - costs[i][next[i]] - costs[j][next[j]];
      if (cost < least) [inner, outer, least] = [i, j, cost];
    }
  }
  return [inner, outer];
}

/**
 * A tour for one-way distances: gives each stop a successor at the least total cost, and joins the loops
 * that result, largest first, by the cheapest exchange of two successors (Karp 1979). The less symmetric
 * the distances, the nearer this is to the optimum.
 *
 * @returns Undefined if there are too many stops, or once `expired`.
 */
export function* patchedTour(
  graph: NeighbourGraph,
  expired: () => boolean,
): Pausing<Int32Array | undefined> {
  const { size, distance, fixed = [] } = graph;
  const any = tourInOrder(graph, indices(size));
  // A fixed path counts as one stop.
  const ends = any.filter((city) => fixed[2 * city + 1] < 0);
  const [entries, exits] = [0, 1].map((side) => ends.filter((_, i) => i % 2 === side));
  if (entries.length < 2 || entries.length > MOST_STOPS) return undefined;
  const costs: Float64Array[] = [];
  for (const [i, exit] of exits.entries()) {
    yield PAUSE;
    if (expired()) return undefined;
    costs.push(
      new Float64Array(exits.length).map((_, j) =>
        i === j ? Infinity : distance(exit, entries[j]),
      ),
    );
  }
  const assignment = new PartialAssignment(costs);
  for (const row of costs.keys()) {
    yield PAUSE;
    if (expired() || !assignment.add(row)) return undefined;
  }

  const next = assignment.columnOf;
  const [joined, ...others] = loopsOf(next).sort((a, b) => b.length - a.length);
  for (const loop of others) {
    yield PAUSE;
    const [inner, outer] = cheapestExchange(costs, next, joined, loop);
    [next[inner], next[outer]] = [next[outer], next[inner]];
    joined.push(...loop);
  }
  return tourInOrder(
    graph,
    loopsOf(next)[0].map((stop) => entries[stop]),
  );
}
