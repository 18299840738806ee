/* The distances and durations between sites, as tables where those pay. */
import { PAUSE, type Pausing } from '../../core/pause';
import { distanceOf as distanceOnMap, type Between } from '../../tsp/distance';
import type { Problem } from './read-problem';

/** Up to this many sites, distances between points are stored. A larger table is slower to read than to compute. */
const MOST_STORED = 1200;

export interface Travel {
  readonly distanceOf: Between;
  /** Undefined if times follow from the distances. */
  readonly durationOf: Between | undefined;
  /** The same as square tables, with a last row and column of zeros. */
  readonly lengths: Float64Array | undefined;
  readonly durations: Float64Array | undefined;
  readonly isSymmetric: boolean;
}

/** A matrix's diagonal is not checked, and so never read. */
const between =
  (matrix: readonly ArrayLike<number>[], locations: Int32Array): Between =>
  (a, b) =>
    a === b ? 0 : matrix[locations[a]][locations[b]];

function measureOf({ map, distances, rounding }: Problem, locations: Int32Array): Between {
  if (distances || !map) return between(distances as readonly ArrayLike<number>[], locations);
  const exact = distanceOnMap(map, locations);
  if (rounding === 'nearest') return (a, b) => Math.floor(exact(a, b) + 0.5);
  return rounding === 'tenths' ? (a, b) => Math.floor(10 * exact(a, b) + 1e-9) / 10 : exact;
}

interface Table {
  readonly values: Float64Array;
  readonly isSymmetric: boolean;
}

/** Undefined once `expired`, since no search will then repay it. */
function* tableOf(
  measure: Between,
  size: number,
  isKnownSymmetric: boolean,
  expired: () => boolean,
): Pausing<Table | undefined> {
  const width = size + 1;
  const values = new Float64Array(width * width);
  let isSymmetric = true;
  function fillUpTo(a: number): void {
    for (let b = 0; b < a; b++) {
      const there = (values[a * width + b] = measure(a, b));
      const back = (values[b * width + a] = isKnownSymmetric ? there : measure(b, a));
      if (there !== back) isSymmetric = false;
    }
  }
  for (let a = 0; a < size; a++) {
    if (expired()) return undefined;
    fillUpTo(a);
    yield PAUSE;
  }
  return { values, isSymmetric };
}

/** @param locations - The location of each site. */
export function* travelOf(
  problem: Problem,
  locations: Int32Array,
  expired: () => boolean,
): Pausing<Travel> {
  const { size, distances } = problem;
  const distanceOf = measureOf(problem, locations);
  const durationOf = problem.durations && between(problem.durations, locations);
  yield PAUSE;
  const isStored = distances || size <= MOST_STORED;
  const lengths = isStored ? yield* tableOf(distanceOf, size, !distances, expired) : undefined;
  const durations = durationOf && (yield* tableOf(durationOf, size, false, expired));
  return {
    distanceOf,
    durationOf,
    lengths: lengths?.values,
    durations: durations?.values,
    isSymmetric: !distances || !!lengths?.isSymmetric,
  };
}
