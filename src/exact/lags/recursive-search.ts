import { indices } from '../../util/arrays';
import type { Arc, LagGraph, TightTree } from './lag-graph';

/** A sum this small beside its terms is rounding, and counts as 0. */
const ROUNDING = 1e-14;

/** Every node but the root, each before its parent. It takes the place of the paper's recursion. */
function leavesFirst(parents: Int32Array): number[] {
  const children = new Int32Array(parents.length);
  for (let node = 1; node < parents.length; node++) children[parents[node]]++;
  const order: number[] = [];
  for (let node = 1; node < parents.length; node++) if (!children[node]) order.push(node);
  for (let i = 0; i < order.length; i++) {
    const parent = parents[order[i]];
    if (!--children[parent] && parent) order.push(parent);
  }
  return order;
}

/**
 * Cuts off up to `limit` subtrees that weigh less than 0 and are free to leave their parent. The
 * sets are disjoint, none holds the root, and each begins with its top node.
 */
export function cutSubtrees(
  { parents, pushed }: TightTree,
  weights: Float64Array,
  limit: number,
): number[][] {
  const order = leavesFirst(parents);
  const sums = weights.slice();
  const sizes = weights.map(Math.abs);
  const setOf = new Int32Array(parents.length).fill(-1);
  const sets: number[][] = [];
  for (const node of order) {
    if (pushed[node] && sums[node] < -ROUNDING * sizes[node]) {
      setOf[node] = sets.length;
      if (sets.push([]) === limit) break;
    } else {
      sums[parents[node]] += sums[node];
      sizes[parents[node]] += sizes[node];
    }
  }
  for (const node of order.reverse()) {
    if (setOf[node] < 0) setOf[node] = setOf[parents[node]];
    if (setOf[node] >= 0) sets[setOf[node]].push(node);
  }
  return sets;
}

/** Hangs the subtree under `top` by an arc that leaves it, turning the path to `top` round. */
function rehang({ parents, pushed }: TightTree, top: number, { from, to }: Arc): void {
  for (let node = from, parent = to, isPushed = 0; parent !== top;) {
    const [above, wasPushed] = [parents[node], pushed[node]];
    parents[node] = parent;
    pushed[node] = isPushed;
    [parent, node, isPushed] = [node, above, 1 - wasPushed];
  }
}

/**
 * Delays each set until it meets a node that stays, or a set that has stopped. The set with the
 * least slack goes first, as in Dijkstra's method, so every lag holds again at the end.
 */
export function shiftSets(graph: LagGraph, tree: TightTree, sets: readonly number[][]): void {
  const { times } = tree;
  const setOf = new Int32Array(times.length).fill(-1);
  sets.forEach((set, i) => set.forEach((node) => (setOf[node] = i)));
  const slacks = new Float64Array(sets.length).fill(Infinity);
  const stops: Arc[] = new Array(sets.length);
  const offer = (arc: Arc): void => {
    const set = setOf[arc.from];
    if (set < 0 || setOf[arc.to] >= 0) return;
    const slack = times[arc.to] - times[arc.from] - arc.lag;
    if (slack >= slacks[set]) return;
    slacks[set] = slack;
    stops[set] = arc;
  };
  for (const set of sets) for (const node of set) graph.leaving[node].forEach(offer);
  for (const moving = indices(sets.length); moving.length;) {
    let least = 0;
    for (let i = 1; i < moving.length; i++)
      if (slacks[moving[i]] < slacks[moving[least]]) least = i;
    const [set] = moving.splice(least, 1);
    for (const node of sets[set]) {
      times[node] += slacks[set];
      setOf[node] = -1;
    }
    rehang(tree, sets[set][0], stops[set]);
    for (const node of sets[set]) graph.entering[node].forEach(offer);
  }
}

interface Search {
  /** Below 0 if the node gains by a delay. A delay must scale all weights by one factor. */
  readonly weight: (node: number, time: number) => number;
  /** The most sets to shift in a pass. */
  readonly limit: number;
  readonly expired: () => boolean;
}

/** Cuts and shifts, in place, until nothing is cut. Every node needs an arc to the root. */
export function recursiveSearch(
  graph: LagGraph,
  tree: TightTree,
  { weight, limit, expired }: Search,
): { passes: number; optimal: boolean } {
  const weights = Float64Array.from(tree.times, (time, node) => weight(node, time));
  for (let passes = 1; ; passes++) {
    const sets = cutSubtrees(tree, weights, limit);
    if (!sets.length || expired()) return { passes, optimal: !sets.length };
    shiftSets(graph, tree, sets);
    for (const set of sets) for (const node of set) weights[node] = weight(node, tree.times[node]);
  }
}
