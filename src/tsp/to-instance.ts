import { checkOneOf, checkOptions, refuse } from '../core/check';
import { axesOf, MAX_MAGNITUDE, METRICS } from './instance';
import type { TspInput, TspInstance, TspMetric } from './instance';

type Rows = readonly ArrayLike<number>[];

const FIELDS = [
  'points',
  'matrix',
  'metric',
  'name',
  'dimension',
  'symmetric',
  'display',
  'ignored',
];
const IN_RANGE = 'a number from -1e150 to 1e150';

const isRow = (value: unknown): value is ArrayLike<number> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

const inRange = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= MAX_MAGNITUDE;

/**
 * Checks a list of points, a matrix or an instance, and returns it as a `TspInstance`. Points are
 * copied and a matrix is shared; the cost is linear in the size of the input.
 *
 * @example
 * ```ts
 * import { tspInstance } from 'allele/tsp';
 *
 * const { dimension, symmetric } = tspInstance({ matrix: [[0, 2], [3, 0]] });
 * console.log(dimension, symmetric); // 2 false
 * ```
 *
 * @category TSP
 */
export function tspInstance(input: TspInput): TspInstance {
  return toInstance('tspInstance', input);
}

/** `tspInstance`, with errors in the name of `caller`. */
export function toInstance(caller: string, input: TspInput): TspInstance {
  if (Array.isArray(input)) {
    return toInstance(caller, isMatrix(input) ? { matrix: input } : { points: input });
  }
  const given: Partial<Record<keyof TspInstance, unknown>> = Object(input);
  if ((given.points === undefined) === (given.matrix === undefined)) {
    const expected = 'a list of points, a matrix, or an object with either (see parseTsplib)';
    refuse(caller, 'the instance', expected, input);
  }
  checkOptions(caller, given, FIELDS);
  const { name = '', metric = given.matrix === undefined ? 'EUCLIDEAN' : 'EXPLICIT' } = given;
  if (typeof name !== 'string') refuse(caller, 'name', 'a string', name);
  checkOneOf(caller, 'metric', metric, given.matrix === undefined ? METRICS : ['EXPLICIT']);

  const instance =
    given.matrix === undefined
      ? fromPoints(caller, name, given.points, metric as TspMetric)
      : fromMatrix(caller, name, given.matrix);
  const cities = `${instance.dimension}, the number of cities`;
  if (given.dimension !== undefined && given.dimension !== instance.dimension) {
    refuse(caller, 'dimension', cities, given.dimension);
  }
  const ignored = Array.isArray(given.ignored) && { ignored: given.ignored };
  if (given.display === undefined) return { ...instance, ...ignored };
  const display = toPoints(caller, 'display', given.display);
  if (display.length !== instance.dimension) {
    refuse(caller, 'the length of display', cities, display.length);
  }
  return { ...instance, ...ignored, display };
}

/** `toInstance` for the solver and its parts, which reverse paths and treat edges as undirected. */
export function toSymmetricInstance(caller: string, input: TspInput): TspInstance {
  const instance = toInstance(caller, input);
  const { matrix = [] } = instance;
  for (let i = 0; i < matrix.length && !instance.symmetric; i++) {
    for (let j = 0; j < i; j++) {
      if (matrix[i][j] === matrix[j][i]) continue;
      throw new RangeError(
        `${caller}: the instance must be symmetric, since EAX and 2-opt may reverse any path, but ` +
          `matrix[${j}][${i}] is ${matrix[j][i]} and matrix[${i}][${j}] is ${matrix[i][j]}`,
      );
    }
  }
  return instance;
}

function isMatrix(rows: readonly unknown[]): rows is Rows {
  const [first] = rows;
  if (!isRow(first)) return false;
  if (first.length > 3 || (first.length === 1 && rows.length === 1)) return true;
  if (!rows.every((row) => isRow(row) && row.length === rows.length)) return false;
  const square = (rows as Rows).map((row) => Array.from(row));
  if (square.some((row, i) => row[i] !== 0)) return false;
  return isSymmetric(square) || square.every((row, i) => row.every((d, j) => i === j || d > 0));
}

export function isSymmetric(matrix: Rows): boolean {
  return matrix.every((row, i) => {
    for (let j = 0; j < i; j++) if (row[j] !== matrix[j][i]) return false;
    return true;
  });
}

function checkCities(caller: string, name: string, list: unknown): asserts list is unknown[] {
  if (!Array.isArray(list) || list.length === 0) {
    refuse(caller, name, 'an array with at least one city', list);
  }
}

function fromPoints(caller: string, name: string, list: unknown, metric: TspMetric): TspInstance {
  const points = toPoints(caller, 'points', list);
  if (metric !== 'EUCLIDEAN' && points[0].length !== axesOf(metric)) {
    refuse(caller, 'points[0]', `${axesOf(metric)} coordinates under ${metric}`, points[0]);
  }
  return { name, dimension: points.length, metric, symmetric: true, points };
}

function toPoints(caller: string, name: string, list: unknown): number[][] {
  checkCities(caller, name, list);
  const axes = coordinatesOf(list[0]).length;
  if (axes !== 2 && axes !== 3) {
    refuse(caller, `${name}[0]`, '[x, y], [x, y, z] or { x, y }', list[0]);
  }
  return Array.from(list, (item, city) => {
    const point = coordinatesOf(item);
    if (point.length !== axes || !point.every(inRange)) {
      refuse(caller, `${name}[${city}]`, `${axes} coordinates, each ${IN_RANGE}`, item);
    }
    return point;
  });
}

function coordinatesOf(point: unknown): number[] {
  if (isRow(point)) return Array.from(point);
  const { x, y, z } = Object(point);
  if (x === undefined) return [];
  return z === undefined ? [x, y] : [x, y, z];
}

function fromMatrix(caller: string, name: string, rows: unknown): TspInstance {
  checkCities(caller, 'matrix', rows);
  const dimension = rows.length;
  for (let i = 0; i < dimension; i++) {
    const row = rows[i];
    if (!isRow(row) || row.length !== dimension) {
      refuse(caller, `matrix[${i}]`, `${dimension} distances, one for each row`, row);
    }
    for (let j = 0; j < dimension; j++) {
      if (i !== j && !inRange(row[j])) refuse(caller, `matrix[${i}][${j}]`, IN_RANGE, row[j]);
    }
  }
  const matrix = rows as Rows;
  return { name, dimension, metric: 'EXPLICIT', symmetric: isSymmetric(matrix), matrix };
}
