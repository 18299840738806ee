import type { Mutation } from '../../core/operators';
import { buildTree, grownTo } from '../tree/build';
import { languageIn, leastSize } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { positionsWhere, roomAt, shapeOf, sizeAt } from '../tree/shape';
import { grafted, type Tree } from '../tree/tree';

/**
 * Shrink mutation: a call and all below it give way to a random variable or constant.
 *
 * `add(sin(x), y)` may become `add(y, y)`. A type with neither gets its smallest tree.
 *
 * Source: Poli, Langdon and McPhee 2008. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { shrinkMutation, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const mutate = shrinkMutation({ representation });
 * console.log(print(mutate(parse('add(sin(x), y)'), { random: createRandom(1) })));
 * ```
 * @category Tree mutations
 */
export function shrinkMutation(options: TreeOperatorOptions): Mutation<Tree> {
  const language = languageIn('shrinkMutation', options);
  return (tree, { random }) => {
    const shape = shapeOf(language, tree);
    const large = positionsWhere(0, tree.length, (at) => {
      const { type, depth } = roomAt(language, shape, at);
      return sizeAt(shape, at) > leastSize(language, type, depth);
    });
    if (!large.length) return tree;
    const at = random.pick(large);
    return grafted(
      tree,
      at,
      shape.ends[at],
      buildTree(language, roomAt(language, shape, at), grownTo(0), random),
    );
  };
}
