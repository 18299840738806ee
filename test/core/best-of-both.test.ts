import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRandom, maximizing, minimizing, sortByFitness } from 'allele';
import { bestOfBoth } from '../../src/core/linear-ranking';

const AWKWARD = [NaN, -NaN, Infinity, -Infinity, 0, -0, 1e-60, -1e-60, 1e300, 1, 1 + 1e-12];

it('gives the start of the sorted union, ties and awkward numbers included', () =>
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(minimizing, maximizing), (seed, goal) => {
      const random = createRandom(seed);
      const draw = () => (random.chance((seed % 5) / 4) ? random.pick(AWKWARD) : random.normal());
      const all = Array.from({ length: 400 }, (_, genome) => ({ genome, fitness: draw() }));
      const count = random.between(1, 400);
      const ids = (members) => members.map(({ genome }) => genome);
      expect(ids(bestOfBoth(all.slice(0, 150), all.slice(150), count, goal))).toEqual(
        ids(sortByFitness(all, goal).slice(0, count)),
      );
    }),
  ));
