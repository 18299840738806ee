import {
  bits,
  createRandom,
  evolve,
  heuristicStart,
  latinHypercubeStart,
  oversampledStart,
  probabilityStart,
  reals,
} from 'allele';
import { expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';
import { fitnessesOf } from '../support/population';

const random = createRandom(1);

it.each(['linear', 'log'] as const)('latinHypercubeStart fills each %s slice once', (scale) => {
  const representation = reals({ length: 2, min: 1, max: 256, scale });
  const slice = (gene: number) =>
    Math.floor(scale === 'log' ? Math.log2(gene) : ((gene - 1) * 8) / 255);
  const genomes = latinHypercubeStart()(8, { random, representation });
  const [first, second] = [0, 1].map((i) => genomes.map((genome) => slice(genome[i])));
  expect(first).not.toEqual(second);
  for (const slices of [first, second]) expect(slices.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

it('probabilityStart follows the vector, after the rounded genomes', () => {
  const context = { random, representation: bits(3) };
  const start = probabilityStart({ probabilities: [0, 0.3, 1] });
  expectFrequencies(() => start(1, context), { '0,0,1': 0.7, '0,1,1': 0.3 });
  const rounded = probabilityStart({ probabilities: [0.9, 0.75, 0.1], thresholds: [0.5, 0.75] });
  expect(rounded(5, context).slice(0, 2)).toEqual([
    [1, 1, 0],
    [1, 0, 0],
  ]);
  expect(() => probabilityStart({ probabilities: [0.5, 2] })).toThrow('probabilities[1]');
  expect(() => probabilityStart({ probabilities: [0.5] })(1, context)).toThrow('or 3 of them');
});

it.each([
  [0, 0],
  [0.01, 1],
  [0.25, 3],
  [1, 10],
])('heuristicStart with share %d builds %d of 10', (share, built) => {
  const start = heuristicStart<readonly number[]>({ share, construct: (_, index) => [index] });
  const genomes = start(10, { random, representation: reals({ length: 1, min: 20, max: 30 }) });
  expect(genomes).toHaveLength(10);
  expect(genomes.flat().filter((gene) => gene < 20)).toEqual([...Array(built).keys()]);
});

it('oversampledStart keeps the best of all that it evaluates', () => {
  const seen: number[] = [];
  const { population } = evolve({
    representation: reals({ length: 1, min: 0, max: 1 }),
    minimize: ([x]) => (seen.push(x), x),
    populationSize: 25,
    initial: oversampledStart({ size: 30 }),
    stop: { generations: 0 },
    seed: 1,
  });
  expect(seen).toHaveLength(30);
  expect(new Set(fitnessesOf(population))).toEqual(
    new Set(seen.sort((a, b) => a - b).slice(0, 25)),
  );
});
