import { createRandom } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import example from '../../../examples/papers/parallel-batch-moo';
import { batchLists } from '../../../examples/papers/parallel-batch-moo/batch-list';
import { checkSchedule } from '../../../examples/papers/parallel-batch-moo/check';
import {
  batchUrgency,
  candidateBatches,
  chooseBatching,
  listSchedule,
  sequence,
  urgency,
} from '../../../examples/papers/parallel-batch-moo/dispatch';
import {
  exactAssignmentFront,
  exactFront,
} from '../../../examples/papers/parallel-batch-moo/exact';
import {
  generateShop,
  objectivesOf,
  toBatch,
  type Shop,
  type Slot,
} from '../../../examples/papers/parallel-batch-moo/problem';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const draw = (jobs: number, machines: number, capacity: number, seed: number) =>
  generateShop({ jobs, machines, capacity, alpha: 0.75, beta: 0.5 }, createRandom(seed));

function check(shop: Shop, batches: Slot[]) {
  const [tardiness, makespan] = objectivesOf(shop, batches);
  checkSchedule(shop, { tardiness, makespan, batches });
}

it('discounts the index by the slack, waiting included', () => {
  const job = { family: 0, time: 2, ready: 0, due: 10, weight: 1 };
  expect([urgency(job, 0, 4, 4), urgency(job, 8, 4, 4), urgency(job, 0, 9, 4)]).toEqual([
    Math.exp(-1) / 2,
    Math.exp(-2) / 2,
    0.5,
  ]);
});

it('finds the best of all subsets without listing them', () => {
  const property = fc.property(fc.nat(), fc.nat(20), (seed, now) => {
    const shop = draw(18, 1, 3, seed);
    const family = [0, 3, 6, 9, 12, 15];
    const subsets = [...Array(64).keys()].map((set) => family.filter((_, i) => set & (1 << i)));
    const all = subsets
      .filter(({ length }) => length && length <= 3)
      .map((jobs) => toBatch(shop, jobs));
    const most = (batches: typeof all) =>
      Math.max(...batches.map((batch) => batchUrgency(shop, batch, now, 5)));
    expect(most(candidateBatches(shop, family, now, 5))).toBeCloseTo(most(all), 12);
  });
  fc.assert(property, { numRuns: 40 });
});

it('gives a feasible schedule for any assignment, and after any moves', () => {
  const size = (max: number) => fc.integer({ min: 1, max });
  const property = fc.property(
    size(20),
    size(4),
    size(5),
    fc.nat(),
    (jobs, machines, capacity, seed) => {
      const shop = draw(jobs, machines, capacity, seed);
      const random = createRandom(seed);
      const batching = chooseBatching(shop, 2);
      check(
        shop,
        sequence(
          shop,
          batching,
          batching.batches.map(() => random.int(machines)),
        ),
      );
      const { mutation } = batchLists(shop);
      let list = batching.batches;
      for (let i = 0; i < 10; i++)
        check(shop, listSchedule(shop, (list = mutation(list, { random }))));
    },
  );
  fc.assert(property, { numRuns: 30 });
});

it.each([
  [true, draw(20, 3, 4, 2)],
  [false, draw(7, 2, 2, 2)],
])('finds the exact front (paper: %s)', async (paper, shop) => {
  const exact = paper ? exactAssignmentFront(shop, chooseBatching(shop, 2)) : exactFront(shop);
  const { solution } = await solveExample(example, shop, { paper });
  expect(exact.length).toBeGreaterThan(1);
  expect(solution.map(({ tardiness, makespan }) => [tardiness, makespan])).toEqual(
    exact.map((point) => point.map((x) => expect.closeTo(x, 8))),
  );
});

const FILE = 'job,family,time,ready,due,weight\nA,ox,4,0,4,3\nB,ox,4,1,9,1\n';

it('trades a late batch of two against two batches on time', async () => {
  const { json } = await runExample(example, ['in.csv', '--machines', '1', '--json'], {
    'in.csv': FILE,
  });
  expect(json.solution).toMatchObject([
    { tardiness: 0, makespan: 8 },
    { tardiness: 3, makespan: 5 },
  ]);
});

it.each([
  [[{ jobs: [0, 1], machine: 0, start: 0 }], 'before it is ready'],
  [
    [
      { jobs: [0], machine: 0, start: 0 },
      { jobs: [1], machine: 0, start: 3 },
    ],
    'two batches',
  ],
  [[{ jobs: [0], machine: 0, start: 0 }], 'missing or repeated'],
])('the checker refuses %j', (batches, message) => {
  expect(() => check(readExample(example, FILE), batches)).toThrow(message);
});

it.each([
  [`${FILE}C,ox,5,0,1,1`, 'line 4: the family "ox" has the time 4 above, but 5 here'],
  [`${FILE}C,Ox.,4,0,1,1`, 'line 4: the family "Ox." looks like "ox"'],
  [`${FILE}C,ox,4,-1,1,1`, 'line 4: ready must be'],
  [FILE.replace('ready', 'arrival'), 'the column "arrival" is unknown; name it ready'],
])('refuses a bad file (%#)', (text, message) => {
  expect(() => readExample(example, text)).toThrow(message);
});
