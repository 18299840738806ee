import { refuse, show } from '../core/check';
import { PAUSE, runToEnd, type Pausing } from '../core/pause';
import { inChunks } from './in-chunks';
import { MAX_MAGNITUDE } from './instance';

export type Rows = readonly ArrayLike<number>[];

export const isRow = (value: unknown): value is ArrayLike<number> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

export const IN_RANGE = 'a number from -1e150 to 1e150';

export const inRange = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= MAX_MAGNITUDE;

/** Each row of the largest matrix takes a fraction of a millisecond to read. */
const ROWS_PER_PAUSE = 8;

/** Two computations of one distance may differ in their last digits. Whole numbers are taken as meant. */
const agree = (a: number, b: number): boolean =>
  a === b ||
  (Math.abs(a - b) <= 1e-12 * Math.min(Math.abs(a), Math.abs(b)) &&
    !(Number.isInteger(a) && Number.isInteger(b)));

/** The first city before `i` whose distance to it depends on the direction, or -1. */
function oneWayPartner(matrix: Rows, i: number): number {
  const row = matrix[i];
  for (let j = 0; j < i; j++) if (!agree(row[j], matrix[j][i])) return j;
  return -1;
}

/** The first pair of cities whose distance depends on the direction. */
export function* oneWayPair(matrix: Rows): Pausing<[number, number] | undefined> {
  for (let i = 1; i < matrix.length; i++) {
    const j = oneWayPartner(matrix, i);
    if (j >= 0) return [j, i];
    if (i % ROWS_PER_PAUSE === 0) yield PAUSE;
  }
  return undefined;
}

/** Tells a bare matrix from a bare list of points. Only up to three rows can be both. */
export function isMatrix(caller: string, rows: readonly unknown[]): rows is Rows {
  const [first] = rows;
  if (!isRow(first)) return false;
  if (first.length > 3 || (first.length === 1 && rows.length === 1)) return true;
  if (!rows.every((row) => isRow(row) && row.length === rows.length)) return false;
  const square = (rows as Rows).map((row) => Array.from(row));
  const diagonal = square.map((row, i) => row[i]);
  const rest = square.flatMap((row, i) => row.filter((_, j) => i !== j));
  const isPositive = rest.every((length) => length > 0);
  const isSymmetric = !runToEnd(oneWayPair(square));
  if (rest.includes(Infinity) || !diagonal.some(Number.isFinite)) return true;
  if (diagonal.every((value) => value === 0)) return isSymmetric || isPositive;
  if (!isPositive) return false;
  const isLevel = diagonal.every((value) => value === diagonal[0]);
  // Two points such as (5, 1) and (1, 5) are likely enough, so their filler must stand far out.
  const isFiller =
    diagonal[0] === -1 || diagonal[0] > Math.max(...rest) * (rows.length < 3 ? 100 : 1);
  if (isLevel && isFiller) return true;
  if (rows.length < 3 || !isSymmetric || new Set(rest).size < 3) return false;
  throw new TypeError(
    `${caller}: ${show(rows)} could be points or distances; give { points } or { matrix }`,
  );
}

/** Refuses anything but a square of distances. */
export function* checkMatrix(caller: string, rows: readonly unknown[]): Pausing<Rows> {
  const dimension = rows.length;
  function checkRow(i: number): void {
    const row = rows[i];
    if (!isRow(row) || row.length !== dimension) {
      refuse(caller, `matrix[${i}]`, `${dimension} distances, one for each row`, row);
    }
    for (let j = 0; j < dimension; j++) {
      if (i === j || inRange(row[j]) || row[j] === Infinity) continue;
      refuse(caller, `matrix[${i}][${j}]`, `${IN_RANGE}, or Infinity`, row[j]);
    }
  }
  yield* inChunks(dimension, checkRow, ROWS_PER_PAUSE);
  return rows as Rows;
}

/** A length above that of any tour with no forbidden edge; undefined if no edge is forbidden. */
export function* penaltyFor(matrix: Rows): Pausing<number | undefined> {
  let [largest, isSparse] = [0, false];
  function readRow(i: number): void {
    const row = matrix[i];
    let largestInRow = 0;
    for (let j = 0; j < row.length; j++) {
      if (i === j) continue;
      if (row[j] === Infinity) isSparse = true;
      else largestInRow = Math.max(largestInRow, Math.abs(row[j]));
    }
    largest = Math.max(largest, largestInRow);
  }
  yield* inChunks(matrix.length, readRow, ROWS_PER_PAUSE);
  return isSparse ? 2 * matrix.length * (largest || 1) : undefined;
}
