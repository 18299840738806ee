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
  rosterWithLeave: a.matrix({
    rows: 5,
    columns: 8,
    items: (i, day) =>
      i && (i + day) % 3 ? ['-', 'E', 'L'].slice(0, 1 + (i % 3) + (day % 2)) : ['-'],
  }),
  flatRoster: a.choice(Array.from({ length: 12 }, (_, i) => [0, 1, 2, 3].slice(i % 3))),
  periods: a.integers({ length: 9, min: 0, max: [1, 2, 3, 4, 1, 2, 3, 4, 5] }),
  fullTables: a.groupLabels({ sizes: [4, 0, 1, 5, 4] }),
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

describe('a move on a block or a place', () => {
  const moveOf = (representation, name) =>
    a.smallMoves(representation).find((move) => move.name === name).mutation;
  const resultsOf = (move, genome, mate?) => {
    const random = a.createRandom(1);
    return new Set(
      Array.from({ length: 600 }, () => JSON.stringify(move(genome, { random, mate }))),
    );
  };

  it.each([
    ['fill a block', '--ELL-', '-LLLL-'],
    ['shift a block', '-EEE--', '--EEE-'],
    ['swap aligned blocks', 'EL----', '---EL-'],
    ['swap two values', 'EL-EEL', 'LE-LLE'],
  ])('%s can turn %s into %s', (name, from, to) => {
    const move = moveOf(a.choice({ length: 6, items: [...'-EL'] }), name);
    expect(resultsOf(move, [...from])).toContain(JSON.stringify([...to]));
  });

  it('gives a record the place of another, which takes its old one', () => {
    const element = a.record({ slot: a.integer({ min: 0, max: 1 }), room: a.oneOf(['a', 'b']) });
    const move = moveOf(a.list({ element, length: 3 }), 'take a place');
    const plan = [
      { slot: 0, room: 'a' },
      { slot: 0, room: 'b' },
      { slot: 1, room: 'a' },
    ];
    const results = [...resultsOf(move, plan)].map((text) => JSON.parse(text));
    // The plan itself, three exchanges, and three moves to the free place.
    expect(results).toHaveLength(7);
    for (const result of results) expect(new Set(result.map(JSON.stringify)).size).toBe(3);
  });

  it('moves those who were together before as one', () => {
    const move = moveOf(a.groupLabels({ sizes: [4, 4] }), 'move a party');
    const results = resultsOf(move, [0, 0, 0, 0, 1, 1, 1, 1], () => [0, 0, 1, 1, 0, 0, 1, 1]);
    expect(results.size).toBe(4);
    for (const text of results) expect(text).toMatch(/^\[((\d),\2,?){4}\]$/);
  });
});
