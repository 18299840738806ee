/* Makes a found formula fit to read, without making it less accurate. */
import { PAUSE, type Pausing } from '../../core/pause';
import type { Language } from '../tree/language';
import { foldTree, positionsWhere, shapeOf } from '../tree/shape';
import { simplifyTree } from '../tree/simplify';
import { grafted, type Nodes, type Tree, type TreeNode } from '../tree/tree';
import type { ErrorOf } from './measure';
import { EXACT } from './model';

/** Whether a formula is still accurate enough. It takes a pass over the table, and so it pauses. */
type Test = (candidate: Nodes) => Pausing<boolean>;

/** The factor by which tidying may raise the error: too little to show in an R². */
const SLACK = 1.001;
const DIGITS = [1, 2, 3, 4, 5, 6, 8, 10, 12];
/** A constant this near to a whole number or a half is worth a pass over the table, to try that instead. */
const NEAR_ROUND = 0.02;

/** Constants near a whole number or a half become it, and then all get as few digits as will do. */
function* rounded(formula: Nodes, isGood: Test): Pausing<Nodes> {
  let tree = formula;
  for (const at of positionsWhere(0, tree.length, (i) => typeof tree[i] === 'number')) {
    const value = tree[at] as number;
    const round = Math.round(2 * value) / 2 || 0;
    // Only the intercept, which comes last, is likely to be 0.
    if (Math.abs(value - round) > (round ? NEAR_ROUND : at === tree.length - 1 ? 1 : 0)) continue;
    const candidate = grafted(tree, at, at + 1, [round]);
    if (yield* isGood(candidate)) tree = candidate;
  }
  for (const digits of DIGITS) {
    const candidate = tree.map((node) =>
      typeof node === 'number' ? +node.toPrecision(digits) : node,
    );
    if (yield* isGood(candidate)) return candidate;
  }
  return tree;
}

const POWERS = new Map<TreeNode, Nodes>([
  [2, ['square']],
  [0.5, ['sqrt']],
  [-1, ['divide', 1]],
]);

const begins = (tree: Nodes, call: string, constant: number): boolean =>
  tree[0] === call && tree[1] === constant;

/** Spells a call in the usual way: `a - b` for `a + -1 * b`, and `a / b` for `a * b ** -1`. */
function respelt(language: Language, node: TreeNode, [a = [], b = []]: readonly Nodes[]): Nodes {
  const power = node === 'power' && POWERS.get(b[0]);
  if (power) return [...power, ...a];
  const [inverse, call, unit] =
    node === 'add' ? ['subtract', 'multiply', -1] : ['divide', 'divide', 1];
  if (node === 'add' || node === 'multiply') {
    if (begins(b, call, unit)) return [inverse, ...a, ...b.slice(2)];
    if (begins(a, call, unit)) return [inverse, ...b, ...a.slice(2)];
  }
  if (node === 'multiply' && a[0] === -1 && b[0] === 'subtract') {
    const end = shapeOf(language, b).ends[1];
    return ['subtract', ...b.slice(end), ...b.slice(1, end)];
  }
  return [node, ...a, ...b];
}

/** Moves a weight to the front of its product, where it needs no brackets. */
function fronted(node: TreeNode, [a = [], b = []]: readonly Nodes[]): Nodes {
  const isWeighted = node === 'multiply' && typeof a[0] === 'number';
  const at = isWeighted ? b.findIndex((inner) => inner !== 'multiply' && inner !== 'divide') : 0;
  if (!at) return [node, ...a, ...b];
  return b[at] === 1 ? grafted(b, at, at + 1, a) : grafted(b, at, at, [node, ...a]);
}

/** Replaces calls by parts of themselves, for as long as that does no harm. */
function* pruned(language: Language, tree: Nodes, isGood: Test): Pausing<Nodes> {
  const { ends } = shapeOf(language, tree);
  for (let at = 0; at < tree.length; at++) {
    for (let inner = at + 1; inner < ends[at]; inner++) {
      const candidate = grafted(tree, at, ends[at], tree.slice(inner, ends[inner]));
      if (yield* isGood(candidate)) return yield* pruned(language, candidate, isGood);
    }
  }
  return tree;
}

/** Pruning tries about the square of a formula's size, so it is kept for short ones that are exact. */
const MOST_PRUNED = 30;

/** @param targetError - A formula whose error is within this stays so. */
export function* tidied(
  language: Language,
  formula: Tree,
  errorOf: ErrorOf,
  targetError: number,
): Pausing<Tree> {
  const error = errorOf(formula);
  const allowed = Math.min(SLACK * error + EXACT, error <= targetError ? targetError : Infinity);
  function* isGood(candidate: Nodes): Pausing<boolean> {
    yield PAUSE;
    return errorOf(candidate) <= allowed;
  }
  let tree: Nodes = simplifyTree(language, yield* rounded(formula, isGood));
  if (error <= EXACT && tree.length <= MOST_PRUNED) tree = yield* pruned(language, tree, isGood);
  tree = foldTree<Nodes>(language, tree, (node, parts) => respelt(language, node, parts));
  return simplifyTree(language, foldTree(language, tree, fronted));
}
