/* Reads a tree's structure from its flat array. Nothing here recurses, so any depth will do. */
import { refuse, show } from '../../core/check';
import type { Random } from '../../core/random';
import { isConstantOf, type Language } from './language';
import type { Nodes, TreeNode } from './tree';

/** For each node: where its subtree ends, its type, its distance from the root, and that to its furthest leaf. */
export interface Shape {
  readonly ends: readonly number[];
  readonly types: readonly number[];
  readonly depths: readonly number[];
  readonly heights: readonly number[];
}

/** What may stand at some place in a tree. */
export interface Room {
  readonly type: number;
  readonly depth: number;
  readonly size: number;
}

const NONE: readonly number[] = [];

export const takesOf = (language: Language, node: TreeNode): readonly number[] =>
  (typeof node === 'string' && language.named.get(node)?.takes) || NONE;

/** The first thing that keeps some nodes from being a well-typed tree, with its position. */
export function flawIn(language: Language, nodes: Nodes): { at: number; text: string } | undefined {
  const wanted = [0];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    const type = wanted.pop();
    if (type === undefined) return { at, text: `${show(node)} comes after the tree's end` };
    const primitive = language.named.get(node);
    if (typeof node === 'string' && !primitive)
      return { at, text: `${show(node)} is no function or variable` };
    if (primitive ? primitive.returns !== type : !isConstantOf(language, type, node))
      return { at, text: `${show(node)} is not of type ${language.typeNames[type]}` };
    const takes = primitive?.takes ?? NONE;
    for (let k = takes.length - 1; k >= 0; k--) wanted.push(takes[k]);
  }
  return wanted.length ? { at: nodes.length, text: 'an argument is missing' } : undefined;
}

/** Refuses what is not a well-typed tree. The limits on size and depth do not apply. */
export function checkTree(caller: string, language: Language, tree: Nodes): void {
  if (!Array.isArray(tree)) refuse(caller, 'the tree', 'an array of nodes', tree);
  const flaw = flawIn(language, tree);
  if (flaw) refuse(caller, 'the tree', `well formed, but at node ${flaw.at} ${flaw.text}`, tree);
}

export function shapeOf(language: Language, tree: Nodes): Shape {
  const { length } = tree;
  const ends = new Array<number>(length);
  const types = new Array<number>(length);
  const depths = new Array<number>(length);
  const heights = new Array<number>(length);
  types[0] = depths[0] = 0;
  for (let at = length - 1; at >= 0; at--) {
    const takes = takesOf(language, tree[at]);
    let child = at + 1;
    let height = 0;
    for (let k = 0; k < takes.length; k++) {
      types[child] = takes[k];
      if (heights[child] >= height) height = heights[child] + 1;
      child = ends[child];
    }
    ends[at] = child;
    heights[at] = height;
  }
  if (ends[0] !== length) checkTree('a tree operator', language, tree);
  for (let at = 0; at < length; at++)
    for (let child = at + 1; child < ends[at]; child = ends[child]) depths[child] = depths[at] + 1;
  return { ends, types, depths, heights };
}

export const sizeAt = ({ ends }: Shape, at: number): number => ends[at] - at;

/** What may replace the subtree at a position. A tree that is past a limit may stay so, but not grow. */
export function roomAt(language: Language, shape: Shape, at: number): Room {
  const size = sizeAt(shape, at);
  return {
    type: shape.types[at],
    depth: Math.max(language.maxDepth - shape.depths[at], shape.heights[at]),
    size: size + Math.max(0, language.maxSize - shape.ends.length),
  };
}

export const fitsIn = (room: Room, shape: Shape, at: number): boolean =>
  shape.types[at] === room.type &&
  shape.heights[at] <= room.depth &&
  sizeAt(shape, at) <= room.size;

/** The positions from `from` up to `to` that pass a test. */
export function positionsWhere(from: number, to: number, test: (at: number) => boolean): number[] {
  const found: number[] = [];
  for (let at = from; at < to; at++) if (test(at)) found.push(at);
  return found;
}

/** Blind draws, before all positions are listed. */
const GUESSES = 8;

/** A position that suits, if any does: a leaf with the probability `leafRate`, if both leaves and calls suit. */
export function drawPoint(
  { heights }: Shape,
  suits: (at: number) => boolean,
  leafRate: number,
  random: Random,
): number | undefined {
  const wantsLeaf = random.chance(leafRate);
  const isWanted = (at: number): boolean => (heights[at] === 0) === wantsLeaf && suits(at);
  for (let guess = 0; guess < GUESSES; guess++) {
    const at = random.int(heights.length);
    if (isWanted(at)) return at;
  }
  const wanted = positionsWhere(0, heights.length, isWanted);
  const positions = wanted.length ? wanted : positionsWhere(0, heights.length, suits);
  return positions.length ? random.pick(positions) : undefined;
}

/** Works out a value for each subtree from those of its arguments, and gives the root's. */
export function foldTree<T>(
  language: Language,
  tree: Nodes,
  combine: (node: TreeNode, values: T[]) => T,
): T {
  const stack: T[] = [];
  for (let at = tree.length - 1; at >= 0; at--) {
    const values = stack.splice(stack.length - takesOf(language, tree[at]).length).reverse();
    stack.push(combine(tree[at], values));
  }
  return stack[0];
}
