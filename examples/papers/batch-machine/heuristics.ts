import { compactLabels, type Random } from 'allele';
import { longestFirst, type Instance, type Labels } from './problem';

interface Batch {
  /** Longest first. */
  readonly jobs: number[];
  load: number;
}

function batchesOf({ sizes }: Instance, order: readonly number[], labels: Labels): Batch[] {
  const batches = Array.from({ length: Math.max(...labels) + 1 }, (): Batch => ({
    jobs: [],
    load: 0,
  }));
  for (const job of order) {
    batches[labels[job]].jobs.push(job);
    batches[labels[job]].load += sizes[job];
  }
  return batches;
}

/** Equation 9: a geometric number of batches with p = 0.2, cut off to lie from 2 to `most`. */
export function drawBatchCount(most: number, random: Random): number {
  if (most < 2) return 1;
  const mass = (1 - 0.8 ** (most - 1)) * random.float();
  return Math.min(most, 2 + Math.floor(Math.log(1 - mass) / Math.log(0.8)));
}

/**
 * Steps 2 and 3 of the random batches procedure (RBP). The longest job of any overfull batch moves
 * to the fullest batch with room that is as long, or else the longest with room, or else a new one.
 * An overfull batch gains no job, so one pass from the longest job down is enough.
 */
export function capacityRepair(instance: Instance): (labels: Labels) => Labels {
  const { times, sizes, capacity } = instance;
  const order = longestFirst(instance);
  const homeOf = (job: number, batches: readonly Batch[], lengths: readonly number[]): number => {
    let home = batches.length;
    let reach = -1;
    for (let b = 0; b < batches.length; b++) {
      const { load } = batches[b];
      if (!load || load + sizes[job] > capacity) continue;
      const own = Math.min(lengths[b], times[job]);
      if (own < reach || (own === reach && load <= batches[home].load)) continue;
      home = b;
      reach = own;
    }
    return home;
  };
  return (given) => {
    const labels = given.slice();
    const batches = batchesOf(instance, order, labels);
    const lengths = batches.map(({ jobs }) => (jobs.length ? times[jobs[0]] : 0));
    for (const job of order) {
      const from = batches[labels[job]];
      if (from.load <= capacity) continue;
      const home = homeOf(job, batches, lengths);
      from.jobs.shift();
      from.load -= sizes[job];
      lengths[labels[job]] = times[from.jobs[0]];
      (batches[home] ??= { jobs: [], load: 0 }).load += sizes[job];
      lengths[home] = Math.max(lengths[home] ?? 0, times[job]);
      labels[job] = home;
    }
    return compactLabels(labels);
  };
}

/** The swap of a batch's one longest job into a batch as long that saves most, if any does. */
function bestSwap(
  { times, sizes, capacity }: Instance,
  batches: readonly Batch[],
): [number, number] | undefined {
  let swap: [number, number] | undefined;
  let most = 0;
  for (const a of batches) {
    const longest = a.jobs[0];
    const second = a.jobs.length > 1 ? times[a.jobs[1]] : 0;
    if (times[longest] - second <= most) continue;
    for (const b of batches) {
      if (b === a || times[b.jobs[0]] < times[longest]) continue;
      for (const job of b.jobs) {
        const saving = times[longest] - Math.max(second, times[job]);
        const growth = sizes[job] - sizes[longest];
        if (saving <= most || a.load + growth > capacity || b.load - growth > capacity) continue;
        swap = [longest, job];
        most = saving;
      }
    }
  }
  return swap;
}

/** The pairwise swapping heuristic (PSH), for feasible and compact labels. */
export function pairwiseSwapping(
  instance: Instance,
): (labels: Labels, context: { readonly expired: () => boolean }) => Labels {
  const order = longestFirst(instance);
  // The best members survive, and come back every generation.
  const settled = new WeakSet<Labels>();
  return (given, { expired }) => {
    if (settled.has(given)) return given;
    const labels = given.slice();
    while (!expired()) {
      const swap = bestSwap(instance, batchesOf(instance, order, labels));
      if (!swap) break;
      const [i, j] = swap;
      [labels[i], labels[j]] = [labels[j], labels[i]];
    }
    const result = compactLabels(labels);
    settled.add(result);
    return result;
  };
}
