import { checkBoolean, checkInteger, checkOptions, refuse } from '../core/check';
import { distanceOf } from './distance';
import type { TspInput } from './instance';
import { toInstance } from './to-instance';

/**
 * The length of a closed tour, which lists every city once, counted from 0. Each call checks the
 * instance and the tour, so build a fitness function on `tspDistance` instead.
 *
 * @example
 * ```ts
 * import { tourLength } from 'allele/tsp';
 *
 * console.log(tourLength([[0, 0], [3, 4], [3, 0]], [0, 1, 2])); // 12
 * ```
 *
 * @param options - With `open`, the length of the path that does not return to its first city.
 * @throws If a city is missing, repeated or unknown.
 * @category TSP
 */
export function tourLength(
  input: TspInput,
  tour: ArrayLike<number>,
  options: { readonly open?: boolean } = {},
): number {
  checkOptions('tourLength', options, ['open']);
  const { open = false } = options;
  checkBoolean('tourLength', 'open', open);
  const instance = toInstance('tourLength', input);
  checkTour('tourLength', tour, instance.dimension);
  return lengthOf(tour, distanceOf(instance), open);
}

/** The length of a tour that is known to be valid. An open one does not return to its start. */
export function lengthOf(
  tour: ArrayLike<number>,
  distance: (from: number, to: number) => number,
  isOpen = false,
): number {
  const last = tour.length - 1;
  let length = 0;
  for (let i = 0; i < last; i++) length += distance(tour[i], tour[i + 1]);
  return isOpen ? length : length + distance(tour[last], tour[0]);
}

/** Refuses anything but an ordering of the cities 0 to `dimension` - 1. */
export function checkTour(
  caller: string,
  tour: ArrayLike<number>,
  dimension: number,
  name = 'tour',
): void {
  if (typeof tour?.length !== 'number') refuse(caller, name, 'an array of cities', tour);
  if (tour.length !== dimension) {
    refuse(caller, `the length of ${name}`, `${dimension}, the number of cities`, tour.length);
  }
  const visited = new Uint8Array(dimension);
  for (let i = 0; i < dimension; i++) {
    const city = tour[i];
    if (!Number.isInteger(city) || visited[city] !== 0) {
      checkInteger(caller, `${name}[${i}]`, city, 0, dimension - 1);
      refuse(caller, `${name}[${i}]`, 'a city not yet visited', city);
    }
    visited[city] = 1;
  }
}
