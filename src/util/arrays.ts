/*
 * V8 remembers, for each array literal in the source, the most general kind of element ever stored
 * there. Numbers have their own functions, so that genomes stay unboxed and quick to read.
 */

/** A packed array of `make(0)` to `make(length - 1)`; several times faster than `Array.from`. */
export function tabulate<T>(length: number, make: (index: number) => T): T[] {
  const values: T[] = [];
  for (let i = 0; i < length; i++) values.push(make(i));
  return values;
}

/** {@link tabulate} for a genome of whole numbers. */
export function tabulateIntegers(length: number, make: (index: number) => number): number[] {
  const values: number[] = [];
  for (let i = 0; i < length; i++) values.push(make(i));
  return values;
}

/** {@link tabulate} for a genome of reals. */
export function tabulateReals(length: number, make: (index: number) => number): number[] {
  const values: number[] = [];
  for (let i = 0; i < length; i++) values.push(make(i));
  return values;
}

/** The whole numbers from 0 to `length - 1`. */
export function indices(length: number): number[] {
  const values: number[] = [];
  for (let i = 0; i < length; i++) values.push(i);
  return values;
}

/** The values at the given positions. */
export const pick = <T>(values: readonly T[], positions: readonly number[]): T[] =>
  positions.map((position) => values[position]);

/** The position of the first least value. */
export function leastAt(values: ArrayLike<number>): number {
  let least = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[least]) least = i;
  return least;
}
