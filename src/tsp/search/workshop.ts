import type { Random } from '../../core/random';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import type { CityMap } from '../network/city-map';
import { alphaLists } from './alpha-lists';
import { greedyTour } from './greedy-tour';
import { LinKernighan } from './lin-kernighan';
import { reorderClusters } from './long-edges';
import { nearestNeighbourTour } from './nearest-neighbour-tour';
import { patchedTour } from './patched-tour';

/** The chance that a start passes a likely neighbour over. Less would cost a population its variety. */
const NOISE = 0.1;

/** How long a search may go on. */
export interface Allowance {
  readonly expired: () => boolean;
  /** In seconds: what is left, and what the map took, by which other work is judged. */
  readonly left: () => number;
  readonly mapSeconds: number;
}

const noLimit: Allowance = { expired: () => false, left: () => Infinity, mapSeconds: 0 };

/** How hard a tour is searched: the most moves in a chain, and the kicks for each end of a long edge. */
export interface Effort {
  readonly depth: number;
  readonly clusterKicks: number;
}

export const THOROUGH: Effort = { depth: 30, clusterKicks: 5 };

/** The best tour that is quick to construct. It draws nothing. */
export function constructedTour(map: CityMap, { left, expired }: Allowance = noLimit): Int32Array {
  const reserve = 0.7 * left();
  const patched = map.graph.directed && patchedTour(map.graph, () => left() < reserve);
  return patched || greedyTour(map, expired);
}

/** Makes and improves the tours of one map. */
export class Workshop {
  private readonly lists: NeighbourGraph;
  private readonly search: LinKernighan;

  /** @param tour - Any fair tour. Its edges tie the neighbour lists together. */
  constructor(
    private readonly map: CityMap,
    tour: Int32Array,
    { left, mapSeconds }: Allowance = noLimit,
  ) {
    const before = left();
    // The lists may take a fifth of the time. Parts of that work cannot be cut short.
    const spent = (): number => 5 * (1 - left() / before) || 0;
    this.lists = before > 3 * mapSeconds ? alphaLists(map.graph, tour, spent) : map.graph;
    this.search = new LinKernighan(this.lists);
  }

  /** A nearest-neighbour tour with some noise. */
  varied(random: Random, expired: () => boolean): Int32Array {
    return nearestNeighbourTour(this.lists, random, NOISE, expired);
  }

  improve(order: Int32Array, effort: Effort, random: Random, expired: () => boolean): Int32Array {
    const { search, map } = this;
    search.load(order);
    search.descend(order, effort.depth, expired);
    const improved = search.order();
    const reordered = reorderClusters(map, improved, effort.clusterKicks, random, expired);
    if (!reordered) return improved;
    search.load(reordered.order);
    search.descend(reordered.ends, effort.depth, expired);
    return search.order();
  }

  /** Kicks a tour up to `count` times, pausing now and then. It returns the tour and the kicks made. */
  *kicked(
    order: Int32Array,
    count: number,
    random: Random,
    expired: () => boolean,
  ): Generator<never[], [Int32Array, number]> {
    const drawCity = favouringLongEdges(order, this.map.graph, random);
    this.search.load(order);
    let kicks = 0;
    for (; kicks < count && (kicks % 4 > 0 || !expired()); kicks++) {
      this.search.kick(drawCity(), random);
      if (kicks % 256 === 255 && !expired()) yield [];
    }
    return [this.search.order(), kicks];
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
