import { readFileSync } from 'node:fs';
import { createRandom } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import example from '../../../examples/papers/workforce-scheduling';
import { checkSchedule } from '../../../examples/papers/workforce-scheduling/check';
import { createDecoder, PAPER_TASTE } from '../../../examples/papers/workforce-scheduling/decoder';
import { generateWorkforce } from '../../../examples/papers/workforce-scheduling/generate';
import type { Schedule } from '../../../examples/papers/workforce-scheduling/problem';
import { solveExample } from '../../../examples/runner';
import { naiveFilter } from '../../multi-objective/naive';
import { readExample, runExample } from '../../support/example';

const SAMPLE = readFileSync('examples/papers/workforce-scheduling/sample.txt', 'utf8');
const PAIR = `${SAMPLE}task lift 5 0 0\nneeds lift gas 2\nwindow lift 1 8 18\ntask wire 5 10 0\nneeds wire wiring 1.5\nwindow wire 1 8 18\nwith lift wire`;

it('takes 4 hours for work of 4 and 6 at competence 2 and 1.5, across a break', () => {
  // Boiler: 4 h at 0.5, and 1 h of Ann's at 1. Ann then goes home for 1 h at 1, or tests first.
  expect(createDecoder(readExample(example, SAMPLE))([1, 0], PAPER_TASTE)).toEqual({
    priority: 70,
    cost: 5,
    travel: 4,
    visits: [
      { task: 0, start: 9, finish: 14, workers: [0, 1] },
      { task: 1, start: 14, finish: 15, workers: [0] },
    ],
  });
});

it('starts partners at once, or leaves both out', () => {
  const starts = (text: string) =>
    createDecoder(readExample(example, text))([2, 0, 1, 3], PAPER_TASTE)
      .visits.filter(({ task }) => task > 1)
      .map(({ start }) => start);
  expect(starts(PAIR)).toEqual([9, 9]);
  expect(starts(PAIR.replace('lift 1 8 18', 'lift 1 8 9.5'))).toEqual([]);
});

it('decodes any order to a schedule that passes the checker', () => {
  const size = (max: number) => fc.integer({ min: 1, max });
  const property = fc.property(
    size(40),
    size(8),
    size(3),
    fc.nat(),
    (tasks, workers, days, seed) => {
      const random = createRandom(seed);
      const problem = generateWorkforce({ tasks, workers, days }, random);
      const taste =
        seed % 2 ? PAPER_TASTE : [random.float(), 5 * random.float(), 5 * random.float()];
      checkSchedule(problem, createDecoder(problem)(random.shuffle(problem.tasks.keys()), taste));
    },
  );
  fc.assert(property, { numRuns: 60 });
});

it.each([
  [0, { start: 8, finish: 12 }, 'outside a window'],
  [0, { finish: 13 }, 'gets 3 hours'],
  [0, { workers: [1, 0] }, 'lacks the skill'],
  [1, { start: 13.5, finish: 14.5 }, 'does not follow'],
  [1, { start: 17, finish: 18 }, 'no time to travel'],
  [1, { start: 14, finish: 16, workers: [1] }, 'the cost is 4'],
])('the checker refuses visit %i with %j', (at, change, message) => {
  const problem = readExample(example, SAMPLE);
  const schedule = createDecoder(problem)([0, 1], PAPER_TASTE);
  const visits = schedule.visits.with(at, { ...schedule.visits[at], ...change });
  expect(() => checkSchedule(problem, { ...schedule, visits })).toThrow(message);
});

const orders = (items: number[]): number[][] =>
  items.length
    ? items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]))
    : [[]];
const costs = ({ priority, cost, travel }: Schedule) => [-priority, cost, travel];

it.each([
  ['nsga2', true],
  ['spea2', true],
  ['nsga2', false],
] as const)('%s reaches the front of all orders (paper: %s)', async (algorithm, paper) => {
  const problem = generateWorkforce({ tasks: 6, workers: 5, days: 1 }, createRandom(4));
  const decode = createDecoder(problem);
  const all = orders([0, 1, 2, 3, 4, 5]).map((order) => costs(decode(order, PAPER_TASTE)));
  const exact = naiveFilter(all).map((i) => all[i]);
  const { solution } = await solveExample(example, problem, {
    paper,
    options: { algorithm, generations: 15 },
  });
  const found = solution.map(costs);
  expect(new Set(exact.map(String)).size).toBeGreaterThan(2);
  if (paper) expect(new Set(found.map(String))).toEqual(new Set(exact.map(String)));
  for (const point of exact)
    expect(found.some((other) => other.every((x, k) => x <= point[k] + 1e-9))).toBe(true);
});

it('prints the best schedule for the weights', async () => {
  const { stdout } = await runExample(
    example,
    ['in.txt', '--algorithm', 'weighted', '--generations', '1'],
    { 'in.txt': SAMPLE },
  );
  expect(stdout).toContain('day 1 09:00-14:00 boiler: Ann, Bob');
});

it.each([
  ['after boiler test', 'line 13: "boiler" waits for itself'],
  ['with boiler test', 'waits for itself'],
  ['shift Bob 1 17 19', 'line 22: this time overlaps'],
  ['shift Bob 2 22 6', 'the end must be after the start'],
  ['needs test tiling 1', 'no worker has the skill "tiling"'],
  ['window roof 1 8 9', 'there is no task "roof"'],
  ['task roof 1 0 0', '"roof" has no needs line'],
  ['constructor', 'expected one of worker, task'],
])('refuses the line %s', (line, message) => {
  expect(() => readExample(example, SAMPLE + line)).toThrow(message);
});
