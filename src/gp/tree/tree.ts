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
export const grafted = (tree: Nodes, from: number, to: number, part: Nodes): Tree =>
  asTree(tree.slice(0, from).concat(part, tree.slice(to)));
