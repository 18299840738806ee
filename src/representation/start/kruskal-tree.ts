import { indices } from '../../util/arrays';
import { checkFunction, checkNumber, checkOptions } from '../../core/check';
import type { RandomContext } from '../../core/context';
import { createDisjointSets } from '../../util/disjoint-sets';
import { toTree, type Edge, type SpanningTree } from '../../genome/tree';
import { readGraph, type SpanningTreeOptions } from '../spanning-tree';

/**
 * Options of {@link kruskalTree}.
 *
 * @category Starts
 */
export interface KruskalTreeOptions extends SpanningTreeOptions {
  /** The weight of the edge between `u` and `v`, where `u < v`. */
  readonly weight: (u: number, v: number) => number;
  /** How much heavier than the lightest edge left a candidate may be, as a share from 0 to 1. Default: 0. */
  readonly tolerance?: number;
}

function allPairs(vertices: number): Edge[] {
  const pairs: Edge[] = [];
  for (let u = 0; u < vertices; u++) for (let v = u + 1; v < vertices; v++) pairs.push([u, v]);
  return pairs;
}

/** Every position of `weights` once, each drawn from those left that are near the lightest left. */
function* nearlyAscending(
  weights: readonly number[],
  tolerance: number,
  { random }: RandomContext,
): Generator<number> {
  const order = indices(weights.length).sort((i, j) => weights[i] - weights[j]);
  const drawn = new Uint8Array(weights.length);
  const candidates: number[] = [];
  let admitted = 0;
  for (const lightest of order) {
    const limit = weights[lightest] + tolerance * Math.abs(weights[lightest]);
    while (weights[order[admitted]] <= limit) candidates.push(order[admitted++]);
    while (!drawn[lightest]) {
      const slot = random.int(candidates.length);
      const position = candidates[slot];
      candidates[slot] = candidates[candidates.length - 1];
      candidates.pop();
      drawn[position] = 1;
      yield position;
    }
  }
}

/**
 * Randomised Kruskal: a light spanning tree, for a first population.
 *
 * Each edge tried is drawn from those within `tolerance` of the lightest one left, and is taken
 * unless it closes a cycle. With no tolerance the result is a minimum spanning tree, with ties
 * broken at random. For several objectives, sweep a weighted sum of them.
 *
 * Source: Kruskal 1956; Rocha, Goldbarg and Goldbarg 2006. Cost: O(m log m) for m edges.
 *
 * @example
 * ```ts
 * import { createRandom, kruskalTree } from 'allele';
 *
 * const options = { vertices: 5, weight: (u: number, v: number) => 10 + u * v, tolerance: 0.1 };
 * console.log(kruskalTree(options, { random: createRandom(1) }));
 * ```
 * @throws If the edges do not connect the vertices, or a weight is not a finite number.
 * @category Starts
 */
export function kruskalTree(options: KruskalTreeOptions, context: RandomContext): SpanningTree {
  checkOptions('kruskalTree', options, ['vertices', 'edges', 'weight', 'tolerance']);
  const { vertices, weight, tolerance = 0 } = options;
  checkFunction('kruskalTree', 'weight', weight);
  checkNumber('kruskalTree', 'tolerance', tolerance, 0, 1);
  const given = readGraph('kruskalTree', options);
  const edges = given ? [...given.values()] : allPairs(vertices);
  const weights = edges.map(([u, v]) => {
    const value = weight(u, v);
    if (!Number.isFinite(value)) checkNumber('kruskalTree', `the weight of [${u},${v}]`, value);
    return value;
  });
  const components = createDisjointSets(vertices);
  const tree: Edge[] = [];
  for (const i of nearlyAscending(weights, tolerance, context)) {
    if (components.union(...edges[i]) && tree.push(edges[i]) === vertices - 1) break;
  }
  return toTree(tree);
}
