/** A packed array of `make(0)` to `make(length - 1)`; several times faster than `Array.from`. */
export function tabulate<T>(length: number, make: (index: number) => T): T[] {
  const values: T[] = [];
  for (let i = 0; i < length; i++) values.push(make(i));
  return values;
}

/** The whole numbers from 0 to `length - 1`. */
export function indices(length: number): number[] {
  return tabulate(length, (i) => i);
}
