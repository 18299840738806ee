import type { Distance } from '../../core/operators';
import { languageIn } from './language';
import type { TreeOperatorOptions } from './operator-options';
import { shapeOf } from './shape';
import type { Tree } from './tree';

/**
 * The number of places at which two trees differ, when they are laid over each other from the root.
 *
 * A place that only one tree has counts too, so `add(sin(x), y)` and `add(x, y)` are 2 apart. It is a metric,
 * and serves every scheme that manages a population by distance. Cost: O(n).
 *
 * @example
 * ```ts
 * import { treeDistance, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const [a, b] = [parse('add(sin(x), y)'), parse('add(x, y)')];
 * console.log(print(a), print(b), treeDistance({ representation })(a, b)); // 2
 * ```
 * @category Trees
 */
export function treeDistance(options: TreeOperatorOptions): Distance<Tree> {
  const language = languageIn('treeDistance', options);
  return (a, b) => {
    const [first, second] = [shapeOf(language, a).depths, shapeOf(language, b).depths];
    let distance = 0;
    // Both walks visit places in the same order, and the deeper one is at a place that the other lacks.
    for (let i = 0, j = 0; i < a.length || j < b.length;) {
      const lead = (first[i] ?? -1) - (second[j] ?? -1);
      if (lead || a[i] !== b[j]) distance++;
      if (lead >= 0) i++;
      if (lead <= 0) j++;
    }
    return distance;
  };
}
