/**
 * The given table if it has room for `length` entries, and otherwise a new one. Its contents are
 * left over from the last call. Allocating a long table can cost more than the crossover itself.
 */
export function withRoom(table: Int32Array | undefined, length: number): Int32Array {
  return table && table.length >= length ? table : new Int32Array(length);
}
