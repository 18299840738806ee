import { colour, drawing, element, type Content } from '../../shared/svg';
import type { JobShop } from './instance';

const WIDTH = 960;
const LEFT = 90;
const RIGHT = 30;
const TOP = 46;
const ROW = 28;

/** At most ten round times from 0 to the end. */
function ticks(end: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, end / 10)));
  const step = power * ([1, 2, 5].find((factor) => end < 10 * factor * power) ?? 10);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => i * step);
}

/** A row for each machine, and a colour for each job. */
export function gantt(
  shop: JobShop,
  starts: readonly (readonly number[])[],
  makespan: number,
): string {
  const bottom = TOP + ROW * shop.machineCount;
  const unit = (WIDTH - LEFT - RIGHT) / (makespan || 1);
  const axis = ticks(makespan).map((time) => {
    const x = LEFT + unit * time;
    return [
      element('line', { x1: x, x2: x, y1: TOP, y2: bottom + 4, stroke: '#d1d5db' }),
      element('text', { x, y: bottom + 18, 'text-anchor': 'middle' }, `${time}`),
    ];
  });
  const names = Array.from({ length: shop.machineCount }, (_, m) =>
    element(
      'text',
      { x: LEFT - 8, y: TOP + ROW * m + 18, 'text-anchor': 'end' },
      `Machine ${m + shop.firstMachine}`,
    ),
  );
  const bars = shop.jobs.map((job, j) =>
    job.map(({ machine, duration }, k): Content => {
      const start = starts[j][k];
      const box = { x: LEFT + unit * start, y: TOP + ROW * machine + 3, width: unit * duration };
      const tip = element('title', {}, `Job ${j}, operation ${k}: ${start} to ${start + duration}`);
      const bar = element(
        'rect',
        { ...box, height: ROW - 6, fill: colour(j), stroke: '#fff', 'stroke-width': 0.5 },
        tip,
      );
      if (box.width < 8 * `${j}`.length + 2) return bar;
      const label = { x: box.x + box.width / 2, y: box.y + 15, 'text-anchor': 'middle' };
      return [bar, element('text', { ...label, fill: '#fff' }, `${j}`)];
    }),
  );
  const title = `${shop.jobs.length} jobs on ${shop.machineCount} machines: makespan ${makespan}`;
  return drawing({ width: WIDTH, height: bottom + 34, title }, [axis, names, bars]);
}
