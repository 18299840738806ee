import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  createRandom,
  decodeDirection,
  gridSearch,
  hitAndRunMutation,
  integers,
  reals,
  run,
} from 'allele';
import { checkMutation } from 'allele/testing';
import { towardsWall } from '../../src/mutation/numeric/hit-and-run-mutation';

const random = createRandom(1);

function visits(options: Parameters<typeof gridSearch<number>>[0]): string {
  const seen: string[] = [];
  run(gridSearch(options), { minimize: (x) => seen.push(x.map((v) => +v.toFixed(9)).join()) });
  return seen.join(' ');
}

it('visits each point of a grid once', () => {
  const representation = reals({ length: 2, min: 0, max: 1 });
  expect(visits({ representation, points: [2, 3], populationSize: 4 })).toBe(
    '0,0 0,0.5 0,1 1,0 1,0.5 1,1',
  );
  expect(visits({ representation, points: 1 })).toBe('0.5,0.5');
  expect(visits({ representation: integers({ length: 1, min: 1, max: 3 }), points: 9 })).toBe(
    '1 2 3',
  );
  expect(
    visits({ representation: reals({ length: 1, min: 1, max: 100, scale: 'log' }), points: 3 }),
  ).toBe('1 10 100');
  expect(() => gridSearch({ representation, points: 0 })).toThrow(/points/);
  expect(() => gridSearch({ representation, points: [2] })).toThrow(/points/);
});

it('hits and runs within the bounds', () => {
  checkMutation(hitAndRunMutation(), {
    representation: (length) => reals({ length, min: -1, max: 3 }),
  });
  checkMutation(hitAndRunMutation(), {
    representation: (length) => integers({ length, min: 2, max: 5 }),
  });
  expect(towardsWall([0.5, 0.5], [1, -2], 0.5)).toEqual([0.625, 0.25]);
  expect(() => hitAndRunMutation()([1], { random })).toThrow(/needs bounds/);
  expect(() => hitAndRunMutation({ min: 0, max: 1 })([NaN], { random })).toThrow(/each gene/);
});

it('leaves a corner, and lands uniformly on the way to the wall', () => {
  const mutate = hitAndRunMutation({ min: 0, max: 1 });
  const reaches = Array.from({ length: 2000 }, () => Math.max(...mutate([0, 0, 0], { random })));
  expect(Math.min(...reaches)).toBeGreaterThan(0);
  expect(reaches.filter((reach) => reach < 0.25).length / 2000).toBeCloseTo(0.25, 1);
});

it('decodes angles into a unit vector', () => {
  expect(decodeDirection([0, 0, 0])).toEqual([1, 0, 0, 0]);
  expect(decodeDirection([1, 2])).toEqual([
    Math.cos(2) * Math.cos(1),
    Math.cos(2) * Math.sin(1),
    Math.sin(2),
  ]);
  fc.assert(
    fc.property(fc.array(fc.double({ min: -4, max: 4, noNaN: true })), (angles) => {
      expect(Math.hypot(...decodeDirection(angles))).toBeCloseTo(1, 12);
    }),
  );
  expect(() => decodeDirection([NaN])).toThrow(/angles\[0\]/);
});
