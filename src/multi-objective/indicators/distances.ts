import { checkNumber } from '../../core/check';
import { lag, shortfall, squaredDistance, type ObjectiveVector } from '../dominance';
import { greatest, inCommonFrame, mean, nearest, total, type IndicatorOptions } from './frame';

/**
 * Options of {@link generationalDistance}.
 *
 * @category Indicators
 */
export interface GenerationalDistanceOptions extends IndicatorOptions {
  /** The p in (Σ dᵖ)^(1/p) / n. Default: 1, the mean; 2 is Van Veldhuizen's form. */
  readonly power?: number;
}

/**
 * Generational distance (GD): the mean distance from each point to the nearest point of a reference
 * front; lower is better.
 *
 * It measures convergence alone: one point on the front scores 0.
 *
 * Source: Van Veldhuizen 1999. Cost: O(m n r) for r reference points.
 *
 * @example
 * ```ts
 * import { generationalDistance } from 'allele';
 *
 * console.log(generationalDistance([[0, 5]], [[0, 4], [4, 0]])); // 1
 * ```
 * @category Indicators
 */
export function generationalDistance(
  points: readonly ObjectiveVector[],
  reference: readonly ObjectiveVector[],
  options: GenerationalDistanceOptions = {},
): number {
  const caller = 'generationalDistance';
  const [found, wanted] = inCommonFrame(caller, points, reference, options, ['power']);
  const { power = 1 } = options;
  checkNumber(caller, 'power', power, 1);
  const terms = nearest(found, wanted, squaredDistance).map((square) => square ** (power / 2));
  return total(terms) ** (1 / power) / found.length;
}

/**
 * Inverted generational distance (IGD): the mean distance from each point of a reference front to
 * the nearest of the points; lower is better.
 *
 * It measures convergence and coverage together. Cost: O(m n r) for r reference points.
 *
 * @example
 * ```ts
 * import { invertedGenerationalDistance } from 'allele';
 *
 * console.log(invertedGenerationalDistance([[0, 4]], [[0, 4], [3, 0]])); // 2.5
 * ```
 * @category Indicators
 */
export function invertedGenerationalDistance(
  points: readonly ObjectiveVector[],
  reference: readonly ObjectiveVector[],
  options: IndicatorOptions = {},
): number {
  const [found, wanted] = inCommonFrame('invertedGenerationalDistance', points, reference, options);
  return mean(nearest(wanted, found, squaredDistance).map(Math.sqrt));
}

/**
 * IGD+: {@link invertedGenerationalDistance} that counts only the objectives in which a point is
 * worse, so that a dominating set never scores worse.
 *
 * Source: Ishibuchi, Masuda, Tanigaki and Nojima 2015. Cost: O(m n r) for r reference points.
 *
 * @example
 * ```ts
 * import { invertedGenerationalDistancePlus } from 'allele';
 *
 * console.log(invertedGenerationalDistancePlus([[0, 4]], [[0, 4], [3, 0]])); // 2
 * ```
 * @category Indicators
 */
export function invertedGenerationalDistancePlus(
  points: readonly ObjectiveVector[],
  reference: readonly ObjectiveVector[],
  options: IndicatorOptions = {},
): number {
  const caller = 'invertedGenerationalDistancePlus';
  const [found, wanted] = inCommonFrame(caller, points, reference, options);
  return mean(nearest(wanted, found, shortfall).map(Math.sqrt));
}

/**
 * The additive ε indicator: the least amount by which the points must improve in every objective to
 * be as good as each point of the reference; lower is better.
 *
 * It is at most 0 exactly when the points weakly dominate the reference. It is not symmetric, so
 * compare two sets both ways.
 *
 * Source: Zitzler, Thiele, Laumanns, Fonseca and Grunert da Fonseca 2003. Cost: O(m n r).
 *
 * @example
 * ```ts
 * import { additiveEpsilon } from 'allele';
 *
 * console.log(additiveEpsilon([[4, 2], [3, 3]], [[2, 2]])); // 1
 * ```
 * @category Indicators
 */
export function additiveEpsilon(
  points: readonly ObjectiveVector[],
  reference: readonly ObjectiveVector[],
  options: IndicatorOptions = {},
): number {
  const [found, wanted] = inCommonFrame('additiveEpsilon', points, reference, options);
  return greatest(nearest(wanted, found, (target, point) => lag(point, target)));
}
