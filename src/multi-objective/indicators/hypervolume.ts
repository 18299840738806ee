import { checkOptions } from '../../core/check';
import type { ObjectiveVector, Points } from '../dominance';
import { checkPoint, checkPoints } from '../points';
import { exclusiveVolume, isBelow, volume } from '../volume';
import { readDirections, type DirectionOptions } from './frame';

function minimized(
  caller: string,
  points: Points,
  reference: ObjectiveVector,
  options: DirectionOptions,
): [Points, ObjectiveVector] {
  checkOptions(caller, options, ['directions']);
  checkPoint(caller, 'reference', reference);
  checkPoints(caller, 'points', points, reference.length);
  const costs = readDirections(caller, options, reference.length);
  return [points.map(costs), costs(reference)];
}

/**
 * Hypervolume (HV): the exact size of the region between the points and a reference point that is
 * worse than they are; higher is better.
 *
 * It needs no true front, and rises whenever a set improves. A point that does not beat the reference
 * in every objective adds nothing.
 *
 * Source: Zitzler and Thiele 1998; computed as by While, Bradstreet and Barone 2012. Cost: about
 * O(n log n) for two or three objectives, and exponential in their number.
 *
 * @example
 * ```ts
 * import { hypervolume } from 'allele';
 *
 * console.log(hypervolume([[5, 5], [4, 6], [2, 7], [7, 4]], [10, 10])); // 38
 * console.log(hypervolume([[5, 5]], [10, 0], { directions: ['minimize', 'maximize'] })); // 25
 * ```
 * @category Indicators
 */
export function hypervolume(
  points: readonly ObjectiveVector[],
  reference: ObjectiveVector,
  options: DirectionOptions = {},
): number {
  const [costs, corner] = minimized('hypervolume', points, reference, options);
  return volume(
    costs.filter((point) => isBelow(point, corner)),
    corner,
  );
}

/**
 * For each point, the {@link hypervolume} that would be lost without it.
 *
 * A dominated or repeated point contributes 0. Cost: about O(n²) for two or three objectives.
 *
 * @example
 * ```ts
 * import { hypervolumeContributions } from 'allele';
 *
 * console.log(hypervolumeContributions([[1, 3], [2, 1]], [4, 4])); // 1, 4
 * ```
 * @category Indicators
 */
export function hypervolumeContributions(
  points: readonly ObjectiveVector[],
  reference: ObjectiveVector,
  options: DirectionOptions = {},
): number[] {
  const [costs, corner] = minimized('hypervolumeContributions', points, reference, options);
  return costs.map((point, i) => {
    const others = costs.filter((_, j) => j !== i);
    return isBelow(point, corner) ? exclusiveVolume(point, others, corner) : 0;
  });
}
