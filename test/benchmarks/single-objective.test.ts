import * as benchmarks from 'allele/benchmarks';
import { genomeArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const all = (value, length = 5) => Array(length).fill(value);

it.each([
  ['sphere', 0, 5],
  ['weightedSphere', 0, 15],
  ['schwefelAbsolute', 0, 6],
  ['schwefelDoubleSum', 0, 55],
  ['schwefelMaximum', 0, 1],
  ['rosenbrock', 1, 0],
  ['rastrigin', 0, 5],
  ['ackley', 0, 3.625385],
  ['griewank', 0, 0.728906],
  ['schwefelSine', 420.968746, -4.207355],
])('%s is least where every gene is %d, and %d at all ones', (name, argument, atOnes) => {
  const { fitness, optimum, representation } = benchmarks[name]({ length: 5 });
  expect(fitness(all(argument))).toBeCloseTo(optimum, 9);
  expect(fitness(all(1))).toBeCloseTo(atOnes, 5);
  fc.assert(fc.property(genomeArbitrary(representation), (x) => fitness(x) > optimum));
});

const withOnes = (count, length) => Array.from({ length }, (_, i) => +(i < count));

it('scores counts of ones', () => {
  const { fitness, optimum } = benchmarks.countSat();
  expect([0, 1, 13, 19, 20].map((ones) => fitness(withOnes(ones, 20)))).toEqual([
    6840,
    6841,
    5761,
    6517,
    optimum,
  ]);
  expect(optimum).toBe(6860);
  const block = benchmarks.massivelyMultimodal({ length: 6 }).fitness;
  expect([0, 1, 2, 3, 4, 5, 6].map((ones) => block(withOnes(ones, 6)))).toEqual([
    1, 0, 0.360384, 0.640576, 0.360384, 0, 1,
  ]);
  expect(benchmarks.oneMax({ length: 9 }).fitness(withOnes(4, 9))).toBe(4);
  expect(() => benchmarks.massivelyMultimodal({ length: 8 })).toThrow(
    'length must be a multiple of 6, got 8',
  );
});

it('gives a Hadamard code the optimum, and a repeated word 0', () => {
  const residues = [1, 3, 4, 5, 9];
  const paley = Array.from({ length: 11 }, (_, i) => [
    0,
    ...Array.from({ length: 11 }, (_, j) => +!residues.includes((j - i + 11) % 11)),
  ]);
  const { fitness, optimum } = benchmarks.errorCorrectingCode();
  expect(fitness([...all(0, 12), ...paley.flat()])).toBe(optimum);
  expect(fitness(all(0, 144))).toBe(0);
});

it('puts the highest peak first', () => {
  const { peaks, fitness } = benchmarks.randomPeaks({ count: 3, height: 0.99 });
  expect(peaks.map(fitness)).toEqual([1, 0.99, 0.99]);
  expect(fitness(peaks[0].with(99, 1 - peaks[0][99]))).toBe(0.99);
});

it('knows the optima of the task instances', () => {
  expect([20, 100, 200].map((length) => benchmarks.minimumTardyTasks({ length }).optimum)).toEqual([
    1 / 41,
    1 / 200,
    1 / 400,
  ]);
  expect(benchmarks.minimumTardyTasks().fitness(all(0, 20))).toBe(1 / 421);
});
