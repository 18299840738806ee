import { checkOptions, refuse } from '../../core/check';
import type { Mutation } from '../../core/operators';
import {
  parentsOf,
  readEdges,
  replaceEdges,
  type Edge,
  type TreeEdgeOptions,
  type SpanningTree,
} from '../../genome/tree';
import { drawPair } from '../../random/positions';

const name = 'edgeExchangeMutation';

/** The edges of the cycle that a new edge would close. */
export function cycleOf(tree: SpanningTree, [u, v]: Edge): Edge[] {
  const parents = parentsOf(name, tree, u);
  const path: Edge[] = [];
  for (let at = v; at !== u; at = parents[at]) path.push([at, parents[at]]);
  return path;
}

/**
 * Edge-exchange mutation: adds a random new edge to a spanning tree, and removes a random old edge
 * of the cycle that this closes.
 *
 * It is the smallest change of a tree, and repeating it reaches every tree. Adding `03` to
 * `01 12 23` and removing `12` gives `01 03 23`. The only tree of a graph is left as it is.
 *
 * Source: Raidl 2000. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, edgeExchangeMutation, spanningTree } from 'allele';
 *
 * const context = { random: createRandom(1) };
 * console.log(edgeExchangeMutation()(spanningTree({ vertices: 5 }).create(context), context));
 * ```
 * @throws If the genome is no tree, or one of `edges` has an end outside it.
 * @category Mutations
 */
export function edgeExchangeMutation(options: TreeEdgeOptions = {}): Mutation<SpanningTree> {
  checkOptions(name, options, ['edges']);
  const edges =
    options.edges === undefined ? undefined : [...readEdges(name, options.edges).values()];
  return (tree, { random }) => {
    const size = tree.length + 1;
    if (edges ? edges.length < size : size < 3) return tree;
    const parents = parentsOf(name, tree, 0);
    let added: Edge;
    do added = edges ? random.pick(edges) : drawPair(size, random);
    while (parents[added[0]] === added[1] || parents[added[1]] === added[0]);
    if (added[1] >= size) refuse(name, 'each edge', `two vertices below ${size}`, added);
    return replaceEdges(tree, [random.pick(cycleOf(tree, added))], [added]);
  };
}
