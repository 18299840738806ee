/* The changes that the search makes to one term. Most add a little, and let the fit find the numbers. */
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { hoistMutation } from '../mutation/hoist-mutation';
import { pointMutation } from '../mutation/point-mutation';
import { shrinkMutation } from '../mutation/shrink-mutation';
import { languageOf, type Language } from '../tree/language';
import { foldTree, positionsWhere, shapeOf } from '../tree/shape';
import { asTree, grafted, type Nodes, type Tree } from '../tree/tree';
import { columnOf, UNARY, variableAt, type FormulaSpace } from './space';
import type { Table } from './table';

const JOINS = ['multiply', 'multiply', 'multiply', 'divide', 'divide', 'add', 'subtract'];

export class TermMoves {
  readonly language: Language;
  readonly #mutations: readonly Mutation<Tree>[];

  constructor(
    representation: FormulaSpace,
    private readonly table: Table,
  ) {
    this.language = languageOf('fitFormula', representation);
    this.#mutations = [pointMutation, pointMutation, hoistMutation, shrinkMutation].map((make) =>
      make({ representation }),
    );
  }

  variable(random: Random): Nodes {
    return [variableAt(random.int(this.table.columns.length))];
  }

  /** The size of a tree's value in some row, so that a new constant starts in the right units. */
  #magnitude(tree: Nodes, random: Random): number {
    const row = random.int(this.table.targets.length);
    const value = foldTree<number>(this.language, tree, (node, values) => {
      if (values.length) return this.language.named.get(node)?.apply?.(...values) as number;
      return typeof node === 'number' ? node : this.table.columns[columnOf(node as string)][row];
    });
    return Math.abs(value) > 1e-100 && Math.abs(value) < 1e100 ? Math.abs(value) : 1;
  }

  #factor(random: Random): number {
    return (random.int(2) ? 1 : -1) * Math.exp(random.normal());
  }

  /** A tree inside a new function, or with a new constant. */
  wrapped(tree: Nodes, random: Random): Nodes {
    const scaled = (): Nodes => [
      'multiply',
      this.#factor(random) / this.#magnitude(tree, random),
      ...tree,
    ];
    switch (random.int(9)) {
      case 0:
        return ['add', this.#factor(random) * this.#magnitude(tree, random), ...tree];
      case 1:
        return [random.pick(['add', 'subtract']), 1, ...tree];
      case 2:
        return ['power', ...tree, random.pick([-1, 0.5, 1.1, 2])];
      case 3:
        return [random.pick(['exp', 'sin', 'cos', 'tanh']), ...scaled()];
      case 4:
        return random.int(2) ? scaled() : ['divide', 1, ...tree];
      case 5:
        return ['square', ...tree];
      default:
        return [random.pick(UNARY), ...tree];
    }
  }

  joined(a: Nodes, b: Nodes, random: Random): Nodes {
    const join = random.pick(JOINS);
    if (join === 'add' && random.int(2)) {
      const factor =
        (0.3 * this.#factor(random) * this.#magnitude(a, random)) / this.#magnitude(b, random);
      return ['add', ...a, 'multiply', factor, ...b];
    }
    return random.int(4) ? [join, ...a, ...b] : [join, ...b, ...a];
  }

  /** A random tree, most often of a few nodes. */
  small(random: Random): Nodes {
    let tree = this.variable(random);
    while (random.chance(0.5))
      tree = random.int(2)
        ? this.wrapped(tree, random)
        : this.joined(tree, this.variable(random), random);
    return tree;
  }

  /** A random subtree. */
  partOf(tree: Nodes, random: Random): Nodes {
    const at = random.int(tree.length);
    return tree.slice(at, shapeOf(this.language, tree).ends[at]);
  }

  /** A term with one variable more, fewer or exchanged, and so no new constant. */
  varied(tree: Nodes, random: Random): Nodes {
    const move = random.int(8);
    if (move < 3) return [random.pick(['multiply', 'divide']), ...tree, ...this.variable(random)];
    const { ends } = shapeOf(this.language, tree);
    const at = random.int(tree.length);
    const [end, second] = [ends[at], ends[at + 1]];
    if (move < 4)
      return grafted(tree, at, end, [
        random.pick(JOINS),
        ...tree.slice(at, end),
        ...this.variable(random),
      ]);
    if (move < 5 && end > at + 1)
      return grafted(
        tree,
        at,
        end,
        second < end && random.int(2) ? tree.slice(second, end) : tree.slice(at + 1, second),
      );
    const leaves = positionsWhere(
      0,
      tree.length,
      (i) => ends[i] === i + 1 && typeof tree[i] === 'string',
    );
    const leaf = random.pick(leaves);
    return grafted(tree, leaf, leaf + 1, this.variable(random));
  }

  /** A changed term. `piece` supplies any new material. */
  changed(tree: Nodes, piece: () => Nodes, random: Random): Nodes {
    const move = random.int(10);
    if (move < 3) return random.pick(this.#mutations)(asTree(tree), { random });
    const at = move < 7 && random.chance(0.3) ? 0 : random.int(tree.length);
    const end = at ? shapeOf(this.language, tree).ends[at] : tree.length;
    const part = tree.slice(at, end);
    const grown =
      move < 7
        ? this.joined(part, piece(), random)
        : move < 9
          ? this.wrapped(part, random)
          : piece();
    return grafted(tree, at, end, grown);
  }
}
