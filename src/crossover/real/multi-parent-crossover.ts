import type { BoundsContext, MateContext } from '../../core/context';
import type { Random } from '../../core/random';
import { boundsReader } from '../../genome/bounds';
import {
  confine,
  readBoundary,
  toGeneBy,
  toPosition,
  widthOf,
  type BoundaryOptions,
} from '../../genome/genes';
import { givingCopies } from '../../genome/in-place';
import { tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import { gatherParents } from '../mates';

/**
 * A crossover of numbers that takes further parents from `context.mate`. Its children are within
 * the bounds even if the parents were not.
 *
 * @category Core
 */
export type MultiParentCrossover = (
  a: readonly number[],
  b: readonly number[],
  context: BoundsContext & MateContext<readonly number[]>,
) => (readonly number[])[];

/**
 * Makes a crossover in which `place` turns the parents' points into the children's. Points are
 * measured from the first parent, so that a gene which all parents share is exactly 0, and in widths
 * of each range, so that distances do not depend on the genes' units.
 */
export function multiParentCrossover(
  caller: string,
  options: BoundaryOptions,
  parentCount: number,
  place: (points: readonly Vector[], random: Random) => Vector[],
): MultiParentCrossover {
  const readBounds = boundsReader(caller, options);
  const boundary = readBoundary(caller, options);
  return givingCopies<MultiParentCrossover>((a, b, context) => {
    const { length } = a;
    const { random } = context;
    const bounds = readBounds(length, context);
    const parents = gatherParents(caller, a, b, parentCount, context).map((parent) =>
      confine(caller, parent.slice(), bounds),
    );
    const origin = parents[0].map((gene) => toPosition(gene, bounds));
    const units = tabulateReals(length, (i) => {
      const width = widthOf(i, bounds);
      return width > 0 && width < Infinity ? width : 1;
    });
    const points = parents.map((parent) =>
      tabulateReals(length, (i) => (toPosition(parent[i], bounds) - origin[i]) / units[i]),
    );
    return place(points, random).map((point) =>
      parents[0].map((gene, i) =>
        point[i] === 0
          ? gene
          : toGeneBy(boundary, origin[i] + point[i] * units[i], i, bounds, random),
      ),
    );
  });
}
