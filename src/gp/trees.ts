import { checkInteger, checkOptions } from '../core/check';
import type { RandomContext } from '../core/context';
import { checkGenomeLength } from '../core/limits';
import type { Mutation } from '../core/operators';
import type { Representation } from '../core/representation';
import { withStructure } from '../genome/structure';
import { subtreeCrossover } from './crossover/subtree-crossover';
import { constantMutation } from './mutation/constant-mutation';
import { hoistMutation } from './mutation/hoist-mutation';
import { insertNodeMutation } from './mutation/insert-node-mutation';
import { pointMutation } from './mutation/point-mutation';
import { shrinkMutation } from './mutation/shrink-mutation';
import { subtreeMutation } from './mutation/subtree-mutation';
import { buildTree, ramped, wholeRoom } from './tree/build';
import { compileTree, type Inputs } from './tree/compile';
import { createLanguage, languageKey, type Language } from './tree/language';
import type { TreeOperatorOptions } from './tree/operator-options';
import { overCases } from './tree/over-cases';
import { checkTree, flawIn, shapeOf } from './tree/shape';
import { simplifyTree } from './tree/simplify';
import { asTree, type Tree } from './tree/tree';
import { treeDistance } from './tree/tree-distance';
import type { TreeFunction, TypeName, ValueOf } from './tree/tree-function';
import { parseTree, printTree } from './tree/tree-text';

/**
 * Options of {@link trees}.
 *
 * @category Trees
 */
export interface TreesOptions<V, R> {
  /** The type of a whole tree. */
  readonly returns: R;
  /** The type of each input. */
  readonly variables: V;
  /** From {@link standardFunctions} and {@link treeFunction}, under the names that trees call them by. */
  readonly functions: Readonly<Record<string, TreeFunction>>;
  /**
   * For each type with random constants, their representation, as in `{ number: real({ min: -1, max: 1 }) }`.
   * A constant is a number or a boolean. For any other fixed value, declare a function with no arguments.
   */
  readonly constants?: Readonly<
    Record<string, Readonly<Record<'create', (context: RandomContext) => number | boolean>>>
  >;
  /** The most calls between the root and a leaf. Default: 17. */
  readonly maxDepth?: number;
  /** The most nodes. Default: 100. */
  readonly maxSize?: number;
}

/**
 * Trees that take the inputs `I` and give an `O`, with the means to run and to read them.
 *
 * @category Trees
 */
export interface TreeRepresentation<I, O> extends Representation<Tree> {
  /** The tree's value for some inputs. */
  readonly evaluate: (tree: Tree, inputs: I) => O;
  /** The tree as a function, which is quicker than `evaluate` for more than one case. */
  readonly compile: (tree: Tree) => (inputs: I) => O;
  /** Makes a function that gives a tree's value for each of some cases. It is the quickest way to score trees. */
  readonly onCases: (cases: readonly I[]) => (tree: Tree) => O[];
  /** The tree as nested calls, such as `add(x, 2)`. */
  readonly print: (tree: Tree) => string;
  /** The inverse of `print`. It checks the types, but not the limits. */
  readonly parse: (text: string) => Tree;
  /**
   * A tree that is no larger, and has the same value wherever all parts of the original are finite. Calls on
   * constants are worked out, and identities such as x · 1 = x apply to {@link standardFunctions}.
   */
  readonly simplify: (tree: Tree) => Tree;
}

function validateTree(language: Language, value: unknown): string | undefined {
  const { maxSize, maxDepth } = language;
  if (!Array.isArray(value) || value.length > maxSize) return `a tree of at most ${maxSize} nodes`;
  const flaw = flawIn(language, value);
  if (flaw) return `a tree, but at node ${flaw.at} ${flaw.text}`;
  return shapeOf(language, value).heights[0] > maxDepth
    ? `a tree at most ${maxDepth} deep`
    : undefined;
}

function mutationsOf(
  options: TreeOperatorOptions,
  hasConstants: boolean,
): Record<string, Mutation<Tree>> {
  return {
    subtree: subtreeMutation(options),
    point: pointMutation(options),
    hoist: hoistMutation(options),
    shrink: shrinkMutation(options),
    insert: insertNodeMutation(options),
    ...(hasConstants && { constant: constantMutation(options) }),
  };
}

/**
 * Programs for genetic programming (GP), as trees of typed functions, variables and constants. Defaults:
 * {@link subtreeCrossover}, and for three children in ten any one of the mutations for trees.
 *
 * No operator makes a tree that is ill-typed or past the limits. A random tree is ramped half-and-half, 2 to
 * 5 deep; {@link treeStart} has other ways.
 *
 * Source: Koza 1992; Montana 1995, for the types.
 *
 * @example
 * ```ts
 * import { evolve } from 'allele';
 * import { standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number' },
 *   functions: standardFunctions('add', 'subtract', 'multiply'),
 * });
 * const xs = [-2, -1, 1, 2, 3];
 * const valuesOf = representation.onCases(xs.map((x) => ({ x })));
 * const { best } = evolve({
 *   representation,
 *   minimize: (tree) => valuesOf(tree).reduce((sum, y, i) => sum + Math.abs(y - (xs[i]! ** 3 + xs[i]!)), 0),
 *   stop: { target: 0, generations: 100 },
 *   seed: 1,
 * });
 * console.log(representation.print(representation.simplify(best.genome)));
 * ```
 * @throws If some type has no finite tree, or the limits leave no tree at all.
 * @category Trees
 */
export function trees<const V extends Readonly<Record<string, TypeName>>, const R extends TypeName>(
  options: TreesOptions<V, R>,
): TreeRepresentation<{ readonly [K in keyof V]: ValueOf<V[K]> }, ValueOf<R>>;
export function trees(
  options: TreesOptions<Readonly<Record<string, TypeName>>, TypeName>,
): TreeRepresentation<Inputs, unknown> {
  checkOptions('trees', options, [
    'returns',
    'variables',
    'functions',
    'constants',
    'maxDepth',
    'maxSize',
  ]);
  const { constants = {}, maxDepth = 17, maxSize = 100 } = options;
  checkInteger('trees', 'maxDepth', maxDepth);
  checkGenomeLength('trees', 'maxSize', maxSize, 1);
  const language = createLanguage({ ...options, constants }, maxDepth, maxSize);
  const carrier = { [languageKey()]: language };
  const own = { representation: carrier as unknown as Representation<Tree> };
  const moves = mutationsOf(own, Object.keys(constants).length > 0);
  const mutations = Object.values(moves);
  const checked = (caller: string, tree: Tree): Tree => (checkTree(caller, language, tree), tree);
  const signatures = [...language.named.values()].map(({ name, takes, returns }) => [
    name,
    returns,
    ...takes,
  ]);
  const outline = { kind: 'trees', types: language.typeNames, signatures, maxDepth, maxSize };
  const representation = withStructure<Tree>(
    {
      kind: 'own',
      moves,
      distance: treeDistance(own),
      genes: maxSize,
      prefersUniqueFitness: true,
      outline,
    },
    {
      create: ({ random }) =>
        asTree(buildTree(language, wholeRoom(language), ramped(2, 5, random), random)),
      validate: (value) => validateTree(language, value),
      crossover: subtreeCrossover(own),
      mutation: (tree, context) => context.random.pick(mutations)(tree, context),
      mutationRate: 0.3,
    },
  );
  return {
    ...representation,
    ...carrier,
    evaluate: (tree, inputs) => compileTree('evaluate', language, tree)(inputs),
    compile: (tree) => compileTree('compile', language, tree),
    onCases: (cases) => overCases(language, cases),
    print: (tree) => printTree(language, checked('print', tree)),
    parse: (text) => parseTree(language, text),
    simplify: (tree) => simplifyTree(language, checked('simplify', tree)),
  };
}
