import * as a from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spaces } from '../composition/spaces';

const share = a.real({ min: 0, max: 1 });
const all = {
  ...spaces,
  longOrder: a.permutation(12),
  orders: a.matrix({ rows: 3, row: a.permutation(6) }),
  roster: a.matrix({ rows: 4, row: a.choice({ length: 7, items: [0, 1, 2] }) }),
  logarithmic: a.reals({ length: 3, min: 1e-6, max: 1, scale: 'log' }),
  variants: a.variants('kind', { flat: { share }, deep: { share, order: a.permutation(5) } }),
};

describe.each(Object.entries(all))('%s', (_, representation) => {
  const { create, validate, bounds } = representation;

  it('has small moves that keep a genome valid and leave their inputs alone', () => {
    const moves = a.smallMoves(representation);
    let changes = 0;
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const random = a.createRandom(seed);
        const [genome, guide] = [create({ random }), create({ random })];
        const before = JSON.stringify([genome, guide]);
        for (const { name, mutation } of moves) {
          for (const mate of [() => guide, undefined]) {
            const child = mutation(genome, { random, bounds, mate });
            expect(validate(child), name).toBeUndefined();
            changes += +(JSON.stringify(child) !== JSON.stringify(genome));
          }
        }
        expect(JSON.stringify([genome, guide])).toBe(before);
      }),
      { numRuns: 25, seed: 1 },
    );
    expect(changes).toBeGreaterThan(10);
    expect(new Set(moves.map(({ name }) => name)).size).toBe(moves.length);
  });

  it('has a symmetric distance that is 0 from a genome to itself', () => {
    const distance = a.structuralDistance(representation);
    const random = a.createRandom(1);
    const pairs = Array.from({ length: 20 }, () => [create({ random }), create({ random })]);
    for (const [x, y] of pairs) {
      expect(distance(x, x)).toBe(0);
      expect(distance(x, y)).toBeCloseTo(distance(y, x));
    }
    expect(pairs.some(([x, y]) => distance(x, y) > 0)).toBe(true);
  });
});

it('measures an order by positions or neighbours, whichever is nearer', () => {
  const distance = a.structuralDistance(a.permutation(6));
  expect(distance([0, 1, 2, 3, 4, 5], [0, 4, 2, 3, 1, 5])).toBe(2);
  expect(distance([0, 1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 0])).toBe(1);
});

it("keeps to the mutation of a user's own representation", () => {
  const mutation = (genome) => genome.slice().reverse();
  const moves = a.smallMoves({ ...a.bits(4), mutation });
  const context = { random: a.createRandom(1) };
  expect(moves.map((move) => move.mutation([1, 1, 0, 0], context))).toEqual([[0, 0, 1, 1]]);
});
