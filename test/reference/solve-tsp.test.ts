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

it.each([
  ['tsplib', 'br17.atsp', 39],
  ['tsplib', 'ftv33.atsp', 1286],
  ['tsplib-extra', 'p43.atsp', 5620],
  ['tsplib-extra', 'kro124p.atsp', 36_230],
  ['tsplib-extra', 'ftv170.atsp', 2755],
  ['tsplib-extra', 'rbg323.atsp', 1326],
  ['tsplib-extra', 'linhp318.tsp', 41_345 + 3869],
])('finds the optimum of %s/%s', (folder, file, optimum) => {
  expect(solveTsp(parseTsplib(readData(folder, file)), { seed: 1 }).length).toBe(optimum);
});
