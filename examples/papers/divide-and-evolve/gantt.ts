import { colour, drawing, element } from '../../shared/svg';
import type { Step } from './validate';

const [LABELS, BARS, ROW] = [380, 500, 18];

/** A Gantt chart with a row for each action. */
export function plotPlan(plan: readonly Step[], makespan: number): string {
  const names = [...new Set(plan.map(({ action }) => action))];
  const scale = BARS / (makespan || 1);
  const title = `A plan of makespan ${makespan}`;
  return drawing({ width: LABELS + BARS + 10, height: ROW * (plan.length + 2.5), title }, [
    plan.map((step, i) => [
      element(
        'text',
        { x: 8, y: ROW * (i + 2.5) + 4, 'font-size': 12 },
        `${step.start}: ${[step.action, ...step.arguments].join(' ')}`,
      ),
      element('rect', {
        x: LABELS + scale * step.start,
        y: ROW * (i + 2.5) - 7,
        width: scale * step.duration,
        height: 14,
        fill: colour(names.indexOf(step.action)),
      }),
    ]),
  ]);
}
