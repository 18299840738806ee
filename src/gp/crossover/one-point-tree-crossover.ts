import type { Crossover } from '../../core/operators';
import { sameGenome } from '../../genome/equality';
import { languageIn } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { fitsIn, roomAt, shapeOf, takesOf } from '../tree/shape';
import type { Tree } from '../tree/tree';
import { swapSubtrees } from './subtree-crossover';

/**
 * One-point crossover for trees: the parents exchange the subtrees at one place that both have.
 *
 * Laid over each other from the root, the parents share places for as long as their calls take the same
 * types. `add(sin(x), x)` and `multiply(y, y)` share the root and its two arguments. No child is deeper than
 * the deeper parent.
 *
 * Source: Poli and Langdon 1998. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { onePointTreeCrossover, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const [a, b] = [parse('add(sin(x), x)'), parse('multiply(y, add(y, y))')];
 * console.log(onePointTreeCrossover({ representation })(a, b, { random: createRandom(1) }).map(print));
 * ```
 * @category Tree crossovers
 */
export function onePointTreeCrossover(options: TreeOperatorOptions): Crossover<Tree> {
  const language = languageIn('onePointTreeCrossover', options);
  return (a, b, { random }) => {
    const [first, second] = [shapeOf(language, a), shapeOf(language, b)];
    const cuts: (readonly [number, number])[] = [];
    for (let i = 0, j = 0; i < a.length;) {
      const fits =
        fitsIn(roomAt(language, first, i), second, j) &&
        fitsIn(roomAt(language, second, j), first, i);
      // Exchanging the roots would change nothing.
      if (i && fits) cuts.push([i, j]);
      const alike = sameGenome(takesOf(language, a[i]), takesOf(language, b[j]));
      [i, j] = alike ? [i + 1, j + 1] : [first.ends[i], second.ends[j]];
    }
    if (!cuts.length) return [a, b];
    const [i, j] = random.pick(cuts);
    return swapSubtrees(a, b, [i, first.ends[i]], [j, second.ends[j]]);
  };
}
