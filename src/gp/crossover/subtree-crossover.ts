import { checkNumber } from '../../core/check';
import type { Crossover } from '../../core/operators';
import { languageIn } from '../tree/language';
import type { TreeOperatorOptions } from '../tree/operator-options';
import { drawPoint, fitsIn, roomAt, shapeOf } from '../tree/shape';
import { grafted, type Nodes, type Tree } from '../tree/tree';

/**
 * Options of {@link subtreeCrossover} and {@link sizeFairCrossover}.
 *
 * @category Tree crossovers
 */
export interface SubtreeCrossoverOptions extends TreeOperatorOptions {
  /** The probability of cutting at a leaf, which changes little, and not at a call. Default: 0.1. */
  readonly leafRate?: number;
}

/** The two trees with their subtrees at `i` and `j` exchanged. */
export function swapSubtrees(
  a: Nodes,
  b: Nodes,
  [i, iEnd]: readonly number[],
  [j, jEnd]: readonly number[],
): Tree[] {
  return [grafted(a, i, iEnd, b.slice(j, jEnd)), grafted(b, j, jEnd, a.slice(i, iEnd))];
}

/** Cuts to try in the first parent, before the parents are returned as they are. */
const ATTEMPTS = 8;

/**
 * Subtree crossover: the parents exchange a random subtree of the same type.
 *
 * It is the usual crossover for trees. Cut at `sin(x)` and `y`, `add(sin(x), x)` and `multiply(y, 2)` give
 * `add(y, x)` and `multiply(sin(x), 2)`. The second cut is drawn among those that keep both children within
 * the limits.
 *
 * Source: Koza 1992. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { subtreeCrossover, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const [a, b] = [parse('add(sin(x), x)'), parse('multiply(y, add(y, y))')];
 * console.log(subtreeCrossover({ representation })(a, b, { random: createRandom(1) }).map(print));
 * ```
 * @category Tree crossovers
 */
export function subtreeCrossover(options: SubtreeCrossoverOptions): Crossover<Tree> {
  const language = languageIn('subtreeCrossover', options, ['leafRate']);
  const { leafRate = 0.1 } = options;
  checkNumber('subtreeCrossover', 'leafRate', leafRate, 0, 1);
  return (a, b, { random }) => {
    const [first, second] = [shapeOf(language, a), shapeOf(language, b)];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const i = drawPoint(first, () => true, leafRate, random) as number;
      const room = roomAt(language, first, i);
      const suits = (at: number): boolean =>
        fitsIn(room, second, at) && fitsIn(roomAt(language, second, at), first, i);
      const j = drawPoint(second, suits, leafRate, random);
      if (j === undefined) continue;
      return swapSubtrees(a, b, [i, first.ends[i]], [j, second.ends[j]]);
    }
    return [a, b];
  };
}
