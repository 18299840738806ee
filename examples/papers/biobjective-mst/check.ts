import type { Edge } from 'allele';
import { ensure } from '../../runner';
import type { Graph, Point } from './graph';

export interface FrontTree {
  readonly weights: Point;
  readonly edges: readonly Edge[];
}

function checkTree(graph: Graph, { weights, edges }: FrontTree): void {
  const size = graph.vertices;
  ensure(edges.length === size - 1, `a tree has ${edges.length} edges, not ${size - 1}`);
  const around = Array.from({ length: size }, (): number[] => []);
  for (const [u, v] of edges) {
    ensure(around[u] && around[v], 'an edge is not in the graph');
    around[u].push(v);
    around[v].push(u);
  }
  const reached = new Set([0]);
  for (const vertex of reached) for (const next of around[vertex]) reached.add(next);
  ensure(reached.size === size, 'a tree does not reach every vertex');
  [graph.first, graph.second].forEach((matrix, k) => {
    const terms = edges.map(([u, v]) => matrix[v * size + u]);
    const sum = terms.reduce((total, term) => total + term, 0);
    const slack = terms.reduce((total, term) => total + 1e-12 * Math.abs(term), 0);
    ensure(Math.abs(sum - weights[k]) <= slack, `a tree weighs ${sum}, not ${weights[k]}`);
  });
}

/** Throws unless all are spanning trees of the stated weights, and none is as good as another. */
export function checkFront(graph: Graph, front: readonly FrontTree[]): number {
  ensure(front.length, 'the front is empty');
  front.forEach((tree, i) => {
    checkTree(graph, tree);
    const [a, b] = front[i - 1]?.weights ?? [-Infinity, Infinity];
    ensure(a < tree.weights[0] && b > tree.weights[1], `tree ${i} is dominated or out of order`);
  });
  return front.length;
}
