import { createRandom, evolve, fixedSum, fixedSumCrossover, transferMutation } from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';

const context = { random: createRandom(1) };
const spaces = [
  (length: number) => fixedSum({ length, sum: 3 * length }),
  (length: number) => fixedSum({ length, sum: 2 * length, min: -1, max: 3 }),
  (length: number) => fixedSum({ length, sum: length / 10, max: 0.3, integer: false }),
  (length: number) => fixedSum({ length, sum: length / 10, min: 0.1, integer: false }),
  () => fixedSum({ sum: 1000, min: [0, 5, 7, 0], max: [2000, 5, 9, 1] }),
];

it.each(spaces)('keeps the sum and the bounds %#', (representation) => {
  checkMutation((genome) => genome, { representation, runs: 25 });
  checkCrossover(fixedSumCrossover(), {
    representation,
    runs: 25,
    invariant: (child, [a, b]) => child.every((gene, i) => (gene - a[i]) * (gene - b[i]) <= 0),
  });
  checkMutation(transferMutation(), {
    representation,
    runs: 25,
    invariant: (child, [parent]) => child.filter((gene, i) => gene !== parent[i]).length <= 2,
  });
});

it('draws every vector equally often', () => {
  for (const length of [2, 3]) {
    const { create } = fixedSum({ length, sum: 2 });
    const all = length === 2 ? ['20', '11', '02'] : ['200', '020', '002', '110', '101', '011'];
    expectFrequencies(() => create(context).join(''), uniformOver(all), 3000);
  }
});

it('crosses to complementary children strictly between the parents', () => {
  expectFrequencies(
    () => fixedSumCrossover()([2, 0, 0], [0, 1, 1], context).map((child) => child.join('')),
    uniformOver(['110,101', '101,110']),
    1000,
  );
});

it('transfers whenever two genes allow it', () => {
  const mutate = transferMutation({ min: 0, max: 2 });
  for (let i = 0; i < 10; i++) expect(mutate([1, 2], context)).toEqual([2, 1]);
  expect(mutate([2, 2], context)).toEqual([2, 2]);
});

it('finds shares, those at a bound too, without drifting from the sum', () => {
  const representation = fixedSum({ length: 4, sum: 1, integer: false });
  const wanted = [0.7, 0.5, -1, -1];
  const { best } = evolve({
    representation,
    minimize: (shares) => Math.hypot(...shares.map((share, i) => share - wanted[i])),
    populationSize: 30,
    stop: { generations: 60 },
    seed: 1,
  });
  expect(representation.validate(best.genome)).toBeUndefined();
  expect(best.genome[0]).toBeCloseTo(0.6, 3);
  expect(best.genome.slice(2)).toEqual([0, 0]);
});

it.each([
  [() => fixedSum({ length: 3, sum: 2, min: 1 }), 'sum must be at least 3'],
  [() => fixedSum({ length: 3, sum: 7, max: 2 }), 'sum must be from 0 to 6'],
  [() => fixedSum({ length: 3, sum: 0.5 }), 'sum must be a whole number'],
  [() => transferMutation()([1, 2], context), 'needs bounds'],
  [() => transferMutation({ min: 0, max: 1 })([0.5, 0.5], context), 'a whole number, got 0.5'],
  [() => fixedSumCrossover({ integer: false })([NaN], [1], context), 'a finite number'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));

it('refuses a vector with another sum', () => {
  expect(fixedSum({ length: 2, sum: 3 }).validate([1, 1])).toContain('add up to 3');
});
