import {
  bitFlipMutation,
  bits,
  columnCrossover,
  createRandom,
  elementMutation,
  integers,
  matrix,
  permutation,
  rectangleCrossover,
  rowCrossover,
  type Matrix,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';

const context = { random: createRandom(1) };
const representation = (size: number) =>
  matrix({ rows: size >> 1, row: integers({ length: size % 5, min: 0, max: 99 }) });
const columns = (cells: Matrix) => (cells[0] ?? []).map((_, j) => cells.map((row) => row[j]));
const inherits = (child: Matrix, parents: readonly Matrix[]) =>
  child.every((line, i) => parents.some((parent) => `${parent[i]}` === `${line}`));
const filled = (cell: number) => [0, 1].map(() => [cell, cell]);

it('keeps the rule of its rows with the defaults', () => {
  for (const rows of [0, 1, 3]) {
    const orders = matrix({ rows, row: permutation(4) });
    checkCrossover(orders.crossover, { representation: orders, runs: 10 });
    checkMutation(orders.mutation, { representation: orders, runs: 10 });
  }
});

it('takes each row, or each column, whole from one parent', () => {
  checkCrossover(rowCrossover(), { representation, invariant: inherits });
  checkCrossover(columnCrossover(), {
    representation,
    invariant: (child, parents) => inherits(columns(child), parents.map(columns)),
  });
  checkCrossover(rectangleCrossover(), { representation });
});

it.each([
  [rowCrossover(), '0000 0011 1100 1111'],
  [columnCrossover(), '0000 0101 1010 1111'],
  [rectangleCrossover(), '1000 0100 0010 0001 1100 0011 1010 0101 1111'],
])('exchanges each choice of cells equally often %#', (cross, masks) => {
  const outcomes = masks
    .split(' ')
    .map((mask) => [mask, [...mask].map((bit) => 1 - +bit).join('')]);
  const draw = () => cross(filled(0), filled(1), context).map((child) => child.flat().join(''));
  expectFrequencies(draw, uniformOver(outcomes), 2000);
});

it('mutates a count of rows, or each at a rate', () => {
  checkMutation(elementMutation(bitFlipMutation({ count: 1 }), { count: 2 }), {
    representation: (rows) => matrix({ rows, row: bits(3) }),
    invariant: (child, [parent]) =>
      child.filter((row, i) => `${row}` !== `${parent[i]}`).length === Math.min(2, parent.length),
  });
  const mutate = elementMutation((x: number) => x + 1, { rate: 0.2 });
  const expected = { '0,0': 0.64, '0,1': 0.16, '1,0': 0.16, '1,1': 0.04 };
  expectFrequencies(() => mutate([0, 0], context), expected);
});

it('says which row is wrong', () => {
  expect(matrix({ rows: 2, row: bits(1) }).validate([[0], [2]])).toContain(
    'where row 1 is an array',
  );
});

it.each([
  [() => matrix({ rows: 1.5, row: bits(2) }), 'rows must be'],
  [() => matrix({ rows: 1, row: 2 as never }), 'row must be a representation'],
  [() => rowCrossover()([[0]], [], context), 'the number of rows'],
  [() => columnCrossover()([[0]], [[0, 1]], context), 'as long as the first'],
  [() => rectangleCrossover()([0] as never, [1] as never, context), 'each row must be an array'],
  [() => elementMutation(bitFlipMutation(), { rate: 1, count: 1 }), 'left out when count'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
