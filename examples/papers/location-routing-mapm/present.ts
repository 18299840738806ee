import { colour, drawing, element, fitPoints } from '../../shared/svg';
import type { Instance, RoutingAnswer } from './instance';

const figure = (value: number): number => Number(value.toFixed(2));

export function describeRoutes({ customers, depots }: Instance, answer: RoutingAnswer): string[] {
  const loadOf = (served: readonly number[]): number =>
    figure(served.reduce((sum, customer) => sum + customers[customer].demand, 0));
  const sections = depots.flatMap(({ capacity }, depot) => {
    const routes = answer.solution
      .filter((route) => route.depot === depot)
      .map((route) => route.customers);
    if (!routes.length) return [];
    return [
      `Depot ${depot + 1} ships ${loadOf(routes.flat())} of ${capacity}`,
      ...routes.map((route) => `  ${route.map((i) => i + 1).join(' ')} (load ${loadOf(route)})`),
    ];
  });
  return [`Cost ${figure(answer.value)}; depots and customers count from 1`, ...sections];
}

/** Each depot and its routes share a colour. Closed depots are hollow. */
export function plotRoutes({ customers, depots }: Instance, answer: RoutingAnswer): string {
  const size = { width: 720, height: 720 };
  const place = fitPoints(
    [...customers, ...depots].map(({ at }) => at),
    size,
  );
  const open = [...new Set(answer.solution.map(({ depot }) => depot))];
  const routes = answer.solution.map((route) => {
    const points = route.customers.map((i) => place(customers[i].at));
    const ink = colour(open.indexOf(route.depot));
    const outline = [place(depots[route.depot].at), ...points].join(' ');
    return [
      element('polygon', { points: outline, fill: 'none', stroke: ink, 'stroke-opacity': 0.7 }),
      points.map(([cx, cy]) => element('circle', { cx, cy, r: 3, fill: ink })),
    ];
  });
  const sites = depots.map(({ at }, depot) => {
    const [x, y] = place(at);
    const fill = open.includes(depot) ? colour(open.indexOf(depot)) : '#fff';
    return [
      element('rect', { x: x - 7, y: y - 7, width: 14, height: 14, fill, stroke: '#1f2937' }),
      element('text', { x: x + 10, y: y - 8 }, String(depot + 1)),
    ];
  });
  const title = `Cost ${figure(answer.value)}; open depots: ${open.length}; routes: ${routes.length}`;
  return drawing({ ...size, title }, [routes, sites]);
}
