import { expect, test } from 'vitest';
import {
  createRandom,
  mutationNeighbourhood,
  run,
  tabuSearch,
  type Neighbourhood,
  type TabuSearchOptions,
} from 'allele';
import { drawTenure, react } from '../../src/local-search/search/tabu/tenure';

/** The moves made when move k always changes the fitness by `deltas[k]`. */
function trace(deltas: number[], options: Partial<TabuSearchOptions<number>>): number[] {
  const made: number[] = [];
  const neighbourhood: Neighbourhood<number> = (x) => ({
    size: deltas.length,
    delta: (move) => deltas[move],
    neighbour: (move) => (made.push(move), x + deltas[move]),
  });
  run(tabuSearch({ initial: 0, neighbourhood, iterations: 7, ...options }), {
    minimize: (x) => x,
    seed: 1,
  });
  return made;
}

test('a move is barred for exactly its tenure, across generations too', () => {
  expect(trace([1, 2, 3, 4], { tenure: 0 })).toEqual([0, 0, 0, 0, 0, 0, 0]);
  const made = trace([1, 2, 3, 4], { tenure: 2, iterations: 250 });
  expect(made).toEqual(Array.from({ length: 250 }, (_, i) => i % 3));
});

test('aspiration frees a move only for a new best', () => {
  expect(trace([-1, 2, 3], { tenure: 2, iterations: 3 })).toEqual([0, 0, 0]);
  expect(trace([-1, 2, 3], { tenure: 2, iterations: 4, aspiration: false })).toEqual([0, 1, 2, 0]);
});

test('the first improving move can be taken instead of the best', () => {
  expect(trace([1, -1, -5], { pick: 'first', iterations: 1 })).toEqual([1]);
});

test('when all moves are tabu an allowed one is made, and with none the search ends', () => {
  expect(new Set(trace([1, NaN, 2], { tenure: 99, iterations: 30 }).slice(2))).toEqual(
    new Set([0, 2]),
  );
  expect(trace([NaN, Infinity], {})).toEqual([]);
});

test('with sampled moves, the genomes left behind are tabu', () => {
  const neighbourhood = mutationNeighbourhood<number>({
    mutation: (x, { random }) => x + random.pick([-1, 1]),
  });
  const search = tabuSearch({ initial: 0, neighbourhood, tenure: 3, iterations: 20 });
  expect(Math.abs(run(search, { minimize: Math.abs, seed: 1 }).population[0].genome)).toBe(20);
});

test('random tenures have their range and their mean', () => {
  const random = createRandom(1);
  const ranged = Array.from({ length: 100 }, () => drawTenure({ min: 2, max: 4 }, random));
  expect(new Set(ranged)).toEqual(new Set([2, 3, 4]));
  const expiring = Array.from({ length: 20_000 }, () => drawTenure({ expiry: 0.05 }, random));
  expect(expiring.reduce((a, b) => a + b) / 20_000).toBeCloseTo(20, 0);
});

test('a reactive tenure grows on a revisit, shrinks when quiet, and stays in range', () => {
  const tenure = { min: 2, max: 7, step: 3, quiet: 2, window: 3 };
  const reaction = { length: 2, calm: 0, seen: [] };
  const lengths = [1, 2, 1, 2, 3, 4, 5, 1, 6].map((hash, i) => react(tenure, reaction, hash, i));
  expect(lengths).toEqual([2, 2, 5, 7, 7, 4, 4, 2, 2]);
});
