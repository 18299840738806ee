import { boundsOptions } from '../../genome/bounds';
import { checkInteger, checkOptions, checkPositive } from '../../core/check';
import type { BoundaryOptions } from '../../genome/genes';
import type { Random } from '../../core/random';
import { multiParentCrossover, type MultiParentCrossover } from './multi-parent-crossover';
import { addScaled, centroid, subtract, type Vector } from '../../util/vectors';

/**
 * Options of {@link simplexCrossover}.
 *
 * @category Crossovers
 */
export interface SimplexCrossoverOptions extends BoundaryOptions {
  /** The number of parents. Default: 3. */
  readonly parentCount?: number;
  /** The factor by which the simplex is enlarged. Default: √(parentCount + 1). */
  readonly expansion?: number;
}

/** A uniform point of a simplex, found by taking in one corner, and so one dimension, at a time. */
function drawWithin(corners: readonly Vector[], random: Random): Vector {
  return corners.reduce((point, corner, dimension) =>
    addScaled(corner, random.float() ** (1 / dimension), subtract(point, corner)),
  );
}

/**
 * Simplex crossover (SPX): two children are drawn uniformly from the simplex of the parents,
 * enlarged about its centre.
 *
 * It does not depend on the axes, and the default `expansion` keeps the population's mean and
 * covariance. Choose it for strongly linked genes, with a large population and up to length + 1
 * parents. With `expansion` 2, the parents `0 0`, `3 0` and `0 3` give any point of the triangle
 * `-1 -1`, `5 -1`, `-1 5`.
 *
 * Source: Tsutsui, Yamamura and Higuchi 1999. Cost: O(n × parentCount).
 *
 * @example
 * ```ts
 * import { createRandom, simplexCrossover } from 'allele';
 *
 * const context = { random: createRandom(1), mate: () => [1, 3] };
 * console.log(simplexCrossover()([0, 0], [4, 0], context));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function simplexCrossover(options: SimplexCrossoverOptions = {}): MultiParentCrossover {
  const caller = 'simplexCrossover';
  checkOptions(caller, options, ['parentCount', 'expansion', 'boundary', ...boundsOptions]);
  const { parentCount = 3 } = options;
  checkInteger(caller, 'parentCount', parentCount, 2);
  const { expansion = Math.sqrt(parentCount + 1) } = options;
  checkPositive(caller, 'expansion', expansion);
  return multiParentCrossover(caller, options, parentCount, (points, random) => {
    const centre = centroid(points);
    const draw = (): Vector =>
      addScaled(centre, expansion, subtract(drawWithin(points, random), centre));
    return [draw(), draw()];
  });
}
