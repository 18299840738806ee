import type { Mutation } from '../../core/operators';
import { languageIn } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { positionsWhere, shapeOf } from '../tree/shape';
import { grafted, type Tree } from '../tree/tree';

/**
 * Hoist mutation: a subtree gives way to a smaller one from inside it.
 *
 * The tree always shrinks, if its types allow: `add(sin(x), y)` may become `add(x, y)` or `sin(x)`.
 *
 * Source: Kinnear 1993, who hoists to the root only. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { hoistMutation, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const mutate = hoistMutation({ representation });
 * console.log(print(mutate(parse('add(sin(x), y)'), { random: createRandom(1) })));
 * ```
 * @category Tree mutations
 */
export function hoistMutation(options: TreeOperatorOptions): Mutation<Tree> {
  const language = languageIn('hoistMutation', options);
  return (tree, { random }) => {
    const { ends, types } = shapeOf(language, tree);
    const calls = positionsWhere(0, tree.length, (at) => ends[at] > at + 1);
    for (const at of random.shuffle(calls)) {
      const inner = positionsWhere(at + 1, ends[at], (other) => types[other] === types[at]);
      if (!inner.length) continue;
      const from = random.pick(inner);
      return grafted(tree, at, ends[at], tree.slice(from, ends[from]));
    }
    return tree;
  };
}
