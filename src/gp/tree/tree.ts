import type { Brand } from '../../core/representation';

/**
 * One node of a {@link Tree}: the name of a function or a variable, or a constant.
 *
 * @category Trees
 */
export type TreeNode = string | number | boolean;

/**
 * A program as a plain array, with each function before its arguments: `['add', 'x', 2]` is x + 2. Its
 * length is its size.
 *
 * @category Trees
 */
export type Tree = readonly TreeNode[] & Brand<'tree'>;

/** A tree or a subtree that is still being worked on. */
export type Nodes = readonly TreeNode[];

export const asTree = (nodes: Nodes): Tree => nodes as Tree;

/** A copy with `part` in place of the nodes `from..to`. */
export function grafted(tree: Nodes, from: number, to: number, part: Nodes): Tree {
  const nodes = new Array<TreeNode>(tree.length - (to - from) + part.length);
  let length = 0;
  for (let at = 0; at < from; at++) nodes[length++] = tree[at];
  for (let at = 0; at < part.length; at++) nodes[length++] = part[at];
  for (let at = to; at < tree.length; at++) nodes[length++] = tree[at];
  return asTree(nodes);
}
