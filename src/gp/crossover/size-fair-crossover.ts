import { checkNumber } from '../../core/check';
import type { Crossover } from '../../core/operators';
import type { Random } from '../../core/random';
import { sumOf } from '../../util/vectors';
import { languageIn } from '../tree/language';
import {
  drawPoint,
  fitsIn,
  positionsWhere,
  roomAt,
  shapeOf,
  sizeAt,
  type Shape,
} from '../tree/shape';
import { grafted, type Tree } from '../tree/tree';
import type { SubtreeCrossoverOptions } from './subtree-crossover';

/** One of the donor's subtrees, so drawn that its expected size is `size`. Undefined if there is no such draw. */
function drawFair(
  donor: Shape,
  cuts: readonly number[],
  size: number,
  random: Random,
): number | undefined {
  const change = (at: number): number => sizeAt(donor, at) - size;
  const [smaller, equal, larger] = [-1, 0, 1].map((sign) =>
    cuts.filter((at) => Math.sign(change(at)) === sign),
  );
  if (!smaller.length || !larger.length || (equal.length && random.chance(1 / size)))
    return equal.length ? random.pick(equal) : undefined;
  const [loss, gain] = [smaller, larger].map(
    (all) => Math.abs(sumOf(all.map(change))) / all.length,
  );
  return random.pick(random.chance(loss / (loss + gain)) ? larger : smaller);
}

const ATTEMPTS = 8;

/**
 * Size-fair crossover: each child is a parent with one subtree replaced by one of the other parent's, which on
 * average is just as large.
 *
 * Choose it to slow the growth of trees. A subtree of 3 nodes gives way to one of at most 7, and a leaf to a
 * leaf.
 *
 * Source: Langdon 2000. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { sizeFairCrossover, standardFunctions, trees } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number', y: 'number' },
 *   functions: standardFunctions('add', 'multiply', 'sin'),
 * });
 * const { parse, print } = representation;
 * const [a, b] = [parse('add(sin(x), x)'), parse('multiply(y, add(y, y))')];
 * console.log(sizeFairCrossover({ representation })(a, b, { random: createRandom(1) }).map(print));
 * ```
 * @category Tree crossovers
 */
export function sizeFairCrossover(options: SubtreeCrossoverOptions): Crossover<Tree> {
  const language = languageIn('sizeFairCrossover', options, ['leafRate']);
  const { leafRate = 0.1 } = options;
  checkNumber('sizeFairCrossover', 'leafRate', leafRate, 0, 1);

  function child(tree: Tree, own: Shape, other: Tree, donor: Shape, random: Random): Tree {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const i = drawPoint(own, () => true, leafRate, random) as number;
      const [room, size] = [roomAt(language, own, i), sizeAt(own, i)];
      const cuts = positionsWhere(
        0,
        other.length,
        (j) => fitsIn(room, donor, j) && sizeAt(donor, j) <= 2 * size + 1,
      );
      const j = drawFair(donor, cuts, size, random);
      if (j !== undefined) return grafted(tree, i, own.ends[i], other.slice(j, donor.ends[j]));
    }
    return tree;
  }

  return (a, b, { random }) => {
    const [first, second] = [shapeOf(language, a), shapeOf(language, b)];
    return [child(a, first, b, second, random), child(b, second, a, first, random)];
  };
}
