import { createRandom } from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/location-routing-mapm';
import { checkRoutes } from '../../../examples/papers/location-routing-mapm/check';
import {
  generateInstance,
  type Instance,
} from '../../../examples/papers/location-routing-mapm/instance';
import { Network } from '../../../examples/papers/location-routing-mapm/network';
import * as genes from '../../../examples/papers/location-routing-mapm/paper/chromosome';
import { packedLists } from '../../../examples/papers/location-routing-mapm/paper/construct';
import { brokenPairs, layOut } from '../../../examples/papers/location-routing-mapm/paper/distance';
import { tripNeighbourhood } from '../../../examples/papers/location-routing-mapm/paper/moves';
import { parametersFor } from '../../../examples/papers/location-routing-mapm/paper/solve';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const instance = generateInstance(14, 4, createRandom(1));
const network = new Network(instance);
const randomChromosome = (random) => genes.fromLists(packedLists(network, random));
const valueOf = (plan) =>
  checkRoutes(instance, {
    value: 0,
    solution: plan.map(({ depot, stops }) => ({ depot, customers: stops })),
  });

/** Tries every way to insert each customer in turn, and lets the checker judge. */
function optimum(
  small: Instance,
  solution: { depot: number; customers: number[] }[] = [],
  next = 0,
): number {
  if (next === small.customers.length) {
    try {
      return checkRoutes(small, { value: 0, solution });
    } catch {
      return Infinity;
    }
  }
  const inserted = solution.flatMap(({ depot, customers }, r) =>
    [0, ...customers].map((_, i) =>
      solution.with(r, { depot, customers: customers.toSpliced(i, 0, next) }),
    ),
  );
  const alone = small.depots.map((_, depot) => [...solution, { depot, customers: [next] }]);
  return Math.min(...[...inserted, ...alone].map((each) => optimum(small, each, next + 1)));
}

const small = '5 2  0 0  10 0  1 1  2 3  9 1  4 4  3 0  10  16 16  4 5 6 3 5  300 400  100  0';

describe("the paper's parts", () => {
  it('give the worked examples', () => {
    expect(parametersFor(25)).toEqual({
      populationSize: 6,
      threshold: 13,
      restartAfter: 63,
      admissions: 250,
    });
    expect(genes.crossOrders([1, 2, 3, 4, 5, 6], [3, 6, 1, 5, 2, 4], 3)).toEqual([
      1, 2, 3, 5, 6, 4,
    ]);
    const layout = (...trips: number[][]) =>
      layOut(
        trips.map((stops) => network.trip(0, stops)),
        5,
      );
    const [t, u] = [layout([1, 2], [3, 4]), layout([1, 2, 3, 4])];
    expect([brokenPairs(t, u), brokenPairs(u, t), brokenPairs(t, layout([4, 3], [2, 1]))]).toEqual([
      0, 3, 0,
    ]);
    expect(brokenPairs(u, layout([1, 3, 2, 4]))).toBe(2);
    expect(brokenPairs(t, layOut([network.trip(0, [1, 2, 4]), network.trip(1, [3])], 5))).toBe(20);
  });

  it('cross into feasible children, and repair nothing that is feasible', () => {
    const random = createRandom(2);
    const children = Array.from({ length: 100 }, () =>
      genes.cross(network, randomChromosome(random), randomChromosome(random), random),
    ).flat();
    expect(children.length).toBeGreaterThan(90);
    for (const child of children) {
      const plan = genes.decode(network, child);
      expect(valueOf(plan)).toBe(network.score(plan).value);
      expect(genes.fromLists(genes.repair(network, genes.toLists(child))!)).toEqual(child);
    }
  });

  it.each([true, false])(
    'move with exact deltas and open no depot (between depots: %s)',
    (between) => {
      const depotOf = (plan) => layOut(plan, network.size).depot;
      checkNeighbourhood(tripNeighbourhood(network, between), {
        representation: {
          create: ({ random }) => genes.decode(network, randomChromosome(random)),
          validate: () => undefined,
        },
        fitness: valueOf,
        runs: 15,
        invariant: (after, before) =>
          between
            ? depotOf(after).every((depot) => depotOf(before).includes(depot))
            : depotOf(after).join() === depotOf(before).join(),
      });
    },
  );
});

describe.each([false, true])('with paper: %s', (paper) => {
  const solve = (text: string, settings = {}) =>
    solveExample(example, readExample(example, text), {
      paper,
      options: { effort: 0.1 },
      ...settings,
    });

  it.each([small, small.replace(/0$/, '1'), '1 1  0 0  3 4  5  5  0  7  2  1'])(
    'finds the optimum of %s',
    async (text) => {
      expect((await solve(text)).value).toBeCloseTo(optimum(readExample(example, text)), 9);
    },
  );

  it('answers with no time at all', async () => {
    expect((await solveExample(example, instance, { paper, seconds: 0 })).value).toBeGreaterThan(0);
  });

  it('says when the demands cannot be packed', async () => {
    await expect(solve('3 2  0 0 1 1  2 2 3 3 4 4  10  9 9  6 6 6  1 1  1  1')).rejects.toThrow(
      'found no way to fit',
    );
  });
});

it('prints and draws the routes', async () => {
  const { stdout, files } = await runExample(
    example,
    ['a.dat', '--effort', '0.1', '--plot', 'a.svg'],
    { 'a.dat': small },
  );
  expect(stdout).toMatch(/Depot 2 ships \d+ of 16/);
  expect(files['a.svg'].match(/<circle/g)).toHaveLength(5);
});

it.each([
  ['900000000 5', 'above the limit of 2000'],
  [small.slice(0, -3), 'the file ends where the cost flag should be'],
  [`${small} 7`, 'unexpected "7"'],
  [small.replace('4 5 6', '4 11 6'), 'customer 2 needs 11, but a vehicle holds 10'],
  [small.replace('16 16', '16 6'), 'the customers need 23, but the depots hold 22'],
])('refuses %s', (text, message) => expect(() => readExample(example, text)).toThrow(message));
