import { integers, reals, type Random } from 'allele';
import { expect } from 'vitest';

const cycle = (length: number, values: number[]) =>
  Array.from({ length }, (_, i) => values[i % values.length]);

/** Spaces of each size that trouble arithmetic: fixed genes, tiny and vast ranges, log scales. */
export const wholeSpaces = [
  (n: number) => integers({ min: cycle(n, [-3, 7, 0, -1e15]), max: cycle(n, [3, 7, 1, 1e15]) }),
  (n: number) => integers({ min: cycle(n, [1, 4, 1]), max: cycle(n, [1e9, 4, 2]), scale: 'log' }),
];
export const numericSpaces = [
  ...wholeSpaces,
  (n: number) =>
    reals({ min: cycle(n, [-5, 0.1, 0, -1e299]), max: cycle(n, [5, 0.1, 5e-324, 1e299]) }),
  (n: number) =>
    reals({
      min: cycle(n, [1e-300, 0.1, 1e15]),
      max: cycle(n, [1e299, 0.1, 1e15 + 0.125]),
      scale: 'log',
    }),
];

/** A generator whose `float` and `normal` always give `value`, and whose `int` gives 0. */
export const constantRandom = (value: number) =>
  ({
    float: () => value,
    normal: () => value,
    int: () => 0,
    chance: (p: number) => p > 0,
  }) as unknown as Random;

/** Asserts the mean and standard deviation of `draw`, each to within 7% of that deviation. */
export function expectMoments(draw: () => number, mean: number, deviation: number) {
  const values = Array.from({ length: 3000 }, draw);
  const average = (terms: number[]) => terms.reduce((sum, x) => sum + x) / terms.length;
  const spread = Math.sqrt(average(values.map((x) => (x - mean) ** 2)));
  expect(Math.abs(average(values) - mean) / deviation).toBeLessThan(0.07);
  expect(Math.abs(spread / deviation - 1)).toBeLessThan(0.07);
}
