import { refuse } from '../core/check';
import type { Points } from './dominance';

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
