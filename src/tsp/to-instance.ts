import { checkBoolean, checkOneOf, checkOptions, refuse } from '../core/check';
import { runToEnd, type Pausing } from '../core/pause';
import { checkFixedEdges } from './fixed-edges';
import { mapInChunks } from './in-chunks';
import { axesOf, METRICS, type TspInput, type TspInstance, type TspMetric } from './instance';
import { checkMatrix, IN_RANGE, inRange, isMatrix, isRow, oneWayPair, penaltyFor } from './matrix';

type Given = Partial<Record<keyof TspInstance | 'places', unknown>>;

const FIELDS = [
  'points',
  'places',
  'matrix',
  'metric',
  'name',
  'fixedEdges',
  'dimension',
  'symmetric',
  'greatCircle',
  'display',
  'ignored',
];

/**
 * Checks a list of points or places, a matrix or an instance, and returns it as a `TspInstance`. Points are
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
  return runToEnd(readInstance(caller, input));
}

/** `toInstance`, with pauses. */
export function* readInstance(caller: string, input: TspInput): Pausing<TspInstance> {
  const given: Given = Array.isArray(input) ? labelled(caller, input) : Object(input);
  if (
    [given.points, given.places, given.matrix].filter((list) => list !== undefined).length !== 1
  ) {
    const expected =
      'a list of points or places, a matrix, or an object with one (see parseTsplib)';
    refuse(caller, 'the instance', expected, input);
  }
  checkOptions(caller, given, FIELDS);
  const instance = yield* withDistances(caller, given);
  const cities = `${instance.dimension}, the number of cities`;
  if (given.dimension !== undefined && given.dimension !== instance.dimension) {
    refuse(caller, 'dimension', cities, given.dimension);
  }
  const display =
    given.display === undefined ? undefined : yield* toPoints(caller, 'display', given.display);
  if (display && display.length !== instance.dimension) {
    refuse(caller, 'the length of display', cities, display.length);
  }
  const { fixedEdges, ignored } = given;
  return {
    ...instance,
    ...(Array.isArray(ignored) && { ignored }),
    ...(display && { display }),
    ...(fixedEdges !== undefined && {
      fixedEdges: yield* checkFixedEdges(caller, fixedEdges, instance),
    }),
  };
}

/** `toInstance` for the parts that reverse paths, and that may remove or add any edge. */
export function toPlainInstance(caller: string, input: TspInput): TspInstance {
  const instance = toInstance(caller, input);
  const { matrix = [], fixedEdges = [] } = instance;
  const [i, j] = (!instance.symmetric && runToEnd(oneWayPair(matrix))) || [];
  if (i !== undefined && j !== undefined) {
    throw new RangeError(
      `${caller}: the instance must be symmetric, since any path may be reversed, but ` +
        `matrix[${i}][${j}] is ${matrix[i][j]} and matrix[${j}][${i}] is ${matrix[j][i]}`,
    );
  }
  const advice = '(solveTsp and linKernighanMutation take them)';
  if (fixedEdges.length) refuse(caller, 'fixedEdges', `left out ${advice}`, fixedEdges);
  if (runToEnd(penaltyFor(matrix)))
    refuse(caller, 'the matrix', `free of forbidden edges ${advice}`, Infinity);
  return instance;
}

function labelled(caller: string, list: readonly unknown[]): Given {
  if (isMatrix(caller, list)) return { matrix: list };
  const first = Object(list[0]);
  return first.x === undefined && (first.latitude ?? first.lat) !== undefined
    ? { places: list }
    : { points: list };
}

function* withDistances(caller: string, given: Given): Pausing<TspInstance> {
  const { name = '', matrix, places, greatCircle = places !== undefined } = given;
  if (typeof name !== 'string') refuse(caller, 'name', 'a string', name);
  checkBoolean(caller, 'greatCircle', greatCircle);
  const metrics = matrix !== undefined ? ['EXPLICIT'] : greatCircle || places ? ['GEO'] : METRICS;
  const { metric = metrics[0] } = given;
  checkOneOf(caller, 'metric', metric, metrics);
  if (matrix !== undefined) {
    checkCities(caller, 'matrix', matrix);
    const rows = yield* checkMatrix(caller, matrix);
    const symmetric = !(yield* oneWayPair(rows));
    return { name, dimension: rows.length, metric: 'EXPLICIT', symmetric, matrix: rows };
  }
  const points = places === undefined ? given.points : yield* toDegrees(caller, places);
  const instance = yield* fromPoints(caller, name, points, metric as TspMetric);
  return greatCircle || places ? { ...instance, greatCircle: true } : instance;
}

function* toDegrees(caller: string, places: unknown): Pausing<number[][]> {
  checkCities(caller, 'places', places);
  return yield* mapInChunks(places, (place, city) => {
    const { lat, lon, lng, latitude = lat, longitude = lon ?? lng } = Object(place);
    if (
      ![latitude, longitude].every(inRange) ||
      Math.abs(latitude) > 90 ||
      Math.abs(longitude) > 360
    ) {
      const expected = '{ latitude, longitude } in degrees, within ±90 and ±360';
      refuse(caller, `places[${city}]`, expected, place);
    }
    return [latitude, longitude];
  });
}

function checkCities(caller: string, name: string, list: unknown): asserts list is unknown[] {
  if (!Array.isArray(list) || list.length === 0) {
    refuse(caller, name, 'an array with at least one city', list);
  }
}

function* fromPoints(
  caller: string,
  name: string,
  list: unknown,
  metric: TspMetric,
): Pausing<TspInstance> {
  const points = yield* toPoints(caller, 'points', list);
  if (metric !== 'EUCLIDEAN' && points[0].length !== axesOf(metric)) {
    refuse(caller, 'points[0]', `${axesOf(metric)} coordinates under ${metric}`, points[0]);
  }
  return { name, dimension: points.length, metric, symmetric: true, points };
}

function* toPoints(caller: string, name: string, list: unknown): Pausing<number[][]> {
  checkCities(caller, name, list);
  const axes = coordinatesOf(list[0]).length;
  if (axes !== 2 && axes !== 3) {
    refuse(caller, `${name}[0]`, '[x, y], [x, y, z] or { x, y }', list[0]);
  }
  return yield* mapInChunks(list, (item, city) => {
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
