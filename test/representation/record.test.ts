import {
  bitFlipMutation,
  bits,
  codec,
  createRandom,
  evolve,
  fieldCrossover,
  fieldMutation,
  frozenGeneMutation,
  gaussianMutation,
  integer,
  oneOf,
  permutation,
  real,
  reals,
  record,
  recordCrossover,
  recordMutation,
  threeParentCrossover,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';

const random = createRandom(1);
const space = record({
  rate: real({ min: 0, max: 1 }),
  point: reals({ min: [10, 20], max: [11, 21] }),
  flags: bits(5),
  inner: record({ order: permutation(['a', 'b', 'c']), kind: oneOf(['x', 'y']) }),
});
const options = { representation: space, runs: 20 };

it('keeps the laws with its default operators, even with no fields', () => {
  checkCrossover(space.crossover, options);
  checkMutation(space.mutation, options);
  checkMutation(record({}).mutation, { representation: record({}), runs: 1 });
});

it("gives each operator its own field's bounds, population and mates", () => {
  const mutations = { point: gaussianMutation({ rate: 1 }), flags: frozenGeneMutation() };
  checkMutation(recordMutation(space, mutations, { rate: 1 }), options);
  checkCrossover(recordCrossover(space, { flags: threeParentCrossover() }), options);
});

it('changes one field alone', () => {
  checkMutation(fieldMutation(space, 'flags', bitFlipMutation({ count: 1 })), {
    ...options,
    invariant: (child, [parent]) => {
      expect(child.flags).not.toEqual(parent.flags);
      expect({ ...child, flags: parent.flags }).toEqual(parent);
    },
  });
  checkCrossover(fieldCrossover(space, 'flags', threeParentCrossover()), {
    ...options,
    invariant: (child, parents) => parents.some((p) => p.rate === child.rate),
  });
});

it('makes two children from a crossover that gives one or none', () => {
  const digit = integer({ min: 0, max: 9 });
  const cross = recordCrossover(record({ x: digit, y: digit }), { x: (a) => [a + 1], y: () => [] });
  expect(cross({ x: 1, y: 2 }, { x: 5, y: 6 }, { random })).toEqual([
    { x: 2, y: 2 },
    { x: 6, y: 6 },
  ]);
});

it("respects a field's own mutation rate", () => {
  const pair = record({ order: permutation(2) });
  const genome = pair.create({ random });
  expectFrequencies(() => pair.mutation(genome, { random }).order !== genome.order, {
    true: 0.3,
    false: 0.7,
  });
});

it('passes on the items of nested fields', () => {
  expect(space.items).toEqual(['a', 'b', 'c', 'x', 'y']);
});

it('says which field is wrong', () => {
  const genome = space.create({ random });
  expect(space.validate({ ...genome, rate: 2 })).toContain('where rate is a number from 0 to 1');
  expect(space.validate({ ...genome, rte: 1 })).toContain('without "rte"');
  expect(space.validate({})).toContain('where rate is present');
  expect(space.validate(null)).toBe('{ rate, point, flags, inner }');
  expect(() => record({ rate: 1 as never })).toThrow('record: field rate must be');
  expect(() => recordMutation(space, { rte: () => 1 } as never)).toThrow('got "rte"');
  expect(() => recordCrossover(bits(2) as never, {})).toThrow('the result of record');
});

it('scores and decodes through a codec', () => {
  const number = codec(bits(6), (genome) => parseInt(genome.join(''), 2));
  const { best } = evolve({
    representation: number,
    minimize: number.scoring((n) => Math.abs(n - 37)),
    stop: { target: 0, generations: 50 },
    seed: 1,
  });
  expect(number.decode(best.genome)).toBe(37);
});
