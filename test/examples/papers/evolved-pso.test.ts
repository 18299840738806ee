import { expect, it } from 'vitest';
import { createRandom } from 'allele';
import example from '../../../examples/papers/evolved-pso';
import { meanResult, PUBLISHED } from '../../../examples/papers/evolved-pso/assembly';
import { checkPoint } from '../../../examples/papers/evolved-pso/check';
import { functionNames, problemOf } from '../../../examples/papers/evolved-pso/functions';
import { runExample } from '../../support/example';

it('has the known values at all ones', () => {
  const values = (['f1', 'f3', 'f4', 'f6'] as const).map((name) =>
    problemOf(name, 5).fitness([1, 1, 1, 1, 1]),
  );
  expect(values).toEqual([15, 6, 55, 0]);
});

it.each(functionNames)('agrees with the checker on %s', (name) => {
  const problem = problemOf(name, 5);
  const x = problem.representation.create({ random: createRandom(name) });
  expect(checkPoint(problem, x) / problem.fitness(x)).toBeCloseTo(1, 10);
});

it("stays under Table 3's mean on f1, and repeats itself", () => {
  const result = () => meanResult(problemOf('f1', 5), PUBLISHED, true, [1, 2, 3, 4, 5]);
  expect(result()).toBeLessThan(0.526);
  expect(result()).toBe(result());
});

it.each([[], ['--paper']])('comes close to the minimum of 0: %#', async (...flags) => {
  const { json } = await runExample(example, [
    '--json',
    '--generations',
    '1',
    '--runs',
    '1',
    ...flags,
  ]);
  expect(json.value).toBeLessThan(0.05);
  expect(new Set(json.schedule).size).toBe(Math.max(...json.schedule) + 1);
});
