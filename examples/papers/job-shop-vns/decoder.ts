import { asPermutation, greedyConstruction, type Permutation, type RandomContext } from 'allele';
import { workOf, type JobShop } from './instance';

/** Each job once for each of its operations: its k-th occurrence stands for its k-th operation. */
export type Sequence = Permutation<number>;

/** The operations as flat arrays. Operation `k` of a job has the number `job * machineCount + k`. */
export interface Operations {
  readonly machine: Int32Array;
  readonly duration: Float64Array;
}

export function flatten({ jobs }: JobShop): Operations {
  const all = jobs.flat();
  return {
    machine: Int32Array.from(all, (operation) => operation.machine),
    duration: Float64Array.from(all, (operation) => operation.duration),
  };
}

export interface Decoder {
  /** Starts each operation, in the sequence's order, as soon as its job and machine are free. */
  readonly makespan: (sequence: readonly number[]) => number;
  /** The start times of that schedule, job by job. */
  readonly startTimes: (sequence: readonly number[]) => number[][];
}

export function createDecoder(shop: JobShop): Decoder {
  const { jobs, machineCount } = shop;
  const { machine, duration } = flatten(shop);
  const next = new Int32Array(jobs.length);
  const jobFree = new Float64Array(jobs.length);
  const machineFree = new Float64Array(machineCount);
  const starts = new Float64Array(machine.length);

  function makespan(sequence: readonly number[]): number {
    for (let job = 0; job < next.length; job++) {
      next[job] = job * machineCount;
      jobFree[job] = 0;
    }
    for (let m = 0; m < machineCount; m++) machineFree[m] = 0;
    for (let i = 0; i < sequence.length; i++) {
      const job = sequence[i];
      const operation = next[job]++;
      const m = machine[operation];
      const start = later(jobFree[job], machineFree[m]);
      starts[operation] = start;
      jobFree[job] = machineFree[m] = start + duration[operation];
    }
    let end = 0;
    for (let job = 0; job < next.length; job++) end = later(end, jobFree[job]);
    return end;
  }

  return {
    makespan,
    startTimes(sequence) {
      makespan(sequence);
      return jobs.map((job, j) => job.map((_, k) => starts[j * machineCount + k]));
    },
  };
}

/** The greater of two whole numbers. A branch here would be mispredicted half the time. */
export const later = (a: number, b: number): number => 0.5 * (a + b + Math.abs(a - b));

/** The most jobs that compete at a time, which keeps dispatching linear in a very large shop. */
const MAX_OPEN_JOBS = 100;

/** Dispatches whatever can start first, and of those the job with the most work left. */
export function dispatching({ jobs, machineCount }: JobShop): (context: RandomContext) => Sequence {
  return greedyConstruction({
    size: 1,
    begin() {
      const progress = jobs.map((job) => ({ next: 0, free: 0, left: workOf(job) }));
      const scale = 1 + progress.reduce((most, { left }) => Math.max(most, left), 0);
      const machineFree = new Float64Array(machineCount);
      const sequence: number[] = [];
      const startOf = (job: number): number =>
        Math.max(progress[job].free, machineFree[jobs[job][progress[job].next].machine]);
      const open = jobs.slice(0, MAX_OPEN_JOBS).map((_, job) => job);
      let waiting = open.length;
      return {
        size: open.length,
        cost(slot) {
          const { next, left } = progress[open[slot]];
          return next < machineCount ? startOf(open[slot]) - left / scale : Infinity;
        },
        add(slot) {
          const job = open[slot];
          const state = progress[job];
          const { machine, duration } = jobs[job][state.next];
          state.free = machineFree[machine] = startOf(job) + duration;
          state.left -= duration;
          if (++state.next === machineCount && waiting < jobs.length) open[slot] = waiting++;
          sequence.push(job);
        },
        genome: () => asPermutation(sequence),
      };
    },
  });
}
