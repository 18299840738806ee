import type { TspInput, TspInstance } from './instance';
import { toInstance } from './to-instance';

export type Between = (from: number, to: number) => number;

/**
 * Makes a fast function that gives the distance from one city to another, counted from 0. A city
 * is at distance 0 from itself. The input is checked once; the city numbers are not checked.
 *
 * @example
 * ```ts
 * import { tspDistance } from 'allele/tsp';
 *
 * const distance = tspDistance([[0, 0], [3, 4], [3, 0]]);
 * console.log(distance(0, 1)); // 5
 * ```
 *
 * @category TSP
 */
export function tspDistance(input: TspInput): (from: number, to: number) => number {
  return distanceOf(toInstance('tspDistance', input));
}

/** `tspDistance` for a checked instance. With an `order`, city i is the point `order[i]`. */
export function distanceOf(
  { metric, points, matrix, greatCircle }: TspInstance,
  order?: Int32Array,
): Between {
  if (metric === 'EXPLICIT') return (i, j) => (i === j ? 0 : matrix[i][j]);
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const values = new Float64Array(points.length);
    if (axis >= points[0].length) return values;
    for (let i = 0; i < values.length; i++) values[i] = points[order ? order[i] : i][axis];
    return values;
  });
  if (metric === 'EUC_2D') return roundedInPlane(x, y);
  if (metric === 'CEIL_2D') return roundedUpInPlane(x, y);
  if (metric === 'EUCLIDEAN' && points[0].length === 2) return inPlane(x, y);
  const squared: Between = (i, j) =>
    square(x[i] - x[j]) + square(y[i] - y[j]) + square(z[i] - z[j]);
  switch (metric) {
    case 'EUCLIDEAN':
      return (i, j) => Math.sqrt(squared(i, j));
    case 'EUC_3D':
      return (i, j) => nearest(Math.sqrt(squared(i, j)));
    case 'ATT':
      return (i, j) => Math.ceil(Math.sqrt(squared(i, j) / 10));
    case 'MAN_2D':
    case 'MAN_3D':
      return (i, j) => nearest(gap(x, i, j) + gap(y, i, j) + gap(z, i, j));
    case 'MAX_2D':
    case 'MAX_3D':
      return (i, j) => nearest(Math.max(gap(x, i, j), gap(y, i, j), gap(z, i, j)));
    case 'GEO':
      return greatCircle
        ? alongGreatCircles(x, y)
        : geographical(x.map(geoRadians), y.map(geoRadians));
  }
}

// The commonest metrics call nothing, so that the solver's loops can inline them whole.

function inPlane(x: Float64Array, y: Float64Array): Between {
  return (i, j) => {
    const across = x[i] - x[j];
    const up = y[i] - y[j];
    return Math.sqrt(across * across + up * up);
  };
}

function roundedInPlane(x: Float64Array, y: Float64Array): Between {
  return (i, j) => {
    const across = x[i] - x[j];
    const up = y[i] - y[j];
    return Math.floor(Math.sqrt(across * across + up * up) + 0.5);
  };
}

function roundedUpInPlane(x: Float64Array, y: Float64Array): Between {
  return (i, j) => {
    const across = x[i] - x[j];
    const up = y[i] - y[j];
    return Math.ceil(Math.sqrt(across * across + up * up));
  };
}

const square = (value: number): number => value * value;
const nearest = (value: number): number => Math.floor(value + 0.5);
const gap = (axis: Float64Array, i: number, j: number): number => Math.abs(axis[i] - axis[j]);

/** From TSPLIB's DDD.MM, degrees and minutes. The published optima need its short value of π. */
function geoRadians(coordinate: number): number {
  const degrees = Math.trunc(coordinate);
  return (3.141592 * (degrees + (5 * (coordinate - degrees)) / 3)) / 180;
}

const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How the points of a `'GEO'` instance turn into radians. */
export const radiansOf = ({ greatCircle }: TspInstance): ((coordinate: number) => number) =>
  greatCircle ? toRadians : geoRadians;

/** A latitude and a longitude, in radians, as a point on the unit sphere. */
export const onSphere = (up: number, round: number): number[] => [
  Math.cos(up) * Math.cos(round),
  Math.cos(up) * Math.sin(round),
  Math.sin(up),
];

/** In kilometres: the Earth's mean radius, and TSPLIB's. */
const MEAN_RADIUS = 6371.0088;
const EARTH_RADIUS = 6378.388;

/** By way of the chord, which stays exact for near places and takes no sine or cosine. */
function alongGreatCircles(latitude: Float64Array, longitude: Float64Array): Between {
  const places = new Float64Array(3 * latitude.length);
  latitude.forEach((up, i) => places.set(onSphere(toRadians(up), toRadians(longitude[i])), 3 * i));
  return (i, j) => {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) sum += square(places[3 * i + axis] - places[3 * j + axis]);
    return 2 * MEAN_RADIUS * Math.asin(Math.min(1, Math.sqrt(sum) / 2));
  };
}

function geographical(latitude: Float64Array, longitude: Float64Array): Between {
  return (i, j) => {
    if (i === j) return 0;
    const q1 = Math.cos(longitude[i] - longitude[j]);
    const q2 = Math.cos(latitude[i] - latitude[j]);
    const q3 = Math.cos(latitude[i] + latitude[j]);
    // Rounding can carry the cosine just outside the domain of acos.
    const cosine = Math.max(-1, Math.min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2));
    return Math.floor(EARTH_RADIUS * Math.acos(cosine) + 1);
  };
}
