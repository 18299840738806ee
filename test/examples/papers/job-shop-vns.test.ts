import { createRandom, permutationWithRepetition } from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/job-shop-vns';
import { checkSchedule } from '../../../examples/papers/job-shop-vns/check';
import { criticalMoves } from '../../../examples/papers/job-shop-vns/critical-moves';
import { createDecoder, dispatching } from '../../../examples/papers/job-shop-vns/decoder';
import {
  generateJobShop,
  lowerBound,
  type JobShop,
} from '../../../examples/papers/job-shop-vns/instance';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const SMALL = '3 3\n0 3 1 2 2 2\n0 2 2 1 1 4\n1 4 2 3 0 1\n';
const small = readExample(example, SMALL);

function* arrangements(left: readonly number[]): Generator<number[]> {
  if (left.every((count) => !count)) yield [];
  for (const [job, count] of left.entries()) {
    if (count) for (const rest of arrangements(left.with(job, count - 1))) yield [job, ...rest];
  }
}

/** Jobs return to machines, and a third of the operations take no time. */
function awkwardShop(jobCount: number, machineCount: number, seed: number): JobShop {
  const random = createRandom(seed);
  const operation = () => ({ machine: random.int(machineCount), duration: random.int(3) });
  const jobs = Array.from({ length: jobCount }, () =>
    Array.from({ length: machineCount }, operation),
  );
  return { machineCount, firstMachine: 0, jobs };
}

describe('job-shop-vns', () => {
  it("decodes the paper's sequence", () => {
    const starts = createDecoder(small).startTimes([1, 0, 1, 1, 0, 2, 0, 2, 2]);
    expect(starts).toEqual([
      [2, 7, 9],
      [0, 2, 3],
      [9, 13, 16],
    ]);
    expect(checkSchedule(small, starts)).toBe(17);
  });

  it('finds the optimum of 3 × 3 shops in each configuration', async () => {
    const shops = [small, generateJobShop(3, 3, createRandom(1)), awkwardShop(3, 3, 2)];
    const all = [...arrangements([3, 3, 3])];
    expect(all).toHaveLength(1680);
    for (const shop of shops) {
      const optimum = Math.min(...all.map(createDecoder(shop).makespan));
      expect(lowerBound(shop)).toBeLessThanOrEqual(optimum);
      for (const [paper, basic, shakes] of [
        [false, false, 2],
        [true, false, 50],
        [true, true, 200],
      ] as const) {
        const { value } = await solveExample(example, shop, { paper, options: { basic, shakes } });
        expect(value).toBe(optimum);
      }
    }
  });

  it('keeps the longest paths right along critical moves', () => {
    const shops = [
      generateJobShop(6, 5, createRandom(1)),
      generateJobShop(50, 2, createRandom(2)),
      awkwardShop(6, 4, 3),
      awkwardShop(9, 3, 4),
    ];
    for (const shop of shops) {
      checkNeighbourhood(criticalMoves(shop), {
        representation: permutationWithRepetition(shop.jobs.map((job) => job.length)),
        fitness: createDecoder(shop).makespan,
      });
    }
  });

  it('dispatches more jobs than compete at a time', () => {
    const sequence = dispatching(generateJobShop(130, 2, createRandom(1)))({
      random: createRandom(1),
    });
    expect(sequence.toSorted((a, b) => a - b)).toEqual(
      Array.from({ length: 260 }, (_, i) => i >> 1),
    );
  });

  it('refuses a schedule that breaks a job or a machine', () => {
    expect(() =>
      checkSchedule(small, [
        [2, 4, 9],
        [0, 2, 3],
        [9, 13, 16],
      ]),
    ).toThrow('too early');
    expect(() =>
      checkSchedule(small, [
        [1, 7, 9],
        [0, 2, 3],
        [9, 13, 16],
      ]),
    ).toThrow('booked twice');
  });

  it('reads titles, wrapped rows and machines counted from 1', () => {
    expect(readExample(example, `+++\ninstance small\n${SMALL.replaceAll(' ', '\n')}`)).toEqual(
      small,
    );
    const fromOne = readExample(example, '3 3\n1 3 2 2 3 2\n1 2 3 1 2 4\n2 4 3 3 1 1');
    expect(fromOne).toEqual({ ...small, firstMachine: 1 });
  });

  it.each([
    ['2 2\n0 1 1\n0 1 1 1', /line 2.*duration of job 0/],
    ['2 2\n0 1 1 1\n0 1 2 1', /line 3.*machine 2/],
    ['1 1\n0 -4', /line 2.*-4/],
    ['1 1\n0 4\n0 5', /line 3.*unexpected/],
    ['1000 1000\n0 1', /number of operations/],
  ])('refuses %j', (text, message) => {
    expect(() => readExample(example, text)).toThrow(message);
  });

  it('prints start times for each job, and draws a bar for each operation', async () => {
    const args = ['shop', '--json', '--shakes', '1', '--plot', 'gantt.svg'];
    const { json, files } = await runExample(example, args, { shop: SMALL });
    expect(checkSchedule(small, json.solution)).toBe(json.value);
    expect(files['gantt.svg'].match(/<title>Job/g)).toHaveLength(9);
  });
});
