import { expect, it } from 'vitest';
import { integer, list, record } from 'allele';
import { checkCrossover } from 'allele/testing';

const element = record({ hour: integer({ min: 0, max: 99 }) });

it('keeps every element in its place when a list has a fixed length', () => {
  const representation = list({ element, length: 5 });
  checkCrossover(representation.crossover, {
    representation,
    invariant: (child, [a, b]) =>
      child.length === 5 && child.every((item, i) => item === a[i] || item === b[i]),
  });
});

it('refuses a length that contradicts a limit, and neither', () => {
  expect(() => list({ element, length: 5, maxLength: 6 })).toThrow(
    /list: length must be left out.*got 5/,
  );
  expect(() => list({ element })).toThrow(/list: maxLength.*got undefined/);
});
