import { expect, it } from 'vitest';
import { createRandom } from 'allele';
import { parseTsplib, solveTsp } from 'allele/tsp';
import { readOptima } from '../../examples/shared/tsplib-optima';
import { readData } from './data';

const optima = readOptima(readData('tsplib', 'optima.csv'));
const read = (file: string) => parseTsplib(readData('tsplib', file));

it.each(['rat575', 'pr1002', 'pr2392'])('finds the optimum of %s in 2 of 3 seeds', (name) => {
  const { points } = read(`${name}.tsp`);
  const lengths = [1, 2, 3].map((seed) => {
    const instance = { metric: 'EUC_2D', points: createRandom(seed).shuffle(points!) } as const;
    return solveTsp(instance, { seed, populationSize: 100 }).length;
  });
  expect(lengths.filter((length) => length === optima[name]).length).toBeGreaterThanOrEqual(2);
});

it.each(['att48', 'brazil58', 'gr96', 'si175', 'ulysses22'])('finds the optimum of %s', (name) => {
  expect(solveTsp(read(`${name}.tsp`), { seed: 1 }).length).toBe(optima[name]);
});

it('refuses an asymmetric file', () => {
  expect(() => solveTsp(read('br17.atsp'))).toThrow(/must be symmetric/);
});
