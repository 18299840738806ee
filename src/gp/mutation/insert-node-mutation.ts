import type { Mutation } from '../../core/operators';
import { indices } from '../../util/arrays';
import { buildTree, grownTo } from '../tree/build';
import {
  languageIn,
  leastSize,
  leastSizeUnder,
  type Language,
  type Primitive,
} from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { positionsWhere, roomAt, shapeOf, sizeAt, type Shape } from '../tree/shape';
import { grafted, type Nodes, type Tree } from '../tree/tree';

/** The functions that can take the subtree at a position as an argument, and stand in its place. */
function callsOver(language: Language, shape: Shape, at: number): Primitive[] {
  const { type, depth, size } = roomAt(language, shape, at);
  if (shape.heights[at] >= depth) return [];
  const extra = sizeAt(shape, at) - leastSize(language, type, depth - 1);
  return language.giving[type].filter(
    (call) => call.takes.includes(type) && leastSizeUnder(language, call, depth) + extra <= size,
  );
}

/**
 * Insert mutation for trees: a subtree becomes an argument of a new call, whose other arguments are leaves.
 *
 * Nothing is lost: `add(sin(x), y)` may become `add(multiply(sin(x), x), y)`. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { insertNodeMutation, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const mutate = insertNodeMutation({ representation });
 * console.log(print(mutate(parse('add(sin(x), y)'), { random: createRandom(1) })));
 * ```
 * @category Tree mutations
 */
export function insertNodeMutation(options: TreeOperatorOptions): Mutation<Tree> {
  const language = languageIn('insertNodeMutation', options);
  return (tree, { random }) => {
    const shape = shapeOf(language, tree);
    for (const at of random.shuffle(indices(tree.length))) {
      const calls = callsOver(language, shape, at);
      if (!calls.length) continue;
      const { name, takes } = random.pick(calls);
      const room = roomAt(language, shape, at);
      const kept = random.pick(positionsWhere(0, takes.length, (k) => takes[k] === room.type));
      const parts = takes.map((type, k): Nodes =>
        k === kept
          ? tree.slice(at, shape.ends[at])
          : buildTree(
              language,
              { type, depth: room.depth - 1, size: room.size },
              grownTo(0),
              random,
            ),
      );
      return grafted(tree, at, shape.ends[at], [name, ...parts.flat()]);
    }
    return tree;
  };
}
