import * as a from 'allele';
import { progressLine } from 'allele/node';
import { expect, it, vi } from 'vitest';

const representation = a.reals({ length: 3, min: 0, max: 1 });
const base = { representation, populationSize: 10, seed: 1, stop: { generations: 2 } };

it('counts fitnesses of NaN, across a resume too, and shows them on the progress line', () => {
  const stream = { write: vi.fn() };
  const options = { ...base, minimize: (x) => x[0] + x[3] };
  const result = a.evolve({ ...options, onGeneration: progressLine({ stream, logEvery: 0 }) });
  expect(result).toMatchObject({ failures: 30, firstError: new Error('the fitness was NaN') });
  expect(stream.write).toHaveBeenLastCalledWith(expect.stringContaining('generation 2  30 failed'));
  const resume = a.parseCheckpoint(a.stringifyCheckpoint(result.checkpoint));
  expect(a.evolve({ ...options, resume, stop: { generations: 3 } }).failures).toBe(40);
});

it('keeps the first error that rankLast lets pass, and not one that a retry mended', async () => {
  let calls = 0;
  const minimize = async () => Promise.reject(new Error(`call ${++calls}`));
  const options = { ...base, minimize, concurrency: 1, failure: 'rankLast' };
  expect(await a.evolveAsync({ ...options, retries: 1 })).toMatchObject({
    failures: 30,
    firstError: new Error('call 11'),
  });
});

it.each([
  [a.minimizing, Infinity, NaN],
  [a.pareto(['minimize', 'minimize']), [Infinity, 1], [1, NaN]],
  [a.feasibleFirst(a.minimizing), { value: 1, violation: 9 }, { value: NaN, violation: 0 }],
])('tells a failure from a bad fitness under $name', (goal, bad, failed) => {
  const solve = (fitness) => a.evolve({ ...base, goal, fitness: () => fitness });
  expect(solve(bad)).toMatchObject({ failures: 0, firstError: undefined });
  expect(solve(failed).failures).toBe(30);
});

it('calls a bigint by its name', () => {
  expect(() => a.evolve({ ...base, minimize: () => 5n })).toThrow('a number, got the bigint 5');
  expect(() => a.bits(5n)).toThrow('got the bigint 5');
});

it('needs no AbortSignal.any, which Node 20.0 lacks', async () => {
  const any = vi.spyOn(AbortSignal, 'any');
  await a.evolveAsync({ ...base, minimize: a.batchEvaluator((all) => all.map(() => 0)) });
  expect(any).not.toHaveBeenCalled();
  any.mockRestore();
});
