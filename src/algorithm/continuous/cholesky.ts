import { tabulateReals } from '../../util/arrays';
import { dot, type Vector } from '../../util/vectors';

/** The lower triangle of a matrix: row `i` has `i + 1` entries. */
export type Triangle = readonly Vector[];

export const identity = (size: number): Triangle =>
  Array.from({ length: size }, (_, i) => tabulateReals(i + 1, (j) => +(i === j)));

export const squaredNorm = (vector: Vector): number => dot(vector, vector);

export function multiply(matrix: Triangle, vector: Vector): number[] {
  const product = vector.slice();
  // Not `dot`, which sees arrays of every kind and so runs at half the speed.
  for (let i = 0; i < product.length; i++) {
    const row = matrix[i];
    let sum = 0;
    for (let j = 0; j <= i; j++) sum += row[j] * vector[j];
    product[i] = sum;
  }
  return product;
}

/** The vector that {@link multiply} takes to `product`. */
export function solve(matrix: Triangle, product: Vector): number[] {
  const vector: number[] = [];
  for (const [i, row] of matrix.entries()) vector.push((product[i] - dot(row, vector, i)) / row[i]);
  return vector;
}

/** The factor A of a symmetric matrix, with A Aᵀ equal to it; undefined unless it is positive definite. */
export function cholesky(matrix: Triangle): Triangle | undefined {
  const factor: Vector[] = [];
  for (let i = 0; i < matrix.length; i++) {
    const row = matrix[i].slice();
    for (let j = 0; j < i; j++) row[j] = (row[j] - dot(row, factor[j], j)) / factor[j][j];
    const pivot = row[i] - dot(row, row, i);
    if (!(pivot > 0 && pivot < Infinity)) return undefined;
    row[i] = Math.sqrt(pivot);
    factor.push(row);
  }
  return factor;
}
