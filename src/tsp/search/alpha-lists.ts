/*
 * Which edges are likely to be in a short tour (Held and Karp 1971; Helsgaun 2000). A price on each city
 * changes all tours by the same sum, but can make the shortest spanning tree much like a tour. An edge's
 * α is then what the tree would cost more if it had to have that edge.
 */
import {
  isFixed,
  neighbourGraph,
  nthLength,
  type NeighbourGraph,
} from '../../crossover/tour/neighbour-graph';
import { tabulateReals } from '../../util/arrays';
import { inverse } from '../network/city-map';
import { SpanningTree, type Edges } from './spanning-tree';

/** The rounds of the ascent, and its first and last step as a share of a city's unit. */
const ROUNDS = 30;
const FIRST_STEP = 0.15;
const LAST_STEP = 0.01;
/** The edges of least α that a list holds, and the most that it holds with its far ones. */
const LIKELY = 7;
const WIDTH = 15;

/** The graph's edges and those of a tour, which make it connected. A fixed edge is in every tree. */
function edgesOf(graph: NeighbourGraph, tour: Int32Array): Edges {
  const { size, distance, fixed } = graph;
  const isListed = (a: number, b: number): boolean => {
    for (let slot = graph.starts[a]; slot < graph.starts[a + 1]; slot++) {
      if (graph.near[slot] === b) return true;
    }
    return false;
  };
  const pairs = new Int32Array(2 * (graph.starts[size] + size));
  let count = 0;
  function add(a: number, b: number): void {
    pairs[count++] = a;
    pairs[count++] = b;
  }
  for (let i = 0; i < size; i++) {
    const [a, b] = [tour[i], tour[(i || size) - 1]];
    if (!isListed(a, b) && !isListed(b, a)) add(a, b);
    for (let slot = graph.starts[i]; slot < graph.starts[i + 1]; slot++) {
      if (i < graph.near[slot] || !isListed(graph.near[slot], i)) add(i, graph.near[slot]);
    }
  }
  const starts = new Int32Array(size + 1);
  for (let i = 0; i < count; i++) starts[pairs[i]]++;
  for (let city = 0; city < size; city++) starts[city + 1] += starts[city];
  const [near, lengths] = [new Int32Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    const slot = --starts[pairs[i]];
    near[slot] = pairs[i ^ 1];
    lengths[slot] = isFixed(fixed, pairs[i], near[slot])
      ? -Infinity
      : distance(pairs[i], near[slot]);
  }
  return { starts, near, lengths };
}

/** Each city's price moves in a unit of its own, since a town's streets are shorter than the roads to it. */
function unitsOf(graph: NeighbourGraph, tour: Int32Array): Float64Array {
  const { size, distance } = graph;
  // A huge length that stands for a forbidden edge must not become a price.
  const sample = tabulateReals(Math.min(size, 200), (k) => {
    const i = Math.floor((k * size) / Math.min(size, 200));
    return Math.abs(distance(tour[i], tour[(i + 1) % size]));
  }).filter(Boolean);
  const most = 30 * (sample.sort((a, b) => a - b)[sample.length >> 1] ?? 0);
  return new Float64Array(size).map((_, city) =>
    Math.min(most, nthLength(graph, city, 5) - Math.min(0, nthLength(graph, city, 1))),
  );
}

/** Raises the prices of cities with more than two edges in the tree, and lowers those of its leaves. */
function ascend(tree: SpanningTree, units: Float64Array, spent: () => number): Float64Array {
  const size = units.length;
  const prices = new Float64Array(size);
  const surplus = new Int32Array(size);
  const slopes = new Float64Array(size);
  /** Grows while a price keeps moving one way. */
  const haste = new Float64Array(size).fill(1);
  tree.grow(prices);
  for (
    let round = 0, progress = spent();
    progress < 1;
    progress = Math.max(++round / ROUNDS, spent())
  ) {
    surplus.fill(-1);
    surplus[0]--;
    for (let city = 1; city < size; city++) surplus[tree.parents[city]]++;
    const step = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress;
    for (let city = 0; city < size; city++) {
      const slope = Math.min(surplus[city], 5);
      if (slope * slopes[city] > 0) haste[city] = Math.min(10, 1.3 * haste[city]);
      else if (slope) haste[city] = Math.max(1, haste[city] / 2);
      slopes[city] = 0.7 * slope + 0.3 * slopes[city];
      prices[city] += step * haste[city] * units[city] * slopes[city];
    }
    tree.grow(prices);
  }
  return prices;
}

/** The α of each slot. The dearest edge between two cities in the tree is the dearest that joined it between them. */
function alphasOf(
  tree: SpanningTree,
  { starts, near, lengths }: Edges,
  prices: Float64Array,
): Float64Array {
  const { order, costs } = tree;
  const turns = inverse(order);
  const alphas = new Float64Array(near.length);
  // The turns whose cost no later one has reached yet, so their costs fall.
  const peaks: number[] = [];
  order.forEach((city, turn) => {
    while (peaks.length && costs[order[peaks[peaks.length - 1]]] <= costs[city]) peaks.pop();
    peaks.push(turn);
    for (let slot = starts[city]; slot < starts[city + 1]; slot++) {
      const other = near[slot];
      if (turns[other] > turn) continue;
      let peak = peaks.length - 1;
      while (peak > 0 && peaks[peak - 1] > turns[other]) peak--;
      let mirror = starts[other];
      while (near[mirror] !== city) mirror++;
      const cost = lengths[slot] + prices[city] + prices[other];
      alphas[slot] = alphas[mirror] =
        lengths[slot] === -Infinity ? Infinity : cost - costs[order[peaks[peak]]];
    }
  });
  return alphas;
}

/**
 * A graph whose distances include the prices, and whose lists hold each city's few edges of least α.
 *
 * @param spent - The share of its time that this has used, if it has a limit.
 */
export function alphaLists(
  graph: NeighbourGraph,
  tour: Int32Array,
  spent: () => number,
): NeighbourGraph {
  const { size, fixed, directed } = graph;
  const edges = edgesOf(graph, tour);
  const tree = new SpanningTree(edges);
  const prices = ascend(tree, unitsOf(graph, tour), spent);
  const alphas = alphasOf(tree, edges, prices);
  const { starts, near, lengths } = edges;
  const { distance: plain } = graph;
  const distance = (a: number, b: number): number => plain(a, b) + (prices[a] + prices[b]);
  const rank = (slot: number): number => alphas[slot] + 0.1 * (lengths[slot] + prices[near[slot]]);

  function candidates(city: number): number[] {
    const slots: number[] = [];
    for (let slot = starts[city]; slot < starts[city + 1]; slot++) {
      if (alphas[slot] === Infinity) continue;
      let i = slots.length;
      for (; i > 0 && rank(slots[i - 1]) > rank(slot); i--) if (i < LIKELY) slots[i] = slots[i - 1];
      if (i < LIKELY) slots[i] = slot;
    }
    // Only the best bridge between two clusters has a small α. The others cost little, since a search
    // tries them only after it has removed a long edge.
    const far = 2 * nthLength(graph, city, 6);
    for (let slot = starts[city]; slot < starts[city + 1] && slots.length < WIDTH; slot++) {
      if (lengths[slot] > far && !slots.includes(slot)) slots.push(slot);
    }
    return slots.map((slot) => near[slot]);
  }
  return { ...neighbourGraph(size, distance, WIDTH, candidates), fixed, directed };
}
