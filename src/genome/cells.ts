import { refuse } from '../core/check';
import type { RandomContext } from '../core/context';

/**
 * An array of rows of equal length.
 *
 * @category Representations
 */
export type Matrix<T = number> = readonly (readonly T[])[];

/**
 * A crossover that mixes the cells within rows. Its children's rows are plain arrays, so it does not
 * compile on rows that are permutations.
 *
 * @category Core
 */
export type MatrixCrossover = <T>(
  a: Matrix<T>,
  b: Matrix<T>,
  context: RandomContext,
) => [Matrix<T>, Matrix<T>];

/** The number of columns of two matrices, which must have one shape. */
export function sharedWidth(caller: string, a: Matrix<unknown>, b: Matrix<unknown>): number {
  if (a.length !== b.length) {
    refuse(
      caller,
      'the number of rows of the second genome',
      `${a.length}, like the first`,
      b.length,
    );
  }
  const width = a[0]?.length ?? 0;
  for (const row of [...a, ...b]) {
    if (row?.length !== width) refuse(caller, 'each row', 'an array as long as the first', row);
  }
  return width;
}

/** Copies of both parents, with the cells exchanged for which `exchanges` is true. */
export function exchangeCells<T>(
  a: Matrix<T>,
  b: Matrix<T>,
  exchanges: (row: number, column: number) => boolean,
): [Matrix<T>, Matrix<T>] {
  const child = (own: Matrix<T>, other: Matrix<T>): Matrix<T> =>
    own.map((row, i) => row.map((cell, j) => (exchanges(i, j) ? other[i][j] : cell)));
  return [child(a, b), child(b, a)];
}
