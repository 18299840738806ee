import { checkBoolean, refuse } from '../core/check';
import { radiansOf } from '../tsp/distance';
import type { TspInput, TspInstance } from '../tsp/instance';
import { toInstance } from '../tsp/to-instance';
import { checkTour } from '../tsp/tour-length';
import { extent } from './axis';
import {
  dots,
  INK,
  picture,
  PRIMARY,
  resolveFrame,
  stroke,
  through,
  topOf,
  type Pixel,
  type PlotOptions,
} from './picture';

const MARGIN = 20;

/** Above this, dots for the cities would hide the tour. */
const MAX_DOTTED_CITIES = 3000;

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
  const positions = positionsOf(instance);
  const [[left, right], [low, high]] = [0, 1].map((axis) => extent(positions.map((p) => p[axis])));
  const top = topOf(frame);
  const across = frame.width - 2 * MARGIN;
  const natural = across * Math.min(1.25, (high - low) / (right - left) || 0);
  const height = options.height ?? Math.max(180, Math.round(top + natural + 2 * MARGIN));
  const up = height - top - 2 * MARGIN;
  const unit = Math.max((right - left) / across, (high - low) / up) || 1;
  const route = Array.from(tour, (city): Pixel => {
    const [x, y] = positions[city];
    const [dx, dy] = [x - (left + right) / 2, y - (low + high) / 2];
    return [frame.width / 2 + dx / unit, (top + height) / 2 - dy / unit];
  });

  const spacing = Math.sqrt((across * up) / route.length);
  const weight = Math.min(2, Math.max(0.4, Math.round(spacing) / 14));
  return picture({ ...frame, height }, 'A tour', [
    stroke(through(route) + (open ? '' : 'Z'), PRIMARY, Number(weight.toFixed(2))),
    route.length <= MAX_DOTTED_CITIES ? dots(route, INK, Number((2.4 * weight).toFixed(2))) : '',
  ]);
}

function positionsOf(instance: TspInstance): readonly (readonly number[])[] {
  const { display, points, metric } = instance;
  if (display) return display;
  if (!points) refuse('plotTour', 'the instance', 'one with points or display', 'a matrix');
  if (metric !== 'GEO') return points;
  // An equirectangular map, true at the middle latitude.
  const radians = radiansOf(instance);
  const [south, north] = extent(points.map(([latitude]) => radians(latitude)));
  const narrowing = Math.cos((south + north) / 2);
  return points.map(([latitude, longitude]) => [narrowing * radians(longitude), radians(latitude)]);
}
