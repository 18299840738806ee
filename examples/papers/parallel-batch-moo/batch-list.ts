/*
 * A genome that can reach every efficient schedule: the batches in the order of their starts. Listing
 * any schedule's batches so, and giving each to the first free machine, delays none of them.
 */
import {
  insertionMutation,
  mixedMutation,
  swapMutation,
  type Mutation,
  type Representation,
} from 'allele';
import { toBatch, type Batch, type Shop } from './problem';

export type BatchList = readonly Batch[];

/** Moves a job into another batch of its family, in exchange if need be, or into a new batch. */
function jobMove(shop: Shop): Mutation<BatchList> {
  const familyOf = ({ jobs }: Batch): number => shop.jobs[jobs[0]].family;
  return (list, { random }) => {
    const from = random.int(list.length);
    const job = random.pick(list[from].jobs);
    const to = random.pick(
      [...list.keys()].filter((i) => familyOf(list[i]) === familyOf(list[from])),
    );
    const stay = list[from].jobs.filter((other) => other !== job);
    const child = list.slice();
    if (to !== from) {
      const { jobs } = list[to];
      const place =
        jobs.length < shop.capacity && random.chance(0.7) ? jobs.length : random.int(jobs.length);
      if (place < jobs.length) stay.push(jobs[place]);
      child[to] = toBatch(shop, jobs.toSpliced(place, 1, job));
    }
    if (stay.length) child[from] = toBatch(shop, stay);
    else child.splice(from, 1);
    if (to === from) child.splice(random.int(child.length + 1), 0, toBatch(shop, [job]));
    return child;
  };
}

/** Fills each of a family's batches, from a random one on, with the heaviest jobs that are ready. */
function refill(shop: Shop): Mutation<BatchList> {
  const { jobs, capacity } = shop;
  return (list, { random }) => {
    const first = random.int(list.length);
    const { family } = jobs[list[first].jobs[0]];
    const isOpen = (batch: Batch, i: number): boolean =>
      i >= first && jobs[batch.jobs[0]].family === family;
    let pool = list
      .filter(isOpen)
      .flatMap((batch) => batch.jobs)
      .sort((a, b) => jobs[b].weight - jobs[a].weight);
    let ready = jobs[random.pick(pool)].ready;
    const child = list.flatMap((batch, i) => {
      if (!isOpen(batch, i)) return [batch];
      ready = Math.max(ready, batch.ready);
      const taken = pool.filter((job) => jobs[job].ready <= ready).slice(0, capacity);
      pool = pool.filter((job) => !taken.includes(job));
      return taken.length ? [toBatch(shop, taken)] : [];
    });
    while (pool.length) child.push(toBatch(shop, pool.splice(0, capacity)));
    return child;
  };
}

export function batchLists(shop: Shop): Representation<BatchList> {
  const move = mixedMutation<BatchList>(
    [jobMove(shop), refill(shop), insertionMutation(), swapMutation()],
    { weights: [6, 1, 2, 1] },
  );
  return {
    create: ({ random }) => random.shuffle(shop.jobs.keys()).map((job) => toBatch(shop, [job])),
    validate: (value) => (Array.isArray(value) ? undefined : 'an array of batches'),
    crossover: (a, b) => [a, b],
    mutation(list, context) {
      do list = move(list, context);
      while (context.random.chance(0.5));
      return list;
    },
  };
}
