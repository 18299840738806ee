import type { Graph } from './graph';

/**
 * The mean number of links on a shortest path, over all pairs that have one; 0 if none has. It
 * takes O(nodes × edges) time.
 *
 * @category Topologies
 */
export function meanPathLength(graph: Graph): number {
  const depth = new Int32Array(graph.length);
  let pairs = 0;
  let total = 0;
  for (let source = 0; source < graph.length; source++) {
    depth.fill(-1)[source] = 0;
    const reached = [source];
    for (const node of reached) {
      total += depth[node];
      for (const next of graph[node]) {
        if (depth[next] >= 0) continue;
        depth[next] = depth[node] + 1;
        reached.push(next);
      }
    }
    pairs += reached.length - 1;
  }
  return pairs && total / pairs;
}

/**
 * The share of pairs of a node's neighbours that are linked, averaged over nodes. A node with
 * fewer than two neighbours counts as 0.
 *
 * @category Topologies
 */
export function clusteringCoefficient(graph: Graph): number {
  let total = 0;
  for (const neighbours of graph) {
    const own = new Set(neighbours);
    let linked = 0;
    for (const node of own) linked += graph[node].filter((other) => own.has(other)).length;
    if (own.size > 1) total += linked / (own.size * (own.size - 1));
  }
  return graph.length && total / graph.length;
}
