import { cheapestIntervals, decodeIntervals } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const range = (length: number) => [...Array(length).keys()];

it('tiles the length with intervals that start at the 1s', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1)), (starts) => {
      const intervals = decodeIntervals(starts);
      const positions = range(starts.length);
      expect(intervals.flatMap(([start, end]) => positions.slice(start, end))).toEqual(positions);
      expect(intervals.map(([start]) => start)).toEqual(positions.filter((i) => !i || starts[i]));
    }),
  );
});

it('cuts as cheaply as brute force, with negative costs and barred lengths', () => {
  const costs = fc.array(fc.integer({ min: -5, max: 20 }), { minLength: 49, maxLength: 49 });
  fc.assert(
    fc.property(fc.nat(6), fc.integer({ min: 1, max: 6 }), costs, (length, longest, table) => {
      const cost = (start: number, end: number) =>
        end - start > longest ? Infinity : table[7 * start + end];
      const total = (starts: number[]) =>
        decodeIntervals(starts).reduce((sum, span) => sum + cost(...span), 0);
      const all = range(2 ** length).map((set) => total(range(length).map((i) => (set >> i) & 1)));
      const found = cheapestIntervals(length, cost)!;
      expect([found.cost, total(found.starts)]).toEqual([Math.min(...all), Math.min(...all)]);
    }),
  );
});

it('finds nothing if every way is barred', () => {
  expect(cheapestIntervals(2, (_, end) => (end === 2 ? Infinity : 1))).toBeUndefined();
});

it.each([
  [() => decodeIntervals([1, 2]), 'gene 1 must be 0 or 1'],
  [() => cheapestIntervals(2, () => NaN), 'the cost of [0, 1) must be'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
