import type { CostTerm, Matrix } from 'allele';

/** A row is held in a 32-bit mask, with a dead cell at each end. */
export const MAX_SIZE = 30;

/** Rows of 1 for a live cell and 0 for a dead one. */
export type Board = Matrix<number>;

/** Each row as a mask, in which column j is bit j + 1 and bits 0 and n + 1 are the dead ring. */
export const pack = (board: Board): number[] =>
  board.map((row) => row.reduce((mask, cell, j) => mask | (cell << (j + 1)), 0));

export const unpack = (masks: readonly number[]): Board =>
  masks.map((mask) => masks.map((_, j) => (mask >> (j + 1)) & 1));

export const transpose = (board: Board): Board => board.map((_, j) => board.map((row) => row[j]));

/** Whether one step leaves the row `b` as it is, between `a` and `c`. It counts all columns at once. */
export function isStable(a: number, b: number, c: number): boolean {
  const outerOnes = a ^ c;
  const outerTwos = a & c;
  const ones = outerOnes ^ b;
  const twos = outerTwos | (outerOnes & b);
  const sideOnes = (ones << 1) ^ (ones >>> 1);
  const carry = ((ones << 1) & (ones >>> 1)) | (sideOnes & outerOnes);
  const left = twos << 1;
  const right = twos >>> 1;
  const exactlyOneTwo =
    (left ^ right ^ outerTwos ^ carry) & ~((left & right) | (outerTwos & carry));
  return (exactlyOneTwo & ((sideOnes ^ outerOnes) | b)) === b;
}

/** Whether a live cell of `b` has four or five neighbours in its own row and in `a` alone. */
function isCrowded(a: number, b: number): boolean {
  const [left, right] = [a << 1, a >>> 1];
  const twoAbove = (left & right) | (a & (left | right));
  return (
    (b & (((b << 1) & (b >>> 1) & twoAbove) | (((b << 1) | (b >>> 1)) & left & a & right))) !== 0
  );
}

function liveCount(mask: number): number {
  let count = 0;
  for (let rest = mask; rest; rest &= rest - 1) count++;
  return count;
}

/** The dead cells of a still life, as terms on its rows; Infinity for any other board. */
export function rowTerms(size: number): CostTerm<number>[] {
  const last = size - 1;
  const term = (scope: number[], cost: CostTerm<number>['cost']): CostTerm<number> => ({
    scope: scope.filter((i) => i >= 0 && i <= last),
    cost,
  });
  const rows = [...Array(size).keys()];
  return [
    ...rows.map((i) => term([i], (x) => size - liveCount(x[i]))),
    ...[0, last].map((i) => term([i], (x) => (isStable(0, 0, x[i]) ? 0 : Infinity))),
    // The terms on three rows imply these, which spare the elimination most pairs.
    ...rows
      .slice(1)
      .map((i) =>
        term([i - 1, i], (x) =>
          isCrowded(x[i - 1], x[i]) || isCrowded(x[i], x[i - 1]) ? Infinity : 0,
        ),
      ),
    ...rows.map((i) =>
      term([i - 1, i, i + 1], (x) =>
        isStable(i ? x[i - 1] : 0, x[i], i < last ? x[i + 1] : 0) ? 0 : Infinity,
      ),
    ),
  ];
}
