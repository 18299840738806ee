import { ensure } from '../../runner';
import type { FunctionName, Problem } from './functions';

type Point = readonly number[];

const sum = (terms: Point): number => terms.reduce((a, b) => a + b, 0);
const product = (terms: Point): number => terms.reduce((a, b) => a * b, 1);
const waves = (x: Point): number => sum(x.map((v) => Math.cos(2 * Math.PI * v)));

const formulas: Record<FunctionName, (x: Point) => number> = {
  f1: (x) => sum(x.map((v, i) => (i + 1) * v ** 2)),
  f2: (x) => Math.hypot(...x) ** 2,
  f3: (x) => sum(x.map(Math.abs)) + Math.abs(product(x)),
  f4: (x) => sum(x.map((_, i) => sum(x.slice(0, i + 1)) ** 2)),
  f5: (x) => Math.max(...x.map(Math.abs)),
  f6: (x) => sum(x.slice(1).map((v, i) => 100 * (v - x[i] ** 2) ** 2 + (1 - x[i]) ** 2)),
  f7: (x) => 10 * x.length + Math.hypot(...x) ** 2 - 10 * waves(x),
  f8: (x) =>
    20 +
    Math.E -
    20 * Math.exp((-0.2 * Math.hypot(...x)) / Math.sqrt(x.length)) -
    Math.exp(waves(x) / x.length),
  f9: (x) =>
    1 + Math.hypot(...x) ** 2 / 4000 - product(x.map((v, i) => Math.cos(v / Math.sqrt(i + 1)))),
  f10: (x) => -sum(x.map((v) => v * Math.sin(Math.sqrt(Math.abs(v))))),
};

/** Throws unless the point lies in the box, and returns the function's value there. */
export function checkPoint({ name, length, reach }: Problem, x: Point): number {
  ensure(
    x.length === length && x.every((v) => Math.abs(v) <= reach),
    'the point is outside the box',
  );
  return formulas[name](x);
}
