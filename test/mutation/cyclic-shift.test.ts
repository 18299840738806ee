import { expect, it } from 'vitest';
import { bits, createRandom, cyclicShiftMutation, matrix, type Matrix } from 'allele';
import { checkMutation } from 'allele/testing';
import { shiftLine } from '../../src/mutation/matrix/cyclic-shift-mutation';

const random = createRandom(1);
const cells: Matrix<string> = [[...'abc'], [...'def']];

it('keeps the values', () => {
  checkMutation(cyclicShiftMutation(), {
    representation: (size) => matrix({ rows: size % 4, row: bits(size) }),
    invariant: (child, [parent]) => child.flat().sort().join() === parent.flat().sort().join(),
  });
});

it('shifts any row or column, and a full turn restores it', () => {
  const seen = Array.from({ length: 60 }, () =>
    cyclicShiftMutation()(cells, { random }).flat().join(''),
  );
  expect(new Set(seen)).toEqual(new Set(['cabdef', 'abcfde', 'dbcaef', 'aecdbf', 'abfdec']));
  expect([1, 1, 1, 4, 4].reduce((board, line) => shiftLine(board, line), cells)).toEqual(cells);
});

it('refuses ragged rows', () => {
  expect(() => cyclicShiftMutation()([[1], [1, 2]], { random })).toThrow(/each row/);
});
