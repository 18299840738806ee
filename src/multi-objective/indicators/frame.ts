import { checkBoolean, checkOptions, refuse } from '../../core/check';
import { extent, type ObjectiveVector, type Points } from '../dominance';
import { checkDirections, toCosts, type Direction } from '../pareto-goal';
import { checkSomePoints, finitePoints } from '../points';

/**
 * Options of the indicators that need to know which way is better.
 *
 * @category Indicators
 */
export interface DirectionOptions {
  /** The direction of each objective, such as `goal.directions`. Default: all minimised. */
  readonly directions?: readonly Direction[];
}

/**
 * Options of the indicators that compare points with a reference front.
 *
 * @category Indicators
 */
export interface IndicatorOptions extends DirectionOptions {
  /** Divides each objective by its range in the reference front, unless that is 0. Default: false. */
  readonly normalize?: boolean;
}

/** Checks the directions against the number of objectives, and returns what turns points to costs. */
export function readDirections(
  caller: string,
  { directions }: DirectionOptions,
  length: number,
): (point: ObjectiveVector) => ObjectiveVector {
  if (directions === undefined) return (point) => point;
  checkDirections(caller, directions, 1);
  if (directions.length !== length) {
    refuse(caller, 'directions', `an array of ${length}, one per objective`, directions);
  }
  return toCosts(directions);
}

/** Checks two sets, and returns both minimised and on the scale that the options ask for. */
export function inCommonFrame(
  caller: string,
  points: Points,
  reference: Points,
  options: IndicatorOptions,
  otherOptions: readonly string[] = [],
): [Points, Points] {
  checkOptions(caller, options, ['directions', 'normalize', ...otherOptions]);
  checkSomePoints(caller, 'reference', reference);
  const finite = finitePoints(caller, points, reference[0].length);
  const { normalize = false } = options;
  checkBoolean(caller, 'normalize', normalize);
  const costs = readDirections(caller, options, reference[0].length);
  const { low, high } = extent(reference);
  const convert = (point: ObjectiveVector): ObjectiveVector =>
    costs(normalize ? point.map((x, k) => (x - low[k]) / (high[k] - low[k] || 1)) : point);
  return [finite.map(convert), reference.map(convert)];
}

/** For each point of `from`, the least `measure` to a point of `to`. */
export function nearest(
  from: Points,
  to: Points,
  measure: (a: ObjectiveVector, b: ObjectiveVector) => number,
): number[] {
  return from.map((a) => to.reduce((least, b) => Math.min(least, measure(a, b)), Infinity));
}

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const mean = (values: readonly number[]): number => total(values) / values.length;
export const greatest = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b));
