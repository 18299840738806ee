import type { Mutation } from '../../core/operators';
import { sameGenome } from '../../genome/equality';
import { indices } from '../../util/arrays';
import { nodeOf } from '../tree/build';
import { languageIn } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { shapeOf, takesOf } from '../tree/shape';
import { grafted, type Tree } from '../tree/tree';

/**
 * Point mutation: one node gives way to another that takes and returns the same types.
 *
 * The tree keeps its shape: `add(sin(x), y)` may become `multiply(sin(x), y)`.
 *
 * Source: Poli and Langdon 1998. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { pointMutation, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const mutate = pointMutation({ representation });
 * console.log(print(mutate(parse('add(sin(x), y)'), { random: createRandom(1) })));
 * ```
 * @category Tree mutations
 */
export function pointMutation(options: TreeOperatorOptions): Mutation<Tree> {
  const language = languageIn('pointMutation', options);
  return (tree, { random }) => {
    const { types } = shapeOf(language, tree);
    for (const at of random.shuffle(indices(tree.length))) {
      const takes = takesOf(language, tree[at]);
      const others = language.giving[types[at]].filter(
        (other) =>
          other.name !== tree[at] &&
          other.takes.length === takes.length &&
          sameGenome(other.takes, takes),
      );
      if (others.length) return grafted(tree, at, at + 1, [nodeOf(random.pick(others), random)]);
    }
    return tree;
  };
}
