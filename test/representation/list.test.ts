import {
  createRandom,
  integer,
  list,
  listDeleteMutation,
  listInsertMutation,
  oneOf,
  record,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';

const context = { random: createRandom(1) };
const element = integer({ min: 0, max: 99 });
const representation = list({ element, minLength: 1, maxLength: 4 });
const isOneLonger = (long: readonly number[], short: readonly number[]) =>
  long.some((_, i) => `${long.toSpliced(i, 1)}` === `${short}`);

it('keeps the laws with its defaults', () => {
  for (const maxLength of [0, 1, 5]) {
    const steps = list({ element: record({ turn: oneOf(['left', 'right']), element }), maxLength });
    checkCrossover(steps.crossover, { representation: steps, runs: 10 });
    checkMutation(steps.mutation, { representation: steps, runs: 10 });
    expect(steps.items).toEqual(['left', 'right']);
  }
  expectFrequencies(() => representation.create(context).length, uniformOver([1, 2, 3, 4]), 2000);
});

it('inserts or deletes one element within the limits', () => {
  checkMutation(listInsertMutation({ element, maxLength: 4 }), {
    representation,
    invariant: (child, [parent]) =>
      parent.length < 4 ? isOneLonger(child, parent) : child === parent,
  });
  checkMutation(listDeleteMutation({ minLength: 1 }), {
    representation,
    invariant: (child, [parent]) =>
      parent.length > 1 ? isOneLonger(parent, child) : child === parent,
  });
});

it('works at every place equally often', () => {
  const insert = listInsertMutation({ element: { create: () => 'x' } });
  const remove = listDeleteMutation();
  expectFrequencies(() => insert([...'ab'], context).join(''), uniformOver(['xab', 'axb', 'abx']));
  expectFrequencies(() => remove([...'abc'], context).join(''), uniformOver(['bc', 'ac', 'ab']));
});

it('says which element is wrong', () => {
  expect(representation.validate([])).toBe('an array of 1 to 4 elements');
  expect(representation.validate([1, 100])).toContain('where element 1 is a whole number');
});

it.each([
  [() => list({ element, minLength: 2, maxLength: 1 }), 'maxLength must be'],
  [() => listInsertMutation({} as never), 'element must be a representation'],
  [() => listDeleteMutation({ minLength: -1 }), 'minLength must be'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
