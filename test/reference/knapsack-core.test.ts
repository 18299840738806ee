import { knapsackCore, knapsackEfficiencies } from 'allele';
import { expect, it } from 'vitest';
import example from '../../examples/papers/knapsack-core';
import { relax } from '../../examples/papers/knapsack-core/programs';
import { loadInstance, solveExample } from '../../examples/runner';
import { loadHighs } from '../../examples/shared/highs';
import { dataPath } from './data';

const first = () => loadInstance(example, dataPath('multidim-knapsack', 'mknapcb1.txt'));

it('finds the split interval of 5.100-00', async () => {
  const knapsack = first();
  const { bound, duals, values } = relax(await loadHighs(), knapsack)!;
  expect(bound).toBeCloseTo(24585.9027, 4);
  expect(duals.map((dual) => +dual.toFixed(5))).toEqual([
    0.302, 0.40749, 0.46203, 0.32741, 0.20443,
  ]);
  const efficiencies = knapsackEfficiencies(knapsack, { relevance: duals });
  const { items } = knapsackCore(knapsack, { efficiencies, relaxed: values, radius: 2 });
  expect(items.toSorted((a, b) => a - b)).toEqual([3, 4, 25, 34, 91]);
});

it.each([
  [{ solver: 'ma', radius: 10, generations: 1000 }, 24329],
  [{ solver: 'ma', radius: 15, target: 24381 }, 24381],
  [{ target: 24381 }, 24381],
] as const)('solves 5.100-00 with %j', async (options, value) => {
  expect((await solveExample(example, first(), { options })).value).toBe(value);
});
