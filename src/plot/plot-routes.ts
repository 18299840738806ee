import { refuse } from '../core/check';
import { flawInPlan } from '../vrp/model/check-plan';
import { readProblem } from '../vrp/model/read-problem';
import type { RoutePlan, VrpProblem } from '../vrp/problem';
import { mapView, MOST_DOTS, positionsOf } from './map-view';
import {
  dots,
  FAINT,
  INK,
  picture,
  pixel,
  resolveFrame,
  stroke,
  through,
  type PlotOptions,
} from './picture';

/** Steps of the golden angle keep any few hues in a row far apart. */
const colourOf = (route: number): string =>
  `hsl(${Math.round(220 + 137.5 * route) % 360},70%,${route % 2 ? 36 : 46}%)`;

/**
 * Draws vehicle routes as an SVG string, each in its own colour. Depots are squares, and stops that are left out
 * are grey. The legs from and to depots are faint, so that they do not hide the rest.
 *
 * @example
 * ```ts
 * import { plotRoutes } from 'allele/plot';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0]] };
 * console.log(plotRoutes(problem, [{ vehicle: 0, stops: [1, 2] }, { vehicle: 0, stops: [3] }]));
 * ```
 * @throws If the problem has neither points nor places, or the routes do not fit it.
 * @category Plots
 */
export function plotRoutes(
  problem: VrpProblem,
  routes: RoutePlan,
  options: PlotOptions = {},
): string {
  const checked = readProblem('plotRoutes', problem);
  const { map, vehicles, depots } = checked;
  const flaw = flawInPlan(checked, routes, true);
  if (flaw) refuse('plotRoutes', 'routes', flaw, routes);
  const frame = {
    ...resolveFrame('plotRoutes', options, []),
    title: options.title ?? `${problem.name ?? ''}`,
  };
  const positions =
    (map && positionsOf(map)) ??
    refuse('plotRoutes', 'the problem', 'one with points or places', 'distances alone');
  const { height, pixels, weight } = mapView(frame, options.height, positions);
  const [thin, dot] = [+weight.toFixed(2), +(2.8 * weight).toFixed(2)];
  const driven = routes.filter(({ stops }) => stops.length);
  const lines = driven.flatMap(({ vehicle, stops }, at) => {
    const { start, end } = vehicles[vehicle];
    const path = stops.map((stop) => pixels[stop]);
    const legs =
      through([pixels[start], path[0]]) +
      (end === null ? '' : through([path[path.length - 1], pixels[end]]));
    const colour = colourOf(at);
    return [
      stroke(legs, colour, thin, 0.35),
      stroke(through(path), colour, thin),
      pixels.length > MOST_DOTS ? '' : dots(path, colour, dot),
    ];
  });
  const served = new Set([...depots, ...driven.flatMap(({ stops }) => stops)]);
  const squares = [...depots].map(
    (depot) =>
      `<rect x="${pixel(pixels[depot][0] - 5)}" y="${pixel(pixels[depot][1] - 5)}" width="10" height="10" fill="${INK}"/>`,
  );
  return picture({ ...frame, height }, 'Vehicle routes', [
    ...lines,
    dots(
      pixels.filter((_, i) => !served.has(i)),
      FAINT,
      dot,
    ),
    ...squares,
  ]);
}
