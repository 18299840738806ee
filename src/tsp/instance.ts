/**
 * How the distance between two points is measured: TSPLIB's rules, which all give whole numbers,
 * or `'EUCLIDEAN'`, the unrounded straight line in two or three dimensions.
 *
 * @category TSP
 */
export type TspMetric =
  | 'EUCLIDEAN'
  | 'EUC_2D'
  | 'EUC_3D'
  | 'CEIL_2D'
  | 'MAN_2D'
  | 'MAN_3D'
  | 'MAX_2D'
  | 'MAX_3D'
  | 'ATT'
  | 'GEO';

/**
 * A city's position: `[x, y]`, `[x, y, z]` or an object with those fields.
 *
 * @category TSP
 */
export type TspPoint =
  | readonly number[]
  | {
      /** The first coordinate; under `'GEO'`, the latitude. */
      readonly x: number;
      /** The second coordinate; under `'GEO'`, the longitude. */
      readonly y: number;
      /** The third coordinate, for all the cities or for none. */
      readonly z?: number;
    };

/**
 * A place on Earth, in decimal degrees. Distances between places are kilometres along great circles.
 *
 * @category TSP
 */
export type TspPlace =
  | { readonly latitude: number; readonly longitude: number }
  | { readonly lat: number; readonly lon: number }
  | { readonly lat: number; readonly lng: number };

/** Pairs of cities that must follow each other: in that order, if distances are one-way. */
export type FixedEdges = readonly (readonly number[])[];

/**
 * A checked travelling salesman problem as plain data, with cities counted from 0.
 *
 * @category TSP
 */
export type TspInstance = {
  /** The instance's name, or an empty string. */
  readonly name: string;
  /** The number of cities, at least 1. */
  readonly dimension: number;
  /** Whether every distance is the same in both directions, but for rounding. */
  readonly symmetric: boolean;
  /** Where to draw each city, if not at `points`. It plays no part in distances. */
  readonly display?: readonly (readonly number[])[];
  /** What a vehicle routing file holds beyond its distances, such as `'DEMAND_SECTION'`. */
  readonly ignored?: readonly string[];
  /** Pairs of cities that every tour must join; in that order, if the instance is not symmetric. */
  readonly fixedEdges?: readonly (readonly number[])[];
  /** With `'GEO'`: the points are decimal degrees, and distances are unrounded kilometres. */
  readonly greatCircle?: boolean;
} & (
  | {
      /** The rule that turns two points into a distance. */
      readonly metric: TspMetric;
      /** Two or three coordinates for each city. */
      readonly points: readonly (readonly number[])[];
      /** Absent: distances come from `points`. */
      readonly matrix?: undefined;
    }
  | {
      /** Distances are listed, not computed. */
      readonly metric: 'EXPLICIT';
      /** `matrix[i][j]` is the distance from city i to city j. The diagonal is ignored. */
      readonly matrix: readonly ArrayLike<number>[];
      /** Absent: distances come from `matrix`. */
      readonly points?: undefined;
    }
);

/**
 * What the TSP functions take: an instance, a list of points or places, or a distance matrix.
 *
 * Two rows of two numbers, or three of three, could be either. They are a matrix when the diagonal
 * is zero or a filler such as 9999, and the rest is symmetric or positive. `{ points }` and
 * `{ matrix }` leave no doubt.
 *
 * @category TSP
 */
export type TspInput =
  | TspInstance
  | readonly TspPoint[]
  | readonly TspPlace[]
  | readonly ArrayLike<number>[]
  | {
      /** The position of each city. */
      readonly points: readonly TspPoint[];
      /** Default: `'EUCLIDEAN'`. */
      readonly metric?: TspMetric;
      /** A name for plots and tour files. */
      readonly name?: string;
      /** Pairs of cities that every tour must join. */
      readonly fixedEdges?: readonly (readonly number[])[];
    }
  | {
      /** The latitude and longitude of each city. */
      readonly places: readonly TspPlace[];
      /** A name for plots and tour files. */
      readonly name?: string;
      /** Pairs of cities that every tour must join. */
      readonly fixedEdges?: readonly (readonly number[])[];
    }
  | {
      /** `matrix[i][j]` is the distance from i to j, or `Infinity` if there is no way. The diagonal is ignored. */
      readonly matrix: readonly ArrayLike<number>[];
      /** A name for plots and tour files. */
      readonly name?: string;
      /** Pairs of cities that every tour must join; in that order, if the matrix is not symmetric. */
      readonly fixedEdges?: readonly (readonly number[])[];
    };

export const METRICS: readonly TspMetric[] = [
  'EUCLIDEAN',
  'EUC_2D',
  'EUC_3D',
  'CEIL_2D',
  'MAN_2D',
  'MAN_3D',
  'MAX_2D',
  'MAX_3D',
  'ATT',
  'GEO',
];

/** The largest coordinate or distance: beyond it, squares and sums could overflow. */
export const MAX_MAGNITUDE = 1e150;

/** How many coordinates a point has under one of TSPLIB's metrics. */
export const axesOf = (metric: TspMetric): number => (metric.endsWith('_3D') ? 3 : 2);
