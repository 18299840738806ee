import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRandom, dropAndRefill, localSearchMutation, maximizing, toggleHash } from 'allele';

const hashOf = (changes: number[]) => changes.reduce((hash, item) => toggleHash(hash, item), 0);

it('hashes a set alike whatever changes led to it, and a changed set differently', () =>
  fc.assert(
    fc.property(fc.array(fc.nat(20)), fc.nat(20), (changes, item) => {
      const members = [...new Set(changes)].filter(
        (x) => changes.filter((y) => y === x).length % 2,
      );
      expect(hashOf(changes)).toBe(hashOf(members.reverse()));
      expect(toggleHash(hashOf(changes), item)).not.toBe(hashOf(changes));
    }),
  ));

it('drops the least useful members, none twice, and never ends worse', () =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const fitness = (members: readonly number[]) => members.reduce((a, b) => a + b, 0);
      const dropped: number[] = [];
      let present: readonly number[] = [];
      const search = dropAndRefill<readonly number[]>({
        count: 2,
        losses: (genome) => ((present = genome), (member) => member),
        refill(kept) {
          const gone = present.filter((member) => !kept.includes(member));
          const open = present.filter((member) => !dropped.includes(member));
          expect(gone.sort()).toEqual(open.sort().slice(0, 2));
          dropped.push(...gone);
          return [...new Set([...kept, ...random.sample(10, 2)])];
        },
      });
      const start = random.sample(10, 4);
      const end = localSearchMutation({ search, fitness })(start, { random, goal: maximizing });
      expect(dropped.length).toBeGreaterThanOrEqual(2);
      expect(fitness(end)).toBeGreaterThanOrEqual(fitness(start));
    }),
  ));

it('refuses a count of 0', () => {
  const options = { losses: () => () => 0, refill: (kept) => kept, count: 0 };
  expect(() => dropAndRefill(options)).toThrow(/dropAndRefill: count.*got 0/);
});
