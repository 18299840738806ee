import {
  compactLabels,
  createRandom,
  decodeGroups,
  greedyPartitionCrossover,
  groupLabels,
  regroupMutation,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';

const context = { random: createRandom(1) };
const free = (length: number) => groupLabels({ length });
const count = (labels: readonly number[]) => new Set(labels).size;
const samePartition = (a: readonly number[], b: readonly number[]) =>
  a.every((_, i) => a.every((_, j) => (a[i] === a[j]) === (b[i] === b[j])));

it('compacts labels without changing the partition', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9)), (labels) => {
      const compact = compactLabels(labels);
      expect([...new Set(compact)]).toEqual([...Array(count(labels)).keys()]);
      expect(samePartition(labels, compact)).toBe(true);
    }),
  );
  expect(decodeGroups([1, 4, 2, 3, 4])).toEqual([[0], [1, 4], [2], [3]]);
});

it('passes on a largest group, and opens no more groups than a parent has', () => {
  checkCrossover(greedyPartitionCrossover(), {
    representation: free,
    invariant: (child, [a, b]) => {
      const largest = (labels: readonly number[]) =>
        Math.max(0, ...decodeGroups(labels).map((group) => group.length));
      expect(count(child)).toBeLessThanOrEqual(Math.max(count(a), count(b)));
      expect(largest(child)).toBeGreaterThanOrEqual(Math.min(largest(a), largest(b)));
      if (samePartition(a, b)) expect(child).toEqual(a);
    },
  });
  const cross = greedyPartitionCrossover();
  const [child] = cross([0, 0, 0, 0, 1, 1, 2, 2], [0, 1, 1, 2, 2, 2, 2, 2], context);
  expect(child).toEqual([0, 0, 0, 0, 1, 1, 1, 1]);
  expect(cross([0, 0, 1, 2], [2, 2, 0, 1], context)[1]).toEqual([0, 0, 1, 2]);
});

it('moves exactly one member', () => {
  checkMutation(regroupMutation(), {
    representation: free,
    minSize: 2,
    invariant: (child, [parent]) =>
      !samePartition(child, parent) &&
      parent.some((_, i) => samePartition(child.toSpliced(i, 1), parent.toSpliced(i, 1))),
  });
  expectFrequencies(() => regroupMutation()([0, 0, 1], context).join(''), {
    '010': 1 / 6,
    '011': 1 / 6,
    '012': 1 / 3,
    '000': 1 / 3,
  });
});

it.each([1, 2, 3])('stays within %i groups', (maxGroups) => {
  const representation = (length: number) => groupLabels({ length, maxGroups });
  checkMutation(representation(0).mutation, { representation, runs: 15 });
  checkCrossover(representation(0).crossover, { representation, runs: 15 });
});

it.each([
  [() => groupLabels({ length: 3, maxGroups: 0 }), 'maxGroups must be'],
  [() => decodeGroups([0, NaN]), 'decodeGroups: label 1 must be'],
  [() => greedyPartitionCrossover()([0], [0, 1], context), 'length of the second'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
