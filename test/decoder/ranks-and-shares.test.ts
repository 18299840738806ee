import { decodeShares, denseRanks } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('ranks densely, keeping order and ties', () => {
  expect(denseRanks([6, 2, 1, 4, 7, 1, 6, 2])).toEqual([3, 1, 0, 2, 4, 0, 3, 1]);
  fc.assert(
    fc.property(fc.array(fc.nat(20)), (values) => {
      const ranks = denseRanks(values);
      expect(ranks).toEqual(
        values.map((value) => new Set(values.filter((other) => other < value)).size),
      );
      expect(denseRanks(ranks)).toEqual(ranks);
    }),
  );
});

it('gives weights that sum to 1 and keep their floors', () => {
  expect(decodeShares([1, 3], [0.1, 0.1])).toEqual([expect.closeTo(0.3), expect.closeTo(0.7)]);
  expect(decodeShares([0, 0])).toEqual([0.5, 0.5]);
  expect(() => decodeShares([1, 1], 0.6)).toThrow(
    'decodeShares: the sum of the floors must be at most 1, got 1.2',
  );
  fc.assert(
    fc.property(fc.array(fc.nat(3), { minLength: 1, maxLength: 10 }), (shares) => {
      const weights = decodeShares(shares, 0.1);
      return (
        Math.abs(weights.reduce((a, b) => a + b) - 1) < 1e-12 && weights.every((w) => w >= 0.1)
      );
    }),
  );
});
