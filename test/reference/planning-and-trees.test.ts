import { expect, test } from 'vitest';
import trees from '../../examples/papers/biobjective-mst';
import { publishedFront, shareFound } from '../../examples/papers/biobjective-mst/exact-front';
import planning from '../../examples/papers/divide-and-evolve';
import { loadInstance, solveExample } from '../../examples/runner';
import { dataPath, readData } from './data';

test.each([
  ['10.corr1', 24, 1],
  ['10.anticorr2', 66, 1],
  ['10.conc1', 35, 1],
  ['50.corr1', 386, 0.8],
  ['50.conc2', 194, 0.8],
])('the spanning trees of %s', async (name, size, share) => {
  const path = dataPath('biobjective-mst', 'knowles', `${name}.in`);
  const { solution } = await solveExample(trees, loadInstance(trees, path));
  const [found, exact] = [solution.map(({ weights }) => weights), publishedFront(path)];
  expect(exact).toHaveLength(size);
  expect(shareFound(found, exact)).toBeGreaterThanOrEqual(share);
});

test.each([
  [1, 173],
  [2, 592],
  [3, 280],
  [4, 522],
  [6, 323],
])('zeno%i has makespan %i', async (number, optimum) => {
  const path = dataPath('zenotravel', 'ipc3-simple-time', `instance-${number}.pddl`);
  const options = { evaluations: 8000 };
  expect((await solveExample(planning, loadInstance(planning, path), { options })).value).toBe(
    optimum,
  );
});

test('the risk front of the mini Zeno problem', async () => {
  const domain = readData('zenotravel', 'mini-multi', 'domain-zeno-time-miniRisk.pddl');
  const path = dataPath('zenotravel', 'mini-multi', 'zenoMiniMulti.pddl');
  const options = { objective: 'risk', evaluations: 30_000 } as const;
  const { solution } = await solveExample(planning, loadInstance(planning, path, { domain }), {
    options,
  });
  expect(solution).toMatchObject(
    [
      [8, 100],
      [16, 10],
      [24, 1],
    ].map((objectives) => ({ objectives })),
  );
});
