import { bits, matrix, solveWeightedConstraints } from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { expect, it } from 'vitest';
import example from '../../../examples/papers/still-life-memetic';
import {
  isStable,
  pack,
  rowTerms,
  unpack,
} from '../../../examples/papers/still-life-memetic/board';
import { flips, penalizedFitness } from '../../../examples/papers/still-life-memetic/penalty';
import { solveExample } from '../../../examples/runner';
import { runExample } from '../../support/example';

const boardOf = (text: string) => text.split('/').map((row) => [...row].map(Number));
const check = (solution: readonly (readonly number[])[]) =>
  example.check(solution.length, { solution } as never, {} as never);
const bestOf = (size: number, rows: number[]) =>
  solveWeightedConstraints({ domains: Array(size).fill(rows), terms: rowTerms(size) });

it.each([
  ['000/000/000', 9],
  ['110/101/011', 3],
  ['000/010/000', 431],
  ['000/111/000', 1662],
  ['111/000/000', 1662],
  ['111/111/111', 3798],
])('scores %s as %d', (text, fitness) => {
  expect(penalizedFitness(3)(boardOf(text))).toBe(fitness);
});

it('works beyond 32 bits, and in the last column of the largest board', () => {
  expect(penalizedFitness(28)(Array(28).fill(Array(28).fill(1)))).toBe(2_719_674_048);
  expect([isStable(0, 3 << 29, 3 << 29), isStable(1 << 30, 3 << 29, 1 << 30)]).toEqual([
    true,
    false,
  ]);
});

it('computes the delta of each flip', () => {
  const representation = matrix({ rows: 5, row: bits(5) });
  checkNeighbourhood(flips(5), { representation, fitness: penalizedFitness(5), runs: 10 });
});

it('finds the known optima by eliminating all rows, and the best of a few rows', () => {
  const optima = [2, 3, 4, 5, 6].map((size) =>
    check(
      unpack(
        bestOf(
          size,
          Array.from({ length: 2 ** size }, (_, row) => 2 * row),
        )!.values,
      ),
    ),
  );
  expect(optima).toEqual([4, 6, 8, 16, 18]);
  expect(bestOf(5, pack(boardOf('11011/00000')))?.cost).toBe(25 - 16);
  expect(bestOf(5, pack(boardOf('11111/10101')))).toBeUndefined();
});

it.each([undefined, 'ma', 'mabe', 'mabe-1f', 'mabe-2f'] as const)(
  'reaches the optimum as %s',
  async (variant) => {
    const options = { target: 18, ...(variant && { variant }) };
    expect((await solveExample(example, 6, { paper: !!variant, options })).value).toBe(18);
  },
);

it('says when it has found no still life, and solves the smallest board', async () => {
  const args = ['--paper', '--variant', 'ea', '--generations', '1'];
  expect((await runExample(example, args)).stdout).toMatch(/found no still life/);
  const { json } = await runExample(example, ['--size', '1', '--generations', '1', '--json']);
  expect(json).toMatchObject({ value: 0, found: true });
});

it('rejects a board that changes, in the ring too', () => {
  expect(() => check(boardOf('111/000/000'))).toThrow(/row -1, column 1 changes/);
});
