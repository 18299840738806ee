import type { Mutation } from '../../core/operators';
import { constantsOf, languageIn } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { positionsWhere, shapeOf } from '../tree/shape';
import { grafted, type Tree } from '../tree/tree';

/**
 * Constant mutation: one constant is changed by the mutation of its own representation.
 *
 * `add(sin(x), 2)` may become `add(sin(x), 2.1)`. A constant outside its representation, as `simplify` may
 * make, is drawn afresh.
 *
 * Source: Poli, Langdon and McPhee 2008. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, real } from 'allele';
 * import { constantMutation, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 *   constants: { number: real({ min: 0, max: 5 }) },
 * });
 * const { parse, print } = representation;
 * const mutate = constantMutation({ representation });
 * console.log(print(mutate(parse('add(sin(x), 2)'), { random: createRandom(1) })));
 * ```
 * @category Tree mutations
 */
export function constantMutation(options: TreeOperatorOptions): Mutation<Tree> {
  const language = languageIn('constantMutation', options);
  return (tree, { random }) => {
    const { types } = shapeOf(language, tree);
    for (const at of random.shuffle(
      positionsWhere(0, tree.length, (i) => typeof tree[i] !== 'string'),
    )) {
      const values = constantsOf(language, types[at]);
      if (!values) continue;
      const old = tree[at] as number | boolean;
      const value = values.validate(old)
        ? values.create({ random })
        : values.mutation(old, { random });
      return grafted(tree, at, at + 1, [value]);
    }
    return tree;
  };
}
