import { createDisjointSets } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('agrees with relabelling every member', () => {
  const pairs = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 20 });
  fc.assert(
    fc.property(pairs, (merges) => {
      const sets = createDisjointSets(10);
      let labels = [...Array(10).keys()];
      for (const [a, b] of merges) {
        const [from, to] = [labels[a], labels[b]];
        expect(sets.union(a, b)).toBe(from !== to);
        labels = labels.map((label) => (label === from ? to : label));
        expect(sets.sizeOf(a)).toBe(labels.filter((label) => label === to).length);
      }
      expect(sets.count()).toBe(new Set(labels).size);
    }),
  );
});

it('refuses a member that it does not hold', () => {
  expect(() => createDisjointSets(3).find(3)).toThrow('from 0 to 2, got 3');
});
