import { createRandom, decodeLehmerCode, encodeLehmerCode, orderCrossover } from 'allele';
import { edgeAssemblyCrossover } from 'allele';
import { expect, it } from 'vitest';
import {
  blockCrossovers,
  blockMutations,
  orderCrossovers,
  orderMutations,
  range,
} from '../support/orders';

const SIZE = 1_000_000;
const random = createRandom(1);
const a = range(SIZE);
// A rotation by one makes a single cycle, and the longest chain of matches in PMX.
const b = a.map((i) => (i + 1) % SIZE);

function isOrder(order: readonly number[]) {
  const seen = new Uint8Array(SIZE);
  for (let i = 0; i < order.length; i++) seen[order[i]] = 1;
  return order.length === SIZE && !seen.includes(0);
}

it.each(Object.entries({ ...orderCrossovers, ...blockCrossovers }))(
  '%s crosses a million elements',
  (_, cross) => {
    expect(cross(a, b, { random }).map(isOrder)).toEqual([true, true]);
  },
);

it.each(Object.entries({ ...orderMutations, ...blockMutations }))(
  '%s mutates a million elements',
  (_, mutate) => {
    expect(isOrder(mutate(b, { random }) as number[])).toBe(true);
  },
);

it('relabels a million elements that are not 0..n-1', () => {
  const [child] = orderCrossover()(
    a.map((i) => i + 1),
    b.map((i) => i + 1),
    { random },
  );
  expect(isOrder(child.map((i) => i - 1))).toBe(true);
});

it('encodes and decodes a million elements', () => {
  expect(decodeLehmerCode(encodeLehmerCode(b)).every((x, i) => x === b[i])).toBe(true);
});

it('assembles edges of a million elements', () => {
  const cross = edgeAssemblyCrossover({ distance: (x, y) => Math.abs(x - y), trials: 1 });
  const swapped = a.map((i) => (i % 10 < 2 ? i ^ 1 : i));
  expect(cross(a, swapped, { random }).map(isOrder)).toEqual([true, true]);
});
