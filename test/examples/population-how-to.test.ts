import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => void vi.restoreAllMocks());

async function outputOf(program: () => Promise<unknown>) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await program();
  return log.mock.calls.map(([line]) => line);
}

it('the knapsack program packs the best load that fits', async () => {
  expect(await outputOf(() => import('../../examples/knapsack'))).toEqual([
    'Pack stove, water, camera, map, food',
    'Value 53, weight 15 of 15',
  ]);
});

it('the diversity program holds every peak by distance, and one without', async () => {
  expect(await outputOf(() => import('../../examples/diversity'))).toEqual([
    'elitist holds 0.1',
    'clearing holds 0.1, 0.3, 0.5, 0.7, 0.9',
    'restrictedTournament holds 0.1, 0.3, 0.5, 0.7, 0.9',
  ]);
});
