import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solveAssignment } from 'allele';

const least = (costs: number[][], used: number[] = []): number =>
  used.length === costs.length
    ? 0
    : Math.min(
        ...costs[used.length].map((cost, j) =>
          used.includes(j) ? Infinity : cost + least(costs, [...used, j]),
        ),
      );

it('equals brute force, with negative and barred cells and spare columns', () => {
  const cell = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.nat(3), fc.constant(Infinity));
  const matrix = fc.tuple(fc.nat(5), fc.nat(2)).chain(([rows, spare]) =>
    fc.array(fc.array(cell, { minLength: rows + spare, maxLength: rows + spare }), {
      minLength: rows,
      maxLength: rows,
    }),
  );
  fc.assert(
    fc.property(matrix, (costs) => {
      const columns = solveAssignment(costs.map((row) => Object.freeze(row)));
      expect(columns?.reduce((sum, j, i) => sum + costs[i][j], 0) ?? Infinity).toBe(least(costs));
      if (columns) expect(new Set(columns).size).toBe(costs.length);
    }),
    { numRuns: 400 },
  );
});

it('refuses ragged rows, too few columns and NaN', () => {
  expect(() =>
    solveAssignment([
      [1, 2],
      [1, 2, 3],
    ]),
  ).toThrow('costs[1] must be as long');
  expect(() => solveAssignment([[1], [2]])).toThrow('at least 2 costs');
  expect(() => solveAssignment([[NaN]])).toThrow('costs[0][0] must be a finite number or Infinity');
});
