import { expect, it } from 'vitest';
import example from '../../examples/papers/recursive-search';
import { loadInstance, solveExample } from '../../examples/runner';
import { dataPath } from './data';

it.each([
  ['ubo10', 593.9506],
  ['ubo20', 815.6213],
  ['ubo50', 2480.7202],
  ['ubo100', 2793.6175],
])('reaches the optimum of %s/psp1 in every variant', async (set, optimum) => {
  const project = loadInstance(example, dataPath('project-scheduling', set, 'psp1.sch'));
  for (const variant of ['rs', 'rs-sa', 'rs-sa-fb'] as const) {
    const { value } = await solveExample(example, project, { options: { variant } });
    expect(value).toBeCloseTo(optimum, 4);
  }
});
