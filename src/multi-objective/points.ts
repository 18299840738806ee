import { refuse } from '../core/check';
import type { ObjectiveVector, Points } from './dominance';

export function checkPoint(caller: string, name: string, point: unknown, length?: number): void {
  const values: unknown[] = Array.isArray(point) ? point : [];
  let isValid = values.length > 0 && values.length === (length ?? values.length);
  for (let k = 0; isValid && k < values.length; k++) isValid = Number.isFinite(values[k]);
  if (!isValid) refuse(caller, name, `an array of ${length || 'some'} finite numbers`, point);
}

/** Refuses all but an array of finite points of one length, which is `length` if that is given. */
export function checkPoints(caller: string, name: string, points: Points, length?: number): void {
  if (!Array.isArray(points)) refuse(caller, name, 'an array of points', points);
  for (let i = 0; i < points.length; i++) {
    checkPoint(caller, `${name}[${i}]`, points[i], length ?? points[0]?.length);
  }
}

/** {@link checkPoints} where a measure of no points would mean nothing. */
export function checkSomePoints(
  caller: string,
  name: string,
  points: Points,
  length?: number,
): void {
  checkPoints(caller, name, points, length);
  if (!points.length) refuse(caller, name, 'an array of at least one point', points);
}

/** {@link checkPoints} for a run's own front, in which an objective may be infinite. */
export function checkFront(caller: string, points: Points, length?: number): void {
  const isInfinite = (value: unknown): boolean => value === Infinity || value === -Infinity;
  const finite = (point: ObjectiveVector): ObjectiveVector =>
    Array.isArray(point) && point.some(isInfinite)
      ? point.map((x) => (isInfinite(x) ? 0 : x))
      : point;
  checkPoints(
    caller,
    'points',
    Array.isArray(points) ? Array.from(points, finite) : points,
    length,
  );
}

/** The points of a front that a distance can be measured to. There must be one at least. */
export function finitePoints(caller: string, points: Points, length?: number): Points {
  checkFront(caller, points, length);
  const finite = points.filter((point) => point.every(Number.isFinite));
  return finite.length
    ? finite
    : refuse(caller, 'points', 'an array of at least one point that is finite', points);
}
