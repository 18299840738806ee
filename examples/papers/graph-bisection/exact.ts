import { capacityOf, score, type Graph } from './graph';

/** The least cut by enumeration, for about 20 nodes at most; Infinity if there is no bisection. */
export function leastCut(graph: Graph, tolerance: number): number {
  const capacity = capacityOf(graph, tolerance);
  let least = Infinity;
  for (let set = 0; set < 2 ** (graph.weights.length - 1); set++) {
    const { value, violation } = score(
      graph,
      capacity,
      graph.weights.map((_, v) => (set >> v) & 1),
    );
    if (violation === 0) least = Math.min(least, value);
  }
  return least;
}
