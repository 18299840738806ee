import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { linkageTree } from '../../src/algorithm/linkage/linkage-tree';
import { ones } from '../support/population';

const [TRAPS, SIZE] = [8, 5];
const LENGTH = TRAPS * SIZE;
const representation = a.bits(LENGTH);

/** Traps whose genes lie anywhere. Each leads towards all zeros, and pays most for all ones. */
function shuffledTraps(seed: number) {
  const places = a.createRandom(seed).shuffle(Array.from({ length: LENGTH }, (_, i) => i));
  const traps = Array.from({ length: TRAPS }, (_, k) => places.slice(k * SIZE, (k + 1) * SIZE));
  const pay = (count: number) => (count === SIZE ? SIZE : SIZE - 1 - count);
  const score = (bits) => ones(traps.map((trap) => pay(ones(trap.map((i) => bits[i])))));
  return { traps, score };
}
const nameOf = (group: readonly number[]) => [...group].sort((x, y) => x - y).join();

describe.each([
  ['maximize', 1],
  ['minimize', -1],
])('told to %s', (direction, sign) => {
  const seed = 2 + sign;
  const { traps, score } = shuffledTraps(seed);
  const solve = (search, stop) =>
    a.run(search, { [direction]: (bits) => sign * score(bits), stop, seed });

  it('solves shuffled deceptive traps that annealing cannot', () => {
    const stop = { target: sign * LENGTH, evaluations: 25_000 };
    expect(score(solve(a.linkageLearning({ representation }), stop).best.genome)).toBe(LENGTH);
    const annealed = solve(a.adaptiveAnnealing({ representation }), stop);
    expect(score(annealed.best.genome)).toBeLessThan(LENGTH);
  });

  it('learns the traps as its groups, and lifts only better genomes to higher levels', () => {
    const { levels } = solve(a.linkageLearning({ representation }), { generations: 15 }).state;
    const groups = levels[0].groups.map(nameOf);
    expect(groups).toEqual(expect.arrayContaining(traps.map(nameOf)));
    const splitsATrap = (group) =>
      traps.some((trap) => trap.filter((i) => group.includes(i)).length % SIZE);
    expect(levels[0].groups.filter(splitsATrap)).toEqual([]);
    const means = levels.map(({ rows }) => ones(rows.map(score)) / rows.length);
    expect(means[1]).toBeGreaterThan(means[0] + 1);
  });
});

it('climbs to the best of few choices and of many whole numbers', () => {
  const space = a.record({
    colour: a.oneOf(['red', 'green', 'blue']),
    counts: a.integers({ length: 4, min: -20, max: 20 }),
  });
  const { best } = a.run(a.linkageLearning({ representation: space }), {
    minimize: ({ colour, counts }) =>
      +(colour !== 'blue') + ones(counts.map((x) => Math.abs(x - 7))),
    stop: { generations: 1 },
    seed: 1,
  });
  expect(best.genome).toEqual({ colour: 'blue', counts: [7, 7, 7, 7] });
});

it('the tree joins genes that depend on each other, however they do, and gives small groups first', () => {
  const random = a.createRandom(1);
  const noisy = (value: number) => (random.chance(0.1) ? random.int(3) : value);
  const rows = Array.from({ length: 150 }, () => {
    const [x, y] = [random.int(3), random.int(3)];
    return [x, y, noisy(2 - x), noisy((y + 1) % 3)];
  });
  const groups = linkageTree(rows, random);
  expect(groups.map(nameOf).sort()).toEqual(['0', '0,2', '1', '1,3', '2', '3']);
  expect(groups.map(({ length }) => length)).toEqual([1, 1, 1, 1, 2, 2]);
});

it('refuses real genes and too many genes', () => {
  const make = (space) => () => a.linkageLearning({ representation: space });
  expect(make(a.reals({ length: 2, min: 0, max: 1 }))).toThrow('linkageLearning: gene 0 must be');
  expect(make(a.bits(2001))).toThrow(/^linkageLearning: the number of genes .* got 2001/);
});
