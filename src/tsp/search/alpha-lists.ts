/*
 * Which edges are likely to be in a short tour (Held and Karp 1971; Helsgaun 2000). A price on each city
 * changes all tours by the same sum, but can make the shortest spanning tree much like a tour. An edge's
 * α is then what the tree would cost more if it had to have that edge.
 */
import { PAUSE, type Pausing } from '../../core/pause';
import {
  isFixed,
  neighbourGraph,
  nthLength,
  type NeighbourGraph,
} from '../../crossover/tour/neighbour-graph';
import { tabulateReals } from '../../util/arrays';
import { inChunks } from '../in-chunks';
import { inverse } from '../network/city-map';
import { SpanningTree, type Edges } from './spanning-tree';

/** The rounds of the ascent, and its first and last step as a share of a city's unit. Each round grows a tree. */
const ROUNDS = 30;
const FIRST_STEP = 0.15;
const LAST_STEP = 0.01;
/** The edges of least α that a list holds, and the most that it holds with its far ones. */
const LIKELY = 7;
const WIDTH = 15;
/** The weight of an edge's length beside its α, so that short edges win among the many whose α is 0. */
const LENGTH_WEIGHT = 0.1;
/** An edge is far if it is this many times the way to the neighbour of this rank, and so leaves a cluster. */
const FAR_RATIO = 2;
const FAR_RANK = 6;
/** A city's unit is the way to its neighbour of this rank, which a single close one does not upset. */
const UNIT_RANK = 5;
/** No unit exceeds this many median edges of a sample, so a huge length that bars an edge is not made a price. */
const LARGEST_UNIT = 30;
const SAMPLE_SIZE = 200;
/** The most surplus edges that count, since the price of a hub would otherwise overshoot. */
const STEEPEST = 5;
/** The weights of the present slope and of the earlier ones, which damp a price that swings. */
const NEW_SLOPE = 0.7;
const OLD_SLOPE = 0.3;
/** A step grows by this factor, up to a bound, while its price moves one way: so few rounds can go far. */
const STEP_GROWTH = 1.3;
const LARGEST_SCALE = 10;

/** The graph's edges and those of a tour, which make it connected. A fixed edge is in every tree. */
function* edgesOf(graph: NeighbourGraph, tour: Int32Array): Pausing<Edges> {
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
  yield* inChunks(size, (i) => {
    const [a, b] = [tour[i], tour[(i || size) - 1]];
    if (!isListed(a, b) && !isListed(b, a)) add(a, b);
    for (let slot = graph.starts[i]; slot < graph.starts[i + 1]; slot++) {
      if (i < graph.near[slot] || !isListed(graph.near[slot], i)) add(i, graph.near[slot]);
    }
  });
  const starts = new Int32Array(size + 1);
  for (let i = 0; i < count; i++) starts[pairs[i]]++;
  for (let city = 0; city < size; city++) starts[city + 1] += starts[city];
  const [near, lengths] = [new Int32Array(count), new Float64Array(count)];
  yield* inChunks(count, (i) => {
    const slot = --starts[pairs[i]];
    near[slot] = pairs[i ^ 1];
    lengths[slot] = isFixed(fixed, pairs[i], near[slot])
      ? -Infinity
      : distance(pairs[i], near[slot]);
  });
  return { starts, near, lengths };
}

/** Each city's price moves in a unit of its own, since a town's streets are shorter than the roads to it. */
function unitsOf(graph: NeighbourGraph, tour: Int32Array): Float64Array {
  const { size, distance } = graph;
  const sample = tabulateReals(Math.min(size, SAMPLE_SIZE), (k) => {
    const i = Math.floor((k * size) / Math.min(size, SAMPLE_SIZE));
    return Math.abs(distance(tour[i], tour[(i + 1) % size]));
  }).filter(Boolean);
  const most = LARGEST_UNIT * (sample.sort((a, b) => a - b)[sample.length >> 1] ?? 0);
  return new Float64Array(size).map((_, city) =>
    Math.min(most, nthLength(graph, city, UNIT_RANK) - Math.min(0, nthLength(graph, city, 1))),
  );
}

/** Raises the prices of cities with more than two edges in the tree, and lowers those of its leaves. */
function* ascend(
  tree: SpanningTree,
  units: Float64Array,
  spent: () => number,
): Pausing<Float64Array> {
  const size = units.length;
  const prices = new Float64Array(size);
  const surplus = new Int32Array(size);
  const slopes = new Float64Array(size);
  const scales = new Float64Array(size).fill(1);
  function movePrices(step: number): void {
    surplus.fill(-1);
    surplus[0]--;
    for (let city = 1; city < size; city++) surplus[tree.parents[city]]++;
    for (let city = 0; city < size; city++) {
      const slope = Math.min(surplus[city], STEEPEST);
      if (slope * slopes[city] > 0)
        scales[city] = Math.min(LARGEST_SCALE, STEP_GROWTH * scales[city]);
      else if (slope) scales[city] = Math.max(1, scales[city] / 2);
      slopes[city] = NEW_SLOPE * slope + OLD_SLOPE * slopes[city];
      prices[city] += step * scales[city] * units[city] * slopes[city];
    }
  }
  for (let round = 0; ; round++) {
    yield PAUSE;
    tree.grow(prices);
    yield PAUSE;
    const progress = Math.max(round / ROUNDS, spent());
    if (progress >= 1) return prices;
    movePrices(FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress);
  }
}

/** The α of each slot. The costliest edge between two cities in the tree is the costliest that joined it between them. */
function* alphasOf(
  tree: SpanningTree,
  { starts, near, lengths }: Edges,
  prices: Float64Array,
): Pausing<Float64Array> {
  const { order, costs } = tree;
  const turns = inverse(order);
  const alphas = new Float64Array(near.length);
  // The turns whose cost no later one has reached yet, so their costs fall.
  const peaks: number[] = [];
  yield* inChunks(order.length, (turn) => {
    const city = order[turn];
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
 * @param expired - Once it is true, the remaining lists are left empty.
 * @param spent - The share of its time that this has used, if it has a limit.
 */
export function* alphaLists(
  graph: NeighbourGraph,
  tour: Int32Array,
  expired: () => boolean = () => false,
  spent: () => number = () => 0,
): Pausing<NeighbourGraph> {
  const { size, fixed, directed } = graph;
  const edges = yield* edgesOf(graph, tour);
  const tree = new SpanningTree(edges);
  const prices = yield* ascend(tree, unitsOf(graph, tour), () => (expired() ? 1 : spent()));
  const alphas = yield* alphasOf(tree, edges, prices);
  const { starts, near, lengths } = edges;
  const { distance: plain } = graph;
  const distance = (a: number, b: number): number => plain(a, b) + (prices[a] + prices[b]);
  const rank = (slot: number): number =>
    alphas[slot] + LENGTH_WEIGHT * (lengths[slot] + prices[near[slot]]);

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
    const far = FAR_RATIO * nthLength(graph, city, FAR_RANK);
    for (let slot = starts[city]; slot < starts[city + 1] && slots.length < WIDTH; slot++) {
      if (lengths[slot] > far && !slots.includes(slot)) slots.push(slot);
    }
    return slots.map((slot) => near[slot]);
  }
  return {
    ...(yield* neighbourGraph(size, distance, WIDTH, candidates, expired)),
    fixed,
    directed,
  };
}
