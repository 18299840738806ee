import {
  asSpanningTree,
  pareto,
  paretoArchive,
  type Edge,
  type Individual,
  type Population,
  type SpanningTree,
} from 'allele';
import { totals, type Graph, type Point } from './graph';

interface Exchange {
  readonly added: Edge;
  /** The position in the tree of the edge that leaves. */
  readonly removed: number;
}

const goal = pareto(['minimize', 'minimize']);
const keepFront = paretoArchive();

/** The tree hung from vertex 0: each vertex's parent, its depth, and the position of that edge. */
function hang(tree: SpanningTree): Record<'parents' | 'depths' | 'links', number[]> {
  const around = Array.from({ length: tree.length + 1 }, (): number[] => []);
  tree.forEach((edge, i) => edge.forEach((end) => around[end].push(i)));
  const [parents, depths, links] = [-1, 0, -1].map((value) => around.map(() => value));
  const met = [0];
  for (const vertex of met) {
    for (const link of around[vertex]) {
      if (link === links[vertex]) continue;
      const child = tree[link][0] + tree[link][1] - vertex;
      parents[child] = vertex;
      depths[child] = depths[vertex] + 1;
      links[child] = link;
      met.push(child);
    }
  }
  return { parents, depths, links };
}

/** Whether a member of an archive, which is sorted by the first weight, is as good as `a b`. */
function isCovered(archive: Population<unknown, Point>, a: number, b: number): boolean {
  let low = 0;
  for (let high = archive.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (archive[middle].fitness[0] <= a) low = middle + 1;
    else high = middle;
  }
  return low > 0 && archive[low - 1].fitness[1] <= b;
}

/**
 * The trees one exchange of edges away that would enter the archive. The others are judged by the
 * two edges alone, and never built.
 */
export function promisingExchanges(
  graph: Graph,
  edges: readonly Edge[],
  tree: SpanningTree,
  archive: Population<unknown, Point>,
): SpanningTree[] {
  const { vertices, first, second } = graph;
  const { parents, depths, links } = hang(tree);
  const [totalA, totalB] = totals(graph, tree);
  const found: Individual<Exchange, Point>[] = [];
  for (const added of edges) {
    const cell = added[0] * vertices + added[1];
    for (let u = added[0], v = added[1]; u !== v;) {
      const lower = depths[u] > depths[v] ? u : v;
      const above = parents[lower];
      if (lower === u) u = above;
      else v = above;
      const changeA = first[cell] - first[lower * vertices + above];
      const changeB = second[cell] - second[lower * vertices + above];
      if (changeA >= 0 && changeB >= 0) continue;
      if (isCovered(archive, totalA + changeA, totalB + changeB)) continue;
      found.push({
        genome: { added, removed: links[lower] },
        fitness: [totalA + changeA, totalB + changeB],
      });
    }
  }
  return keepFront([], found, { goal }).map(({ genome: { added, removed } }) =>
    asSpanningTree(tree.with(removed, added)),
  );
}
