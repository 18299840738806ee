import { boundsOptions } from '../../genome/bounds';
import { checkInteger, checkNumber, checkOptions } from '../../core/check';
import type { BoundaryOptions } from '../../genome/genes';
import { multiParentCrossover, type MultiParentCrossover } from './multi-parent-crossover';
import { addScaled, centroid, distanceFromLine, normalAcross, subtract } from '../../util/vectors';

/**
 * Options of {@link parentCentricCrossover}.
 *
 * @category Crossovers
 */
export interface ParentCentricCrossoverOptions extends BoundaryOptions {
  /** The number of parents. Default: 3. */
  readonly parentCount?: number;
  /** The deviation along the line from the centroid to the parent, in its lengths. Default: 0.1. */
  readonly sigmaAlong?: number;
  /** The deviation across that line, in mean distances of the other parents. Default: 0.1. */
  readonly sigmaAcross?: number;
}

/**
 * Parent-centric crossover (PCX): each of two children is drawn around one parent, with a spread
 * set by where the other parents lie.
 *
 * It follows valleys at any angle to the axes; choose it with strong selection on smooth problems.
 * A child moves along the line from the parents' centroid to its parent, and across that line in
 * proportion to the others' mean distance from it. With the parents `0 3`, `-1 0` and `1 0`, the
 * first child is `0 3` with deviations of 0.1 and 0.2.
 *
 * Source: Deb, Anand and Joshi 2002. Cost: O(n × parentCount).
 *
 * @example
 * ```ts
 * import { createRandom, parentCentricCrossover } from 'allele';
 *
 * const context = { random: createRandom(1), mate: () => [1, 3] };
 * console.log(parentCentricCrossover()([0, 0], [4, 0], context));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function parentCentricCrossover(
  options: ParentCentricCrossoverOptions = {},
): MultiParentCrossover {
  const caller = 'parentCentricCrossover';
  checkOptions(caller, options, [
    'parentCount',
    'sigmaAlong',
    'sigmaAcross',
    'boundary',
    ...boundsOptions,
  ]);
  const { parentCount = 3, sigmaAlong = 0.1, sigmaAcross = 0.1 } = options;
  checkInteger(caller, 'parentCount', parentCount, 2);
  checkNumber(caller, 'sigmaAlong', sigmaAlong, 0);
  checkNumber(caller, 'sigmaAcross', sigmaAcross, 0);
  return multiParentCrossover(caller, options, parentCount, (points, random) => {
    const centre = centroid(points);
    return points.slice(0, 2).map((parent) => {
      const axis = subtract(parent, centre);
      const total = points.reduce((sum, point) => sum + distanceFromLine(point, parent, axis), 0);
      const along = addScaled(parent, sigmaAlong * random.normal(), axis);
      const spread = (sigmaAcross * total) / (parentCount - 1);
      return addScaled(along, spread, normalAcross(axis, random));
    });
  });
}
