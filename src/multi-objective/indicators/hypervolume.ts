import { checkInteger, checkOptions } from '../../core/check';
import { covers, type ObjectiveVector, type Points } from '../dominance';
import { checkFront, checkPoint } from '../points';
import { exclusiveVolume, isBelow, volume } from '../volume';
import { estimatedVolume } from '../volume-estimate';
import { readDirections, type DirectionOptions } from './frame';

function minimized(
  caller: string,
  points: Points,
  reference: ObjectiveVector,
  options: DirectionOptions,
  otherOptions: readonly string[] = [],
): [Points, ObjectiveVector] {
  checkOptions(caller, options, ['directions', ...otherOptions]);
  checkPoint(caller, 'reference', reference);
  checkFront(caller, points, reference.length);
  const costs = readDirections(caller, options, reference.length);
  return [points.map(costs), costs(reference)];
}

const isUnbounded = (point: ObjectiveVector): boolean => point.includes(-Infinity);

/**
 * Options of {@link hypervolume}.
 *
 * @category Indicators
 */
export interface HypervolumeOptions extends DirectionOptions {
  /**
   * Estimates it from this many random samples, in time linear in the objectives. With 100,000 the error
   * is usually below 1%. The same input gives the same estimate. Default: none, for the exact value.
   */
  readonly samples?: number;
}

/**
 * Hypervolume (HV): the exact size of the region between the points and a reference point that is
 * worse than they are; higher is better.
 *
 * It needs no true front, and rises whenever a set improves. A point that does not beat the reference
 * in every objective adds nothing, even if it is infinite. Beyond eight objectives, ask for `samples`.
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
  options: HypervolumeOptions = {},
): number {
  const [costs, corner] = minimized('hypervolume', points, reference, options, ['samples']);
  const { samples } = options;
  if (samples !== undefined) checkInteger('hypervolume', 'samples', samples, 1);
  const inside = costs.filter((point) => isBelow(point, corner));
  if (inside.some(isUnbounded)) return Infinity;
  return samples ? estimatedVolume(inside, corner, samples) : volume(inside, corner);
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
    if (!isBelow(point, corner) || others.some((other) => covers(other, point))) return 0;
    return isUnbounded(point) ? Infinity : exclusiveVolume(point, others, corner);
  });
}
