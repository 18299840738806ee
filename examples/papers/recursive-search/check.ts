import { ensure } from '../../runner';
import type { Project } from './project';

/** The net present value of a schedule, if it is feasible. */
export function checkSchedule(project: Project, starts: readonly number[]): number {
  const { durations, lags, deadline, cashFlows, discountRate } = project;
  ensure(starts.length === durations.length, `it has ${starts.length} start times`);
  ensure(starts[0] === 0, 'the project does not start at 0');
  for (const { from, to, lag } of lags)
    ensure(starts[to] - starts[from] >= lag, `the lag from ${from} to ${to} is broken`);
  let value = 0;
  for (const [activity, start] of starts.entries()) {
    const finish = start + durations[activity];
    ensure(Number.isInteger(start) && start >= 0, `activity ${activity} starts at ${start}`);
    ensure(finish <= deadline, `activity ${activity} misses the deadline`);
    value += cashFlows[activity] / Math.exp(discountRate * finish);
  }
  return value;
}
