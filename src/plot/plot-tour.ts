import { checkBoolean, refuse } from '../core/check';
import type { TspInput } from '../tsp/instance';
import { toInstance } from '../tsp/to-instance';
import { checkTour } from '../tsp/tour-length';
import { mapView, MOST_DOTS, positionsOf } from './map-view';
import {
  dots,
  INK,
  picture,
  PRIMARY,
  resolveFrame,
  stroke,
  through,
  type PlotOptions,
} from './picture';

/**
 * Draws a closed tour as an SVG string, undistorted and with y upwards. `GEO` instances have north
 * at the top, and points in three dimensions are seen from above.
 *
 * @example
 * ```ts
 * import { plotTour } from 'allele/plot';
 *
 * const points = [[0, 0], [4, 0], [4, 3], [1, 4]];
 * console.log(plotTour(points, [0, 1, 2, 3], { title: 'Four towns' }));
 * ```
 *
 * @param options - With `open`, a path that does not return to its first city.
 * @throws If the instance is a matrix without `display` coordinates, or the tour is not a tour.
 * @category Plots
 */
export function plotTour(
  input: TspInput,
  tour: ArrayLike<number>,
  options: PlotOptions & { readonly open?: boolean } = {},
): string {
  const instance = toInstance('plotTour', input);
  checkTour('plotTour', tour, instance.dimension);
  const frame = {
    ...resolveFrame('plotTour', options, ['open']),
    title: options.title ?? instance.name,
  };

  const { open = false } = options;
  checkBoolean('plotTour', 'open', open);
  const positions =
    positionsOf(instance) ??
    refuse('plotTour', 'the instance', 'one with points or display', 'a matrix');
  const { height, pixels, weight } = mapView(frame, options.height, positions);
  const route = Array.from(tour, (city) => pixels[city]);
  return picture({ ...frame, height }, 'A tour', [
    stroke(through(route) + (open ? '' : 'Z'), PRIMARY, Number(weight.toFixed(2))),
    route.length <= MOST_DOTS ? dots(route, INK, Number((2.4 * weight).toFixed(2))) : '',
  ]);
}
