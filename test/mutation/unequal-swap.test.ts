import { integers, unequalSwapMutation } from 'allele';
import { checkMutation } from 'allele/testing';
import { it } from 'vitest';

it('unequalSwapMutation keeps the count of each value, and changes two genes if it can', () => {
  checkMutation(unequalSwapMutation(), {
    representation: (length) => integers({ length, min: 0, max: 2 }),
    invariant: (child, [parent]) =>
      child.toSorted().join() === parent.toSorted().join() &&
      child.filter((gene, i) => gene !== parent[i]).length === (new Set(parent).size > 1 ? 2 : 0),
  });
});
