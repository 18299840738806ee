import { ensure } from '../../runner';
import type { Schedule, Shop, ShopAnswer } from './problem';

const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));

/** Throws unless the schedule is feasible and has the objectives that it claims. Returns its tardiness. */
export function checkSchedule(shop: Shop, schedule: Schedule): number {
  const listed = schedule.batches.flatMap(({ jobs }) => jobs).sort((a, b) => a - b);
  ensure(listed.join() === [...shop.jobs.keys()].join(), 'a job is missing or repeated');
  const ends = new Map<number, number>();
  let tardiness = 0;
  for (const { jobs, machine, start } of schedule.batches.toSorted((a, b) => a.start - b.start)) {
    const members = jobs.map((job) => shop.jobs[job]);
    ensure(
      Number.isInteger(machine) && machine >= 0 && machine < shop.machines,
      `there is no machine ${machine}`,
    );
    ensure(jobs.length <= shop.capacity, `the batch of job ${jobs[0]} is too large`);
    ensure(
      new Set(members.map(({ family }) => family)).size === 1,
      `the batch of job ${jobs[0]} mixes families`,
    );
    ensure(
      members.every(({ ready }) => ready <= start),
      `the batch of job ${jobs[0]} starts before it is ready`,
    );
    ensure(start >= (ends.get(machine) ?? 0), `machine ${machine} runs two batches at ${start}`);
    const end = start + members[0].time;
    ends.set(machine, end);
    for (const { due, weight } of members) if (end > due) tardiness += weight * (end - due);
  }
  const makespan = Math.max(...ends.values());
  ensure(
    near(schedule.tardiness, tardiness),
    `the tardiness is ${tardiness}, not ${schedule.tardiness}`,
  );
  ensure(
    near(schedule.makespan, makespan),
    `the makespan is ${makespan}, not ${schedule.makespan}`,
  );
  return tardiness;
}

export function checkFront(shop: Shop, { solution }: ShopAnswer): number {
  solution.slice(1).forEach(({ tardiness, makespan }, i) => {
    ensure(
      tardiness > solution[i].tardiness && makespan < solution[i].makespan,
      'a schedule is dominated or repeated',
    );
  });
  return Math.min(...solution.map((schedule) => checkSchedule(shop, schedule)));
}
