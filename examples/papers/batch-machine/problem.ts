import type { Random } from 'allele';
import { ensure } from '../../runner';

export const MAX_JOBS = 2000;

export interface Instance {
  readonly times: readonly number[];
  /** Whole numbers, so that a full batch is never lost to rounding. */
  readonly sizes: readonly number[];
  readonly capacity: number;
  /** Default: the numbers from 1. */
  readonly names?: readonly string[];
}

/** The batch of each job. */
export type Labels = readonly number[];

/** Table 3: t1 and t2 are times up to 10 and 20; s1, s2 and s3 are mixed, small and large sizes. */
export const CLASSES = ['t1s1', 't1s2', 't1s3', 't2s1', 't2s2', 't2s3'] as const;
const SIZES: Record<string, readonly [number, number]> = { s1: [1, 10], s2: [2, 4], s3: [4, 8] };

export function randomInstance(
  jobs: number,
  kind: (typeof CLASSES)[number],
  random: Random,
  capacity = 10,
): Instance {
  const [min, max] = SIZES[kind.slice(2)];
  if (capacity < max)
    throw new Error(`--capacity must be at least ${max} for ${kind}, got ${capacity}`);
  return {
    times: Array.from({ length: jobs }, () => random.between(1, kind.startsWith('t1') ? 10 : 20)),
    sizes: Array.from({ length: jobs }, () => random.between(min, max)),
    capacity,
  };
}

/** The jobs by falling time (LPT). Equal times keep their order. */
export const longestFirst = ({ times }: Instance): number[] =>
  [...times.keys()].sort((a, b) => times[b] - times[a]);

export function makespan({ times }: Instance, labels: Labels): number {
  const longest = times.map(() => 0);
  for (let job = 0; job < times.length; job++) {
    if (times[job] > longest[labels[job]]) longest[labels[job]] = times[job];
  }
  return longest.reduce((sum, time) => sum + time, 0);
}

/** Section 3: jobs that fit with no other run alone, and the rest may be split between batches. */
export function lowerBound(instance: Instance): number {
  const { times, sizes, capacity } = instance;
  const smallest = Math.min(...sizes);
  let bound = 0;
  let room = 0;
  for (const job of longestFirst(instance)) {
    if (capacity - sizes[job] < smallest) bound += times[job];
    else if ((room -= sizes[job]) < 0) {
      bound += times[job];
      room += capacity;
    }
  }
  return bound;
}

export function checkBatches(
  { times, sizes, capacity }: Instance,
  batches: readonly (readonly number[])[],
): number {
  const jobs = batches.flat().sort((a, b) => a - b);
  const whole = jobs.length === times.length && jobs.every((job, i) => job === i);
  ensure(whole, 'each job must be in exactly one batch');
  return batches.reduce((total, batch, i) => {
    const load = batch.reduce((sum, job) => sum + sizes[job], 0);
    ensure(load > 0 && load <= capacity, `batch ${i} holds ${load} of ${capacity}`);
    return total + Math.max(...batch.map((job) => times[job]));
  }, 0);
}
