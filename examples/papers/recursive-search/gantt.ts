import { drawing, element } from '../../shared/svg';
import type { Project } from './project';

const WIDTH = 960;
const MARGIN = 46;

/** A bar for each activity, blue if it earns and red if it costs. */
export function gantt(
  { durations, cashFlows, deadline }: Project,
  { solution, value }: { solution: readonly number[]; value: number },
): string {
  const row = Math.min(14, 1400 / durations.length);
  const bottom = MARGIN + row * durations.length;
  const unit = (WIDTH - 2 * MARGIN) / (deadline || 1);
  const limits = [0, deadline].map((time) => {
    const x = MARGIN + unit * time;
    return [
      element('line', { x1: x, x2: x, y1: MARGIN, y2: bottom + 4, stroke: '#d1d5db' }),
      element('text', { x, y: bottom + 18, 'text-anchor': 'middle' }, `${time}`),
    ];
  });
  const bars = solution.map((start, i) => {
    const box = { x: MARGIN + unit * start, y: MARGIN + row * i, height: 0.8 * row };
    const fill = cashFlows[i] < 0 ? '#dc2626' : '#2563eb';
    const tip = element('title', {}, `Activity ${i}: start ${start}, cash flow ${cashFlows[i]}`);
    return element('rect', { ...box, width: Math.max(1, unit * durations[i]), fill }, tip);
  });
  const title = `Net present value ${value.toFixed(2)}: income in blue, costs in red`;
  return drawing({ width: WIDTH, height: bottom + 34, title }, [limits, bars]);
}
