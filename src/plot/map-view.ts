import { radiansOf } from '../tsp/distance';
import type { TspInstance } from '../tsp/instance';
import { extent } from './axis';
import { topOf, type Pixel, type PlotOptions } from './picture';

const MARGIN = 20;

/** Above this, dots for the places would hide the lines. */
export const MOST_DOTS = 3000;

export interface MapView {
  readonly height: number;
  readonly pixels: readonly Pixel[];
  /** A width of line that suits their number. */
  readonly weight: number;
}

/** Where an instance's points lie on a flat map, if it has any. */
export function positionsOf(instance: TspInstance): readonly (readonly number[])[] | undefined {
  const { display, points, metric } = instance;
  if (display || !points || metric !== 'GEO') return display ?? points;
  // An equirectangular map, true at the middle latitude.
  const radians = radiansOf(instance);
  const [south, north] = extent(points.map(([latitude]) => radians(latitude)));
  const narrowing = Math.cos((south + north) / 2);
  return points.map(([latitude, longitude]) => [narrowing * radians(longitude), radians(latitude)]);
}

/** Fits positions into a frame, undistorted and with y upwards. Without a height, it takes what their shape needs. */
export function mapView(
  frame: Required<PlotOptions>,
  givenHeight: number | undefined,
  positions: readonly (readonly number[])[],
): MapView {
  const [[left, right], [low, high]] = [0, 1].map((axis) => extent(positions.map((p) => p[axis])));
  const top = topOf(frame);
  const across = frame.width - 2 * MARGIN;
  const natural = across * Math.min(1.25, (high - low) / (right - left) || 0);
  const height = givenHeight ?? Math.max(180, Math.round(top + natural + 2 * MARGIN));
  const up = height - top - 2 * MARGIN;
  const unit = Math.max((right - left) / across, (high - low) / up) || 1;
  const pixels = positions.map(([x, y]): Pixel => {
    const [dx, dy] = [x - (left + right) / 2, y - (low + high) / 2];
    return [frame.width / 2 + dx / unit, (top + height) / 2 - dy / unit];
  });
  const spacing = Math.sqrt((across * up) / pixels.length);
  return { height, pixels, weight: Math.min(2, Math.max(0.4, Math.round(spacing) / 14)) };
}
