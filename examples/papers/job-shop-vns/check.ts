import { ensure } from '../../runner';
import type { JobShop } from './instance';

/** Throws unless the start times respect every job's order and every machine; returns the makespan. */
export function checkSchedule(
  { jobs, machineCount }: JobShop,
  starts: readonly (readonly number[])[],
): number {
  ensure(starts.length === jobs.length, 'the schedule does not have one row for each job');
  const bookings = Array.from({ length: machineCount }, (): [number, number][] => []);
  let makespan = 0;
  jobs.forEach((job, j) => {
    ensure(starts[j].length === job.length, `job ${j} does not have one start for each operation`);
    let free = 0;
    job.forEach(({ machine, duration }, k) => {
      const start = starts[j][k];
      ensure(
        Number.isFinite(start) && start >= free,
        `operation ${k} of job ${j} starts too early`,
      );
      free = start + duration;
      bookings[machine].push([start, free]);
    });
    makespan = Math.max(makespan, free);
  });
  bookings.forEach((spans, machine) => {
    spans.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    for (let i = 1; i < spans.length; i++) {
      ensure(
        spans[i][0] >= spans[i - 1][1],
        `machine ${machine} is booked twice at ${spans[i][0]}`,
      );
    }
  });
  return makespan;
}
