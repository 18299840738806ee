import {
  edgeExchangeMutation,
  edgeRelinkMutation,
  kruskalTree,
  mixedMutation,
  pareto,
  paretoLocalSearch,
  paretoMemeticAlgorithm,
  paretoTabuSearch,
  spanningTree,
} from 'allele';
import type { Algorithm, Edge, Mutation, Random, SpanningTree } from 'allele';
import { promisingExchanges } from './exchanges';
import { totals, type Graph, type Point } from './graph';
import { usefulEdges } from './useful-edges';

const SWEEP = 110;
const MAX_SUPPORTED = 1000;

export const moves = {
  relink: () => edgeRelinkMutation(),
  exchange: () => edgeExchangeMutation(),
  both: () => mixedMutation<SpanningTree>([edgeRelinkMutation(), edgeExchangeMutation()]),
};

const weighted =
  ({ vertices, first, second }: Graph, a: number, b: number) =>
  (u: number, v: number): number =>
    a * first[u * vertices + v] + b * second[u * vertices + v];

/** The paper's start: a randomised Kruskal tree for each of 110 weightings, without repeats. */
function sweptTrees(graph: Graph, random: Random, hasTime: () => boolean): SpanningTree[] {
  const trees = new Map<string, SpanningTree>();
  for (let i = 0; i < SWEEP && (!i || hasTime()); i++) {
    // A stride coprime to the count meets every weighting, and spreads them if time runs out.
    const share = ((i * 41) % SWEEP) / (SWEEP - 1);
    const weight = weighted(graph, share, 1 - share);
    const tolerance = random.uniform(0, 0.1);
    const tree = kruskalTree({ vertices: graph.vertices, weight, tolerance }, { random });
    trees.set(tree.join(' '), tree);
  }
  return [...trees.values()];
}

/** The corners of the front's convex hull, each found by the weighting normal to a gap. */
function supportedTrees(
  graph: Graph,
  edges: readonly Edge[],
  random: Random,
  hasTime: () => boolean,
): SpanningTree[] {
  const trees: SpanningTree[] = [];
  const lightest = (a: number, b: number): Point => {
    const weight = weighted(graph, a, b);
    trees.push(kruskalTree({ vertices: graph.vertices, edges, weight }, { random }));
    return totals(graph, trees[trees.length - 1]);
  };
  const gaps = [[lightest(1, 0), lightest(0, 1)]];
  for (const [left, right] of gaps) {
    if (trees.length >= MAX_SUPPORTED || !hasTime()) break;
    const [a, b] = [left[1] - right[1], right[0] - left[0]];
    if (a <= 0 || b <= 0) continue;
    const point = lightest(a, b);
    const isNew = a * (point[0] - left[0]) + b * (point[1] - left[1]) < -1e-9 * a * b;
    if (isNew) gaps.push([left, point], [point, right]);
  }
  return trees;
}

/** The edges of `tree` that `other` lacks, in one pass, as both are sorted. */
function edgesNotIn(tree: SpanningTree, other: SpanningTree): number[] {
  const keyOf = (edge: Edge): number => edge[0] * (tree.length + 1) + edge[1];
  let at = 0;
  return tree.map(keyOf).filter((key) => {
    while (at < other.length && keyOf(other[at]) < key) at++;
    return at === other.length || keyOf(other[at]) !== key;
  });
}

/** The paper's Mem-MC-MST. The library's defaults for the search and the breeding are the paper's. */
export function memeticSolver(
  graph: Graph,
  { mutation, accept }: { mutation: Mutation<SpanningTree>; accept: 'either' | 'both' },
  hasTime: () => boolean,
): Algorithm<SpanningTree, Point> {
  return paretoMemeticAlgorithm({
    representation: spanningTree({ vertices: graph.vertices }),
    goal: pareto(['minimize', 'minimize']),
    populationSize: 150,
    initial: (_, { random }) => sweptTrees(graph, random, hasTime),
    accept,
    search: paretoTabuSearch({
      move(tree, context) {
        const genome = mutation(tree, context);
        if (genome === tree) return undefined;
        return { genome, added: edgesNotIn(genome, tree), removed: edgesNotIn(tree, genome) };
      },
    }),
  });
}

/** Two phases: the supported trees, then Pareto local search over exchanges of useful edges. */
export function twoPhaseSolver(
  graph: Graph,
  random: Random,
  hasTime: () => boolean,
): Algorithm<SpanningTree, Point> {
  const edges = usefulEdges(graph);
  return paretoLocalSearch({
    representation: spanningTree({ vertices: graph.vertices, edges }),
    goal: pareto(['minimize', 'minimize']),
    initial: supportedTrees(graph, edges, random, hasTime),
    neighbours: (tree, { population }) => promisingExchanges(graph, edges, tree, population),
  });
}
