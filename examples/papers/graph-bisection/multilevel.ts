import type { Random } from 'allele';
import { sum, type Adjacency, type Sides } from './graph';
import { refine } from './refine';

/**
 * Gathers nodes with equal labels into clusters, numbered from 0. A node that is still alone joins
 * the neighbouring cluster to which it is most strongly tied for that cluster's weight.
 */
function cluster(
  { weights, starts, neighbours, costs }: Adjacency,
  labels: readonly number[],
  heaviest: number,
  random: Random,
): { clusters: Int32Array; loads: number[] } {
  const clusters = new Int32Array(weights.length).fill(-1);
  const loads: number[] = [];
  for (const v of random.shuffle(weights.keys())) {
    if (clusters[v] >= 0) continue;
    let [mate, best] = [-1, 0];
    for (let k = starts[v]; k < starts[v + 1]; k++) {
      const other = neighbours[k];
      const load = clusters[other] < 0 ? weights[other] : loads[clusters[other]];
      if (labels[other] !== labels[v] || load + weights[v] > heaviest) continue;
      const rating = (costs[k] * costs[k]) / (load + 1);
      if (rating > best) [mate, best] = [other, rating];
    }
    if (mate >= 0 && clusters[mate] < 0) clusters[mate] = loads.push(weights[mate]) - 1;
    clusters[v] = mate < 0 ? loads.push(0) - 1 : clusters[mate];
    loads[clusters[v]] += weights[v];
  }
  return { clusters, loads };
}

/** The graph whose nodes are the clusters, with the costs of parallel edges summed. */
function contract(graph: Adjacency, clusters: Int32Array, loads: number[]): Adjacency {
  const firstMember = new Int32Array(loads.length).fill(-1);
  const nextMember = new Int32Array(clusters.length);
  clusters.forEach((c, v) => {
    nextMember[v] = firstMember[c];
    firstMember[c] = v;
  });
  const starts = new Int32Array(loads.length + 1);
  const neighbours = new Int32Array(graph.starts[clusters.length]);
  const costs = new Float64Array(neighbours.length);
  const slots = new Int32Array(loads.length).fill(-1);
  let used = 0;
  for (let c = 0; c < loads.length; c++) {
    for (let v = firstMember[c]; v >= 0; v = nextMember[v]) {
      for (let k = graph.starts[v]; k < graph.starts[v + 1]; k++) {
        const other = clusters[graph.neighbours[k]];
        if (other === c) continue;
        if (slots[other] < starts[c]) neighbours[(slots[other] = used++)] = other;
        costs[slots[other]] += graph.costs[k];
      }
    }
    starts[c + 1] = used;
  }
  return { weights: loads, starts, neighbours, costs };
}

/**
 * Shrinks the graph level by level, and refines the partition at each level on the way back, so
 * that whole regions move at once. Only nodes that agree in all `parents` merge, and the result is
 * no worse than the first of them. Without parents, one side grows from a random node.
 *
 * Sources: Soper, Walshaw and Cross 2004; Sanders and Schulz 2012.
 */
export function multilevel(
  graph: Adjacency,
  capacity: number,
  parents: readonly Sides[],
  random: Random,
): number[] {
  // Varying the coarsest level varies the regions that can move.
  const heaviest = sum(graph.weights) / 2 ** random.uniform(3, 8);
  const descend = (level: Adjacency, labels: readonly number[]): number[] => {
    const { clusters, loads } = cluster(level, labels, heaviest, random);
    let sides = labels.map((label) => label & 1);
    if (loads.length < 0.95 * labels.length) {
      const coarseLabels = loads.map(() => 0);
      clusters.forEach((c, v) => (coarseLabels[c] = labels[v]));
      const coarse = descend(contract(level, clusters, loads), coarseLabels);
      sides = labels.map((_, v) => coarse[clusters[v]]);
    } else if (parents.length === 0) sides[random.int(sides.length)] = 1;
    refine(level, capacity, sides, random);
    return sides;
  };
  return descend(
    graph,
    graph.weights.map((_, v) => parents.reduce((label, sides, i) => label | (sides[v] << i), 0)),
  );
}
