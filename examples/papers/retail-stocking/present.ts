import { colour, drawing, element, fitPoints } from '../../shared/svg';
import { WEEKDAYS, type Chain, type StockingAnswer } from './chain';

const headline = ({ value, inventory, transport }: StockingAnswer): string =>
  `Cost ${value.toFixed(2)}: inventory ${inventory.toFixed(2)}, transport ${transport.toFixed(2)}`;

export function describeWeek({ shops }: Chain, answer: StockingAnswer): string[] {
  const { days, routes } = answer.solution;
  return [
    headline(answer),
    ...shops.map(
      ({ name }, shop) => `${name}: ${days[shop].map((day) => WEEKDAYS[day]).join(' ')}`,
    ),
    ...routes.flatMap((today, day) =>
      today.map(
        (route, i) =>
          `${WEEKDAYS[day]}, route ${i + 1}: ${route.map((shop) => shops[shop].name).join(' > ')}`,
      ),
    ),
  ];
}

/** A map for each weekday. Shops that are not served that day are hollow. */
export function plotWeek({ warehouse, shops }: Chain, answer: StockingAnswer): string {
  const panel = { width: 320, height: 340 };
  const fit = fitPoints(
    [warehouse, ...shops].map(({ x, y }) => [x, y]),
    panel,
  );
  const home = fit([warehouse.x, warehouse.y]);
  const points = shops.map(({ x, y }) => fit([x, y]));
  const maps = answer.solution.routes.map((today, day) => {
    const lines = today.map((route, i) => {
      const outline = [home, ...route.map((shop) => points[shop])].join(' ');
      return element('polygon', { points: outline, fill: 'none', stroke: colour(i) });
    });
    const dots = points.map(([cx, cy], shop) => {
      const fill = answer.solution.days[shop].includes(day) ? '#1f2937' : '#fff';
      return element(
        'circle',
        { cx, cy, r: 3, fill, stroke: '#1f2937' },
        element('title', {}, shops[shop].name),
      );
    });
    const transform = `translate(${(day % 3) * panel.width} ${Math.floor(day / 3) * panel.height})`;
    return element('g', { transform }, [
      element('text', { x: 20, y: 58 }, WEEKDAYS[day]),
      lines,
      dots,
      element('rect', { x: home[0] - 5, y: home[1] - 5, width: 10, height: 10 }),
    ]);
  });
  return drawing(
    { width: 3 * panel.width, height: 2 * panel.height, title: headline(answer) },
    maps,
  );
}
