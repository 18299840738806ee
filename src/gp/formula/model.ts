/*
 * A formula as the search sees it: a weighted sum of terms, whose weights a linear fit supplies. This is
 * linear scaling, with a weight for each term.
 *
 * Source: Keijzer 2003.
 */
import type { Language } from '../tree/language';
import { shapeOf } from '../tree/shape';
import { simplifyTree } from '../tree/simplify';
import { asTree, type Nodes, type Tree, type TreeNode } from '../tree/tree';

export interface Term {
  readonly tree: Nodes;
  /** Its values, less their `mean` and divided by their `scale`. */
  readonly column: Float64Array;
  readonly mean: number;
  readonly scale: number;
  /** The factor by which its risks raise a model's cost. */
  readonly riskPenalty: number;
}

export interface Model {
  readonly terms: readonly Term[];
  /** For each term, its column's products with those before it, and then with the target. */
  readonly products: readonly (readonly number[])[];
  readonly weights: readonly number[];
  readonly intercept: number;
  /** The share of the target's variance that is left, times its terms' risk penalties. */
  readonly cost: number;
  readonly size: number;
}

/** An error this small is rounding. */
export const EXACT = 1e-13;

export const treesOf = ({ terms }: Model): Nodes[] => terms.map(({ tree }) => tree);

/** A term comes with its weight, a product and a sum. */
export const NODES_PER_WEIGHT = 3;

/** The nodes of `intercept + weight * term + …`. */
export const sizeWith = (terms: readonly Nodes[]): number =>
  terms.reduce((size, { length }) => size + length + NODES_PER_WEIGHT, 1);

export function sumOfTerms(parts: readonly Nodes[]): TreeNode[] {
  return [...parts.slice(1).map(() => 'add'), ...parts.flat()];
}

export function formulaOf({ terms, weights, intercept }: Model): Tree {
  const parts = terms.map(({ tree }, i) => ['multiply', weights[i], ...tree]);
  return asTree(sumOfTerms([...parts, [intercept]]));
}

/** The subtree at a position without its constant factors, which its weight makes redundant. */
function unscaled(tree: Nodes, ends: readonly number[], at: number): Nodes {
  const node = tree[at];
  if (typeof node === 'number') return [];
  if (node !== 'multiply' && node !== 'divide') return tree.slice(at, ends[at]);
  const [a, b] = [unscaled(tree, ends, at + 1), unscaled(tree, ends, ends[at + 1])];
  if (!b.length) return a;
  if (!a.length && node === 'multiply') return b;
  return ([node] as Nodes).concat(a.length ? a : 1, b);
}

/** The terms that a tree adds up, simplified. Constants are left to the intercept. */
export function termsOf(language: Language, given: Nodes): Nodes[] {
  const tree = simplifyTree(language, given);
  if (!/^(add|subtract|multiply|divide)$/.test(tree[0] as string))
    return typeof tree[0] === 'number' ? [] : [tree];
  const { ends } = shapeOf(language, tree);
  const terms: Nodes[] = [];
  for (let at = 0; at < tree.length;) {
    if (tree[at] === 'add' || tree[at] === 'subtract') at++;
    else {
      const term = unscaled(tree, ends, at);
      if (term.length) terms.push(term);
      at = ends[at];
    }
  }
  return terms;
}
