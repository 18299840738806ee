/*
 * The changes that the search makes to one term. Most add a little, and let the fit find the numbers. The
 * weights are tuned: they trade the products and quotients of physical laws against rarer shapes.
 */
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { hoistMutation } from '../mutation/hoist-mutation';
import { pointMutation } from '../mutation/point-mutation';
import { shrinkMutation } from '../mutation/shrink-mutation';
import { foldTree, positionsWhere, shapeOf } from '../tree/shape';
import { asTree, grafted, type Nodes, type Tree } from '../tree/tree';
import { drawMove, oneIn, toss, type MoveContext, type Moves } from './moves';
import { columnOf, UNARY, variableAt, type FormulaSpace } from './space';

type TermMove = (tree: Nodes, context: MoveContext) => Nodes;

/** Sums are rare here, since a model adds its terms up anyway. */
const JOINS: Moves<string> = [
  [3, 'multiply'],
  [2, 'divide'],
  [1, 'add'],
  [1, 'subtract'],
];
export const SCALINGS = ['multiply', 'divide'];
/** Where the tuning of an exponent starts. 1.1 stands for 1, which would be simplified away. */
const EXPONENTS = [-1, 0.5, 1.1, 2];
/** These take a pure number, so their argument needs a factor that cancels its units. */
const UNITLESS = ['exp', 'sin', 'cos', 'tanh'];
/** Outside this range, a value is no guide to the size of a constant. */
const [LEAST_MAGNITUDE, GREATEST_MAGNITUDE] = [1e-100, 1e100];
/** A new summand starts at about this share of what it joins, so that the child stays near its parent. */
const SUMMAND_SHARE = 0.3;
/** One in so many joins puts the new part first, which matters to a quotient. */
const REVERSAL_ODDS = 4;
/** The chance that a new tree grows once more, so that it has one call on average. */
const GROWTH_CHANCE = 0.5;
/** The chance that a piece joins the whole term, beyond that of any other node. */
const ROOT_CHANCE = 0.3;

/** Point mutation comes twice, so that half of the draws keep a term's size and half reduce it. */
export const treeMutations = (representation: FormulaSpace): Mutation<Tree>[] =>
  [pointMutation, pointMutation, hoistMutation, shrinkMutation].map((make) =>
    make({ representation }),
  );

export const drawVariable = ({ table, random }: MoveContext): Nodes => [
  variableAt(random.int(table.columns.length)),
];

/** The size of a tree's value in some row, so that a new constant starts in the right units. */
function magnitudeOf(tree: Nodes, { language, table, random }: MoveContext): number {
  const row = random.int(table.targets.length);
  const value = foldTree<number>(language, tree, (node, values) => {
    if (values.length) return language.named.get(node)?.apply?.(...values) as number;
    return typeof node === 'number' ? node : table.columns[columnOf(node as string)][row];
  });
  const magnitude = Math.abs(value);
  return magnitude > LEAST_MAGNITUDE && magnitude < GREATEST_MAGNITUDE ? magnitude : 1;
}

/** A number of either sign, near 1 in size. */
const drawFactor = (random: Random): number => (toss(random) ? 1 : -1) * Math.exp(random.normal());

const scale: TermMove = (tree, context) => [
  'multiply',
  drawFactor(context.random) / magnitudeOf(tree, context),
  ...tree,
];
const addConstant: TermMove = (tree, context) => [
  'add',
  drawFactor(context.random) * magnitudeOf(tree, context),
  ...tree,
];
const joinToOne: TermMove = (tree, { random }) => [random.pick(['add', 'subtract']), 1, ...tree];
const raiseToPower: TermMove = (tree, { random }) => ['power', ...tree, random.pick(EXPONENTS)];
const applyScaledFunction: TermMove = (tree, context) => [
  context.random.pick(UNITLESS),
  ...scale(tree, context),
];
const scaleOrInvert: TermMove = (tree, context) =>
  toss(context.random) ? scale(tree, context) : ['divide', 1, ...tree];
const square: TermMove = (tree) => ['square', ...tree];
const applyFunction: TermMove = (tree, { random }) => [random.pick(UNARY), ...tree];

const WRAPPINGS: Moves<TermMove> = [
  [1, addConstant],
  [1, joinToOne],
  [1, raiseToPower],
  [1, applyScaledFunction],
  [1, scaleOrInvert],
  [1, square],
  [3, applyFunction],
];

/** A tree inside a new function, or with a new constant. */
export const wrapped: TermMove = (tree, context) =>
  drawMove(WRAPPINGS, context.random)(tree, context);

/** Two trees under one of + − × ÷. */
export function joined(a: Nodes, b: Nodes, context: MoveContext): Nodes {
  const { random } = context;
  const join = drawMove(JOINS, random);
  if (join === 'add' && toss(random)) {
    const factor =
      (SUMMAND_SHARE * drawFactor(random) * magnitudeOf(a, context)) / magnitudeOf(b, context);
    return ['add', ...a, 'multiply', factor, ...b];
  }
  return oneIn(REVERSAL_ODDS, random) ? [join, ...b, ...a] : [join, ...a, ...b];
}

/** A random tree, most often of a few nodes. */
export function drawSmallTree(context: MoveContext): Nodes {
  const { random } = context;
  let tree = drawVariable(context);
  while (random.chance(GROWTH_CHANCE))
    tree = toss(random) ? wrapped(tree, context) : joined(tree, drawVariable(context), context);
  return tree;
}

export function drawSubtree(tree: Nodes, { language, random }: MoveContext): Nodes {
  const at = random.int(tree.length);
  return tree.slice(at, shapeOf(language, tree).ends[at]);
}

/** A change at the node `at`. `ends` says where each subtree ends. */
type NodeMove = (tree: Nodes, at: number, ends: readonly number[], context: MoveContext) => Nodes;

const joinVariable: NodeMove = (tree, at, ends, context) =>
  grafted(tree, at, ends[at], [
    drawMove(JOINS, context.random),
    ...tree.slice(at, ends[at]),
    ...drawVariable(context),
  ]);

const exchangeVariable: NodeMove = (tree, _at, ends, context) => {
  const isVariable = (i: number): boolean => ends[i] === i + 1 && typeof tree[i] === 'string';
  const leaf = context.random.pick(positionsWhere(0, tree.length, isVariable));
  return grafted(tree, leaf, leaf + 1, drawVariable(context));
};

/** A call gives way to one of its arguments. At a leaf, a variable is exchanged instead. */
const dropCall: NodeMove = (tree, at, ends, context) => {
  const [end, second] = [ends[at], ends[at + 1]];
  if (end === at + 1) return exchangeVariable(tree, at, ends, context);
  const keepsSecond = second < end && toss(context.random);
  return grafted(tree, at, end, keepsSecond ? tree.slice(second, end) : tree.slice(at + 1, second));
};

const atRandomNode = (move: NodeMove, tree: Nodes, context: MoveContext): Nodes =>
  move(tree, context.random.int(tree.length), shapeOf(context.language, tree).ends, context);

const scaleByVariable: TermMove = (tree, context) => [
  context.random.pick(SCALINGS),
  ...tree,
  ...drawVariable(context),
];

const VARIABLE_MOVES: Moves<TermMove> = [
  [3, scaleByVariable],
  [1, (tree, context) => atRandomNode(joinVariable, tree, context)],
  [1, (tree, context) => atRandomNode(dropCall, tree, context)],
  [3, (tree, context) => atRandomNode(exchangeVariable, tree, context)],
];

/** A term with one variable more, fewer or exchanged, and so no new constant. */
export const varied: TermMove = (tree, context) =>
  drawMove(VARIABLE_MOVES, context.random)(tree, context);

/** `drawPiece` supplies any new material. */
type SubtreeMove = (tree: Nodes, drawPiece: () => Nodes, context: MoveContext) => Nodes;

function withSubtree(
  tree: Nodes,
  at: number,
  { language }: MoveContext,
  change: (subtree: Nodes) => Nodes,
): Nodes {
  const end = at ? shapeOf(language, tree).ends[at] : tree.length;
  return grafted(tree, at, end, change(tree.slice(at, end)));
}

const mutate: SubtreeMove = (tree, _, { mutations, random }) =>
  random.pick(mutations)(asTree(tree), { random });
const joinPiece: SubtreeMove = (tree, drawPiece, context) => {
  const at = context.random.chance(ROOT_CHANCE) ? 0 : context.random.int(tree.length);
  return withSubtree(tree, at, context, (subtree) => joined(subtree, drawPiece(), context));
};
const wrapSubtree: SubtreeMove = (tree, _, context) =>
  withSubtree(tree, context.random.int(tree.length), context, (part) => wrapped(part, context));
const replaceSubtree: SubtreeMove = (tree, drawPiece, context) =>
  withSubtree(tree, context.random.int(tree.length), context, drawPiece);

const SUBTREE_MOVES: Moves<SubtreeMove> = [
  [3, mutate],
  [4, joinPiece],
  [2, wrapSubtree],
  [1, replaceSubtree],
];

/** A term with a changed subtree. */
export const changed: SubtreeMove = (tree, drawPiece, context) =>
  drawMove(SUBTREE_MOVES, context.random)(tree, drawPiece, context);
