import type { Edge } from 'allele';
import type { Graph } from './graph';

/** Turns the links of a forest so that `vertex` is a root. */
function makeRoot(parents: Int32Array, vertex: number): void {
  for (let below = -1, at = vertex; at >= 0;) {
    const above = parents[at];
    parents[at] = below;
    below = at;
    at = above;
  }
}

/**
 * Leaves out each edge whose ends are joined by a path of edges that are no heavier in either weight:
 * one of those can always take its place, so no point of the front is lost.
 *
 * Edges are met in order of the first weight, while a forest that is least in the second is kept.
 */
export function usefulEdges({ vertices, first, second }: Graph): Edge[] {
  const cells: number[] = [];
  for (let u = 0; u < vertices; u++) {
    for (let v = u + 1; v < vertices; v++) cells.push(u * vertices + v);
  }
  cells.sort((i, j) => first[i] - first[j] || second[i] - second[j]);
  const parents = new Int32Array(vertices).fill(-1);
  const useful: Edge[] = [];
  for (const cell of cells) {
    const [u, v] = [Math.floor(cell / vertices), cell % vertices];
    makeRoot(parents, u);
    let [at, heaviest, most] = [v, v, -Infinity];
    for (; parents[at] >= 0; at = parents[at]) {
      const weight = second[at * vertices + parents[at]];
      if (weight > most) [heaviest, most] = [at, weight];
    }
    if (at === u && most <= second[cell]) continue;
    if (at === u) parents[heaviest] = -1;
    parents[u] = v;
    useful.push([u, v]);
  }
  return useful;
}
