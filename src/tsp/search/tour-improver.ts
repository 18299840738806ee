import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { Meter } from '../../engine/meter';
import type { CityMap } from '../network/city-map';
import { greedyTour } from './greedy-tour';
import { KICKS_PER_PAUSE, LinKernighan } from './lin-kernighan';
import { reorderClusters } from './long-edges';
import { nearestNeighbourTour } from './nearest-neighbour-tour';
import { patchedTour } from './patched-tour';

/** The chance that a start passes a likely neighbour over. Less would cost a population its variety. */
const NOISE = 0.1;

/** How hard a tour is searched: the most moves in a chain, and the kicks for each end of a long edge. */
export interface Effort {
  readonly depth: number;
  readonly clusterKicks: number;
}

/** For a tour that is made once, where a gain is worth more than the time that it takes. */
export const THOROUGH: Effort = { depth: 30, clusterKicks: 5 };

/**
 * The best tour that is quick to construct. It draws nothing.
 *
 * @param isOverdue - Gives the assignment up, while there is still time for a greedy tour.
 */
export function* constructedTour(
  map: CityMap,
  expired: () => boolean = () => false,
  isOverdue = expired,
): Pausing<Int32Array> {
  const patched = map.graph.directed && (yield* patchedTour(map.graph, isOverdue));
  return patched || (yield* greedyTour(map, expired));
}

/** Varies, improves and kicks the tours of one map, by Lin-Kernighan search. */
export class TourImprover {
  private readonly search: LinKernighan;

  /** @param lists - From `alphaLists`, or else the map's own. */
  constructor(
    private readonly map: CityMap,
    private readonly lists: NeighbourGraph,
  ) {
    this.search = new LinKernighan(lists);
  }

  /** A nearest-neighbour tour with some noise. */
  varied(random: Random, expired: () => boolean): Pausing<Int32Array> {
    return nearestNeighbourTour(this.lists, random, NOISE, expired);
  }

  *improve(
    order: Int32Array,
    effort: Effort,
    random: Random,
    expired: () => boolean,
  ): Pausing<Int32Array> {
    const { search, map } = this;
    search.load(order);
    yield* search.descend(order, effort.depth, expired);
    const improved = search.order();
    if (expired()) return improved;
    const reordered = yield* reorderClusters(map, improved, effort.clusterKicks, random, expired);
    if (!reordered) return improved;
    search.load(reordered.order);
    yield* search.descend(reordered.ends, effort.depth, expired);
    return search.order();
  }

  /** Kicks a tour up to `count` times. Each kick is an evaluation on the `meter`. */
  *kicked(
    order: Int32Array,
    count: number,
    random: Random,
    expired: () => boolean,
    meter = new Meter(),
  ): Pausing<Int32Array> {
    const drawCity = favouringLongEdges(order, this.map.graph, random);
    this.search.load(order);
    for (let left = count; left > 0 && !expired(); left -= KICKS_PER_PAUSE) {
      for (let kicks = meter.take(Math.min(left, KICKS_PER_PAUSE)); kicks > 0; kicks--)
        this.search.kick(drawCity(), random);
      yield PAUSE;
    }
    return this.search.order();
  }
}

/** Draws an end of an edge, with a chance that grows with the square of its length. */
function favouringLongEdges(
  order: Int32Array,
  { size, distance }: NeighbourGraph,
  random: Random,
): () => number {
  const sums = new Float64Array(size);
  for (let i = 0; i < size; i++)
    sums[i] = distance(order[i], order[(i + 1) % size]) ** 2 + (i && sums[i - 1]);
  return () => {
    // Half are drawn evenly, or a few long edges that must stay would take them all.
    if (random.int(2)) return random.int(size);
    const target = random.float() * sums[size - 1];
    let low = 0;
    for (let high = size - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (sums[middle] <= target) low = middle + 1;
      else high = middle;
    }
    return order[(low + random.int(2)) % size];
  };
}
