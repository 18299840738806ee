import {
  asSubset,
  createRandom,
  evolve,
  subset,
  subsetAddMutation,
  subsetCrossover,
  subsetRemoveMutation,
  subsetReplaceMutation,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';

const context = { random: createRandom(1) };
const items = [...'dcbaefg'];
const limited = { representation: subset(items, { minSize: 2, maxSize: 5 }) };
const of = (text: string) => asSubset([...text]);
const gained = (child: readonly string[], parent: readonly string[]) =>
  child.filter((item) => !parent.includes(item)).length;

it('keeps the laws with its defaults, and the order of the items', () => {
  for (let count = 0; count < 4; count++) {
    for (const representation of [subset(count), subset(count, { size: count >> 1 })]) {
      checkCrossover(representation.crossover, { representation, runs: 5 });
      checkMutation(representation.mutation, { representation, runs: 5 });
    }
  }
  checkMutation(limited.representation.mutation, {
    ...limited,
    invariant: (child, [parent]) => {
      expect(child).not.toEqual(parent);
      expect(child).toEqual(items.filter((item) => child.includes(item)));
    },
  });
});

it('draws a size, and then a subset of it, uniformly', () => {
  const { create } = subset(3, { minSize: 2 });
  expectFrequencies(() => create(context), {
    '0,1': 1 / 6,
    '0,2': 1 / 6,
    '1,2': 1 / 6,
    '0,1,2': 0.5,
  });
});

it('crosses to children that keep shared members, sizes and every other member', () => {
  checkCrossover(subsetCrossover({ items }), {
    ...limited,
    invariant: (child, [a, b]) =>
      !gained(child, [...a, ...b]) && a.every((item) => !b.includes(item) || child.includes(item)),
  });
  const cross = subsetCrossover({ items: [...'abcd'] });
  expectFrequencies(
    () => cross(of('abc'), of('da'), context).map((child) => child.join('')),
    uniformOver(['abc,ad', 'abd,ac', 'acd,ab']),
  );
});

it('adds, removes or replaces one member within the limits', () => {
  checkMutation(subsetAddMutation({ items, maxSize: 5 }), {
    ...limited,
    invariant: (child, [old]) => !gained(old, child) && gained(child, old) === +(old.length < 5),
  });
  checkMutation(subsetRemoveMutation({ minSize: 2 }), {
    ...limited,
    invariant: (child, [old]) => !gained(child, old) && gained(old, child) === +(old.length > 2),
  });
  checkMutation(subsetReplaceMutation({ items }), {
    ...limited,
    invariant: (child, [old]) => gained(child, old) === 1 && gained(old, child) === 1,
  });
  const replace = subsetReplaceMutation({ items: [...'abcd'] });
  expectFrequencies(
    () => replace(of('ac'), context).join(''),
    uniformOver(['ab', 'ad', 'bc', 'cd']),
  );
});

it('needs no table for a count of items', () => {
  const { best } = evolve({
    representation: subset(1e12, { size: 3 }),
    maximize: ([least]) => least,
    stop: { generations: 10 },
    seed: 1,
  });
  expect(best.fitness).toBeGreaterThan(9e11);
});

it.each([
  [() => subset(['a', 'a']), 'each item must be listed once, got "a"'],
  [() => subset(3, { size: 4 }), 'size must be a whole number from 0 to 3'],
  [() => subset(3, { size: 1, maxSize: 2 }), 'left out when minSize or maxSize'],
  [() => subset(3, { minSize: 2, maxSize: 1 }), 'maxSize must be'],
  [() => subsetAddMutation({} as never), 'items must be a count or an array'],
  [() => subsetReplaceMutation({ items })(of('az'), context), '"z" is foreign or repeated'],
  [() => subsetCrossover({ items })(of('ab'), of('bb'), context), '"b" is foreign or repeated'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));

it('says what is wrong with a subset', () => {
  expect(subset(3).validate([1, '2'])).toContain('"2" is foreign');
  expect(subset(3, { size: 2 }).validate([1])).toBe('an array of 2 of the 3 items');
});
