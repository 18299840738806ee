import { checkSameLength, refuse } from '../../core/check';
import { createDisjointSets } from '../../util/disjoint-sets';
import type { Crossover } from '../../core/operators';
import { edgeKey, toTree, type Edge, type SpanningTree } from '../../genome/tree';

/** Kruskal's algorithm: takes each candidate in turn unless it would close a cycle. */
export function acyclicEdges(vertices: number, candidates: readonly Edge[]): Edge[] {
  const components = createDisjointSets(vertices);
  return candidates.filter(([u, v]) => components.union(u, v));
}

/**
 * Edge-set crossover (KruskalRST*): one spanning tree made only of the parents' edges.
 *
 * The child has every edge that the parents share. Their other edges are tried in random order, and
 * taken unless they close a cycle. `01 12 23` and `01 02 13` give `01` and two of the rest, such as
 * `01 02 23`. Choose it when the cost of a tree depends on its edges.
 *
 * Source: Raidl 2000; Raidl and Julstrom 2003. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { createRandom, edgeSetCrossover, spanningTree } from 'allele';
 *
 * const trees = spanningTree({ vertices: 5 });
 * const context = { random: createRandom(1) };
 * console.log(edgeSetCrossover()(trees.create(context), trees.create(context), context));
 * ```
 * @throws If the parents differ in size, or their edges do not connect the vertices.
 * @category Crossovers
 */
export function edgeSetCrossover(): Crossover<SpanningTree> {
  return (a, b, { random }) => {
    checkSameLength('edgeSetCrossover', a, b);
    const onlyInB = new Map(b.map((edge) => [edgeKey(edge), edge]));
    const shared: Edge[] = [];
    const onlyInA: Edge[] = [];
    for (const edge of a) (onlyInB.delete(edgeKey(edge)) ? shared : onlyInA).push(edge);
    const others = random.shuffle([...onlyInA, ...onlyInB.values()]);
    const child = acyclicEdges(a.length + 1, shared.concat(others));
    if (child.length < a.length) refuse('edgeSetCrossover', 'each parent', 'a spanning tree', a);
    return [toTree(child)];
  };
}
