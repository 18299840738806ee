/** Reusable flags for 0..n-1. An entry is set when it equals `stamp`, so clearing costs nothing. */
export interface Marks {
  flags: Int32Array;
  stamp: number;
}

/** Clears the marks, or makes them, with room for `length` entries. */
export function clearedMarks(marks: Marks | undefined, length: number): Marks {
  if (!marks || marks.flags.length < length || marks.stamp >= 0x3fffffff) {
    return { flags: new Int32Array(length), stamp: 1 };
  }
  marks.stamp++;
  return marks;
}
