import { checkInteger } from '../../core/check';
import type { Mutation } from '../../core/operators';
import { buildTree, grownTo } from '../tree/build';
import { languageIn } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { roomAt, shapeOf } from '../tree/shape';
import { grafted, type Tree } from '../tree/tree';

/**
 * Options of {@link subtreeMutation}.
 *
 * @category Tree mutations
 */
export interface SubtreeMutationOptions extends TreeOperatorOptions {
  /** How deep the new subtree grows, unless its types need more. Default: 3. */
  readonly depth?: number;
}

/**
 * Subtree mutation: a new random tree replaces the subtree at a random node.
 *
 * It is the only mutation that can reach any tree. `add(sin(x), y)` may become `add(multiply(y, x), y)`.
 *
 * Source: Koza 1992. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { subtreeMutation, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const mutate = subtreeMutation({ representation });
 * console.log(print(mutate(parse('add(sin(x), y)'), { random: createRandom(1) })));
 * ```
 * @category Tree mutations
 */
export function subtreeMutation(options: SubtreeMutationOptions): Mutation<Tree> {
  const language = languageIn('subtreeMutation', options, ['depth']);
  const { depth = 3 } = options;
  checkInteger('subtreeMutation', 'depth', depth);
  return (tree, { random }) => {
    const shape = shapeOf(language, tree);
    const at = random.int(tree.length);
    const part = buildTree(language, roomAt(language, shape, at), grownTo(depth), random);
    return grafted(tree, at, shape.ends[at], part);
  };
}
