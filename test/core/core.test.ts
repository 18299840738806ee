import { createMemory, maximizing, minimizing, sortByFitness } from 'allele';
import { fitnessArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { show } from '../../src/core/check';
import { keepBest } from '../../src/core/ranking';
import { fitnessesOf, withFitnesses } from '../support/population';

it('ranks NaN last in both directions', () => {
  const population = withFitnesses([3, NaN, Infinity, 1, -Infinity]);
  expect(fitnessesOf(sortByFitness(population, minimizing))).toEqual([
    -Infinity,
    1,
    3,
    Infinity,
    NaN,
  ]);
  expect(fitnessesOf(sortByFitness(population, maximizing))).toEqual([
    Infinity,
    3,
    1,
    -Infinity,
    NaN,
  ]);
});

it('keeps the same members as a stable sort', () => {
  fc.assert(
    fc.property(fc.array(fitnessArbitrary(), { maxLength: 6 }), fc.nat(7), (fitnesses, count) => {
      const population = withFitnesses(fitnesses);
      const sorted = sortByFitness(population, minimizing).slice(0, count);
      expect(new Set(keepBest(population, count, minimizing))).toEqual(new Set(sorted));
    }),
  );
});

it('restores a memory, and refuses two operators under one name', () => {
  const key = { name: 'adaptive' };
  const memory = createMemory();
  memory.set(key, [1, 2]);
  expect(createMemory(memory.save()).get(key)).toEqual([1, 2]);
  expect(() => memory.get({ name: 'adaptive' })).toThrow('adaptive: two operators share this name');
});

it('shows any value briefly and truly in an error', () => {
  const loop = { self: {} };
  loop.self = loop;
  expect([NaN, 'x', undefined, loop, [1, NaN, undefined], 5n].map(show)).toEqual([
    'NaN',
    '"x"',
    'undefined',
    'an object',
    '[1,NaN,undefined]',
    'the bigint 5',
  ]);
  expect(show(Array(1000).fill(0))).toHaveLength(60);
});
