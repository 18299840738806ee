import type { Random } from 'allele';

export interface Operation {
  /** Counted from 0. */
  readonly machine: number;
  readonly duration: number;
}

/** Every job has `machineCount` operations, in the order in which they must be done. */
export interface JobShop {
  readonly machineCount: number;
  /** The number that the user's file gives the first machine: 0 or 1. */
  readonly firstMachine: number;
  readonly jobs: readonly (readonly Operation[])[];
}

export const MAX_OPERATIONS = 20_000;

/** Random routes, with durations from 1 to 99. */
export function generateJobShop(jobCount: number, machineCount: number, random: Random): JobShop {
  if (jobCount * machineCount > MAX_OPERATIONS) {
    throw new Error(`--jobs times --machines must be at most ${MAX_OPERATIONS}`);
  }
  const jobs = Array.from({ length: jobCount }, () =>
    random
      .sample(machineCount, machineCount)
      .map((machine) => ({ machine, duration: random.between(1, 99) })),
  );
  return { machineCount, firstMachine: 0, jobs };
}

export const workOf = (operations: readonly Operation[]): number =>
  operations.reduce((sum, { duration }) => sum + duration, 0);

/** No schedule is shorter than a job, or than a machine's load with the least wait before and after. */
export function lowerBound({ jobs, machineCount }: JobShop): number {
  const machines = Array.from({ length: machineCount }, () => ({
    load: 0,
    before: Infinity,
    after: Infinity,
  }));
  let bound = 0;
  for (const job of jobs) {
    const total = workOf(job);
    let done = 0;
    for (const { machine, duration } of job) {
      const use = machines[machine];
      use.load += duration;
      use.before = Math.min(use.before, done);
      done += duration;
      use.after = Math.min(use.after, total - done);
    }
    bound = Math.max(bound, total);
  }
  for (const { load, before, after } of machines) {
    if (load) bound = Math.max(bound, before + load + after);
  }
  return bound;
}
