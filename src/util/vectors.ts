import type { Random } from '../core/random';
import { tabulateReals } from './arrays';

export type Vector = readonly number[];

export function sumOf(values: Vector): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** The dot product of the first `length` entries. */
export function dot(x: Vector, y: Vector, length = x.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += x[i] * y[i];
  return sum;
}

/** `x + factor * y`. */
export const addScaled = (x: Vector, factor: number, y: Vector): Vector =>
  tabulateReals(x.length, (i) => x[i] + factor * y[i]);

export const subtract = (x: Vector, y: Vector): Vector => addScaled(x, -1, y);

export const centroid = (points: readonly Vector[]): Vector =>
  tabulateReals(
    points[0].length,
    (i) => points.reduce((sum, point) => sum + point[i], 0) / points.length,
  );

/** The part of `x` at right angles to `axis`; all of it if the axis is zero. */
function across(x: Vector, axis: Vector): Vector {
  const square = dot(axis, axis);
  return square > 0 ? addScaled(x, -dot(x, axis) / square, axis) : x;
}

/** How far `point` is from the line through `origin` along `axis`. */
export function distanceFromLine(point: Vector, origin: Vector, axis: Vector): number {
  const offset = across(subtract(point, origin), axis);
  return norm(offset);
}

/** A standard normal deviate in every direction at right angles to `axis`, with no basis built. */
export const normalAcross = (axis: Vector, random: Random): Vector =>
  across(
    tabulateReals(axis.length, () => random.normal()),
    axis,
  );

/** The standard deviation, dividing by the number of values. */
export function deviationOf(values: Vector): number {
  const mean = sumOf(values) / values.length;
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
}

/** The Euclidean length. */
export const norm = (x: Vector): number => Math.sqrt(dot(x, x));
