import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseTsplib, parseTsplibTour, tourLength, tspDistance } from 'allele/tsp';
import { readCsv } from '../../examples/shared/csv';
import { dataPath, readData } from './data';

const files = readdirSync(dataPath('tsplib'));
const read = (file: string) => parseTsplib(readData('tsplib', file));
const inOrder = (length: number) => Array.from({ length }, (_, city) => city);

it('measures all 15 optimal tours to their published lengths', () => {
  const { rows } = readCsv(readData('tsplib', 'optima.csv'), {
    columns: { name: [], optimum: [] },
  });
  const known = rows.filter((row) => files.includes(`${row.text('name')}.opt.tour`));
  expect(known).toHaveLength(15);
  for (const row of known) {
    const name = row.text('name');
    const tour = parseTsplibTour(readData('tsplib', `${name}.opt.tour`));
    expect(tourLength(read(`${name}.tsp`), tour), name).toBe(row.integer('optimum'));
  }
});

it.each([
  ['pcb442.tsp', 221440],
  ['gr666.tsp', 423710],
  ['att532.tsp', 309636],
  ['dsj1000.tsp', 557634042],
  ['berlin52.tsp', 22205],
  ['burma14.tsp', 4562],
  ['gr17.tsp', 4722],
  ['swiss42.tsp', 2834],
  ['brazil58.tsp', 129267],
  ['si175.tsp', 26361],
  ['br17.atsp', 167],
  ['ftv33.atsp', 2239],
  ['usa13509.tsp', 1590833042],
  ['pr2392.tsp', 378032],
])('measures %s in file order to %i', (file, length) => {
  const instance = read(file);
  expect(tourLength(instance, inOrder(instance.dimension))).toBe(length);
});

it('follows the direction of an asymmetric tour', () => {
  expect(tourLength(read('br17.atsp'), inOrder(17).reverse())).toBe(171);
});

it('reads every instance, and knows which are symmetric', () => {
  const instances = files.filter((file) => /\.(a?tsp|vrp)$/.test(file));
  expect(instances).toHaveLength(59);
  expect(instances.filter((file) => !read(file).symmetric)).toEqual(['br17.atsp', 'ftv33.atsp']);
  expect(tspDistance(read('eil7.vrp'))(2, 1)).toBe(12);
});
