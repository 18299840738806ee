/* Phases 1 and 3: dispatching by apparent tardiness cost (ATC), and by its sum over a batch (BATC). */
import { objectivesOf, toBatch, type Batch, type Job, type Shop, type Slot } from './problem';

/** The batches of phase 1, in the order in which it starts them. */
export interface Batching {
  readonly batches: readonly Batch[];
  /** κ: how many mean processing times ahead a due date begins to count. */
  readonly lookAhead: number;
}

/** The jobs of a family that phase 1 considers for a batch. */
const SHORTLIST = 10;
const LOOK_AHEADS = [2, 1, 3, 0.5, 1.5, 4, 5, 2.5];

/** A job's index at time `now`, if it cannot start before `ready`. */
export function urgency(
  { weight, time, due }: Job,
  ready: number,
  now: number,
  scale: number,
): number {
  const slack = due - time - now + Math.max(0, ready - now);
  return slack > 0 ? (weight / time) * Math.exp(-slack / scale) : weight / time;
}

export function batchUrgency(
  shop: Shop,
  { jobs, ready }: Batch,
  now: number,
  scale: number,
): number {
  let sum = 0;
  for (let i = 0; i < jobs.length; i++) sum += urgency(shop.jobs[jobs[i]], ready, now, scale);
  return sum;
}

function highest(jobs: readonly number[], count: number, index: (job: number) => number): number[] {
  const ranked = jobs.map((job) => ({ job, value: index(job) })).sort((a, b) => b.value - a.value);
  return ranked.slice(0, count).map(({ job }) => job);
}

/**
 * Batches of one family, among them the best of all subsets of its shortlist: once a batch's ready
 * time is fixed its index is a plain sum, which the highest terms maximise.
 */
export function candidateBatches(
  shop: Shop,
  family: readonly number[],
  now: number,
  scale: number,
): Batch[] {
  const { jobs, capacity } = shop;
  const shortlist = highest(family, Math.max(SHORTLIST, capacity), (job) =>
    urgency(jobs[job], jobs[job].ready, now, scale),
  );
  return [...new Set(shortlist.map((job) => Math.max(now, jobs[job].ready)))].map((ready) => {
    const present = shortlist.filter((job) => jobs[job].ready <= ready);
    return toBatch(
      shop,
      highest(present, capacity, (job) => urgency(jobs[job], ready, now, scale)),
    );
  });
}

/** The position of the batch of highest index; of equals, the one that is ready first. */
function mostUrgent(shop: Shop, batches: readonly Batch[], now: number, scale: number): number {
  let best = 0;
  let most = -1;
  for (let i = 0; i < batches.length; i++) {
    const index = batchUrgency(shop, batches[i], now, scale);
    if (index < most || (index === most && batches[i].ready >= batches[best].ready)) continue;
    best = i;
    most = index;
  }
  return best;
}

function firstFree(free: readonly number[]): number {
  let machine = 0;
  for (let i = 1; i < free.length; i++) if (free[i] < free[machine]) machine = i;
  return machine;
}

/** Starts each batch in turn on the machine that is free first. */
export function listSchedule(shop: Shop, batches: readonly Batch[]): Slot[] {
  const free = new Array<number>(shop.machines).fill(0);
  return batches.map(({ jobs, time, ready }) => {
    const machine = firstFree(free);
    const start = Math.max(free[machine], ready);
    free[machine] = start + time;
    return { jobs, machine, start };
  });
}

/** Whenever a machine is free, forms the most urgent batch of the jobs ready within the window. */
function formBatches(shop: Shop, window: number, lookAhead: number): Batch[] {
  const { jobs } = shop;
  const free = new Array<number>(shop.machines).fill(0);
  const batches: Batch[] = [];
  for (let left = [...jobs.keys()]; left.length;) {
    const machine = firstFree(free);
    const now = Math.max(free[machine], Math.min(...left.map((job) => jobs[job].ready)));
    const scale = (lookAhead * left.reduce((sum, job) => sum + jobs[job].time, 0)) / left.length;
    const families: number[][] = [];
    for (const job of left)
      if (jobs[job].ready <= now + window) (families[jobs[job].family] ??= []).push(job);
    const candidates = families.flatMap((family) => candidateBatches(shop, family, now, scale));
    const batch = candidates[mostUrgent(shop, candidates, now, scale)];
    batches.push(batch);
    free[machine] = Math.max(now, batch.ready) + batch.time;
    left = left.filter((job) => !batch.jobs.includes(job));
  }
  return batches;
}

/** Phase 1, with the look-ahead of least tardiness among those that there is time to try. */
export function chooseBatching(
  shop: Shop,
  window: number,
  hasTime = (): boolean => true,
): Batching {
  const trials = [];
  for (const lookAhead of LOOK_AHEADS) {
    const batches = formBatches(shop, window, lookAhead);
    trials.push({
      batches,
      lookAhead,
      tardiness: objectivesOf(shop, listSchedule(shop, batches))[0],
    });
    if (!hasTime()) break;
  }
  return trials.reduce((a, b) => (b.tardiness < a.tardiness ? b : a));
}

/** Phase 3: each machine runs the batches assigned to it, the most urgent first. */
export function sequence(
  shop: Shop,
  { batches, lookAhead }: Batching,
  assignment: readonly number[],
): Slot[] {
  const slots: Slot[] = [];
  for (let machine = 0; machine < shop.machines; machine++) {
    const queue = batches.filter((_, i) => assignment[i] === machine);
    for (let now = 0; queue.length;) {
      let work = 0;
      let count = 0;
      for (const { jobs, time } of queue) {
        work += jobs.length * time;
        count += jobs.length;
      }
      const [{ jobs, time, ready }] = queue.splice(
        mostUrgent(shop, queue, now, (lookAhead * work) / count),
        1,
      );
      const start = Math.max(now, ready);
      slots.push({ jobs, machine, start });
      now = start + time;
    }
  }
  return slots;
}
