import * as a from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';

const cost = a.real({ min: 0.01, max: 100, scale: 'log' });
const representation = a.variants('kernel', {
  linear: { cost },
  poly: { cost, degree: a.integer({ min: 2, max: 5 }) },
  none: {},
});

it('obeys the laws', () => {
  expect(() => checkMutation(representation.mutation, { representation })).not.toThrow();
  expect(() => checkCrossover(representation.crossover, { representation })).not.toThrow();
});

it("accepts a branch's own fields, and no others", () => {
  expect(representation.validate({ kernel: 'poly', cost: 1, degree: 3 })).toBeUndefined();
  expect(representation.validate({ kernel: 'poly', cost: 1 })).toBeDefined();
  expect(representation.validate({ kernel: 'linear', cost: 1, degree: 3 })).toBeDefined();
  expect(representation.validate({ kernel: 'radial', cost: 1 })).toBeDefined();
});

it('keeps a shared field when the branch changes', () => {
  const random = a.createRandom(1);
  const switched = Array.from({ length: 100 }, () =>
    representation.mutation({ kernel: 'linear', cost: 7 }, { random }),
  ).filter(({ kernel }) => kernel === 'poly');
  expect(new Set(switched.map((genome) => genome.cost))).toEqual(new Set([7]));
});

it.each([
  [a.evolve, 3000],
  [a.optimize, 150],
  [a.optimize, 3000],
])('is searched by %o in %d evaluations', (driver, evaluations) => {
  const minimize = ({ kernel, cost = 50, degree }) =>
    Math.abs(Math.log(cost)) + (kernel === 'poly' ? Math.abs(degree - 3) : 1);
  const { best } = driver({ representation, minimize, stop: { evaluations }, seed: 1 });
  expect(best.genome).toMatchObject({ kernel: 'poly', degree: 3 });
});

it('refuses bad branches by name', () => {
  expect(() => a.variants('kind', {})).toThrow(/^variants: /);
  expect(() => a.variants('kind', { one: { size: 3 } })).toThrow(/^variants: one\.size .* got 3/);
  expect(() => a.variants('kind', { one: { kind: cost } })).toThrow(/^variants: /);
});
