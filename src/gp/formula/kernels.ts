/* The derivative of each operation, and dot products, on whole columns. A loop for each lets the compiler keep the numbers unboxed. */
import type { Operation } from './space';

/** The columns round one call: its arguments, its value, and the tree's slope in that value. */
export interface Call {
  readonly a: Float64Array;
  readonly b: Float64Array;
  readonly value: Float64Array;
  readonly slope: Float64Array;
}

/** `out` = the tree's slope in the call's first argument. */
export function slopeInFirst(
  operation: Operation,
  { a, b, value, slope }: Call,
  out: Float64Array,
): void {
  const n = out.length;
  switch (operation) {
    case 'add':
    case 'subtract':
      return out.set(slope);
    case 'multiply':
      for (let i = 0; i < n; i++) out[i] = slope[i] * b[i];
      return;
    case 'divide':
      for (let i = 0; i < n; i++) out[i] = slope[i] / b[i];
      return;
    case 'power':
      for (let i = 0; i < n; i++) out[i] = (slope[i] * b[i] * value[i]) / a[i];
      return;
    case 'square':
      for (let i = 0; i < n; i++) out[i] = 2 * slope[i] * a[i];
      return;
    case 'sqrt':
      for (let i = 0; i < n; i++) out[i] = slope[i] / (2 * value[i]);
      return;
    case 'exp':
      for (let i = 0; i < n; i++) out[i] = slope[i] * value[i];
      return;
    case 'log':
      for (let i = 0; i < n; i++) out[i] = slope[i] / a[i];
      return;
    case 'sin':
      for (let i = 0; i < n; i++) out[i] = slope[i] * Math.cos(a[i]);
      return;
    case 'cos':
      for (let i = 0; i < n; i++) out[i] = -slope[i] * Math.sin(a[i]);
      return;
    case 'tanh':
      for (let i = 0; i < n; i++) out[i] = slope[i] * (1 - value[i] * value[i]);
      return;
  }
}

/** `out` = the tree's slope in the call's second argument. */
export function slopeInSecond(
  operation: Operation,
  { a, b, value, slope }: Call,
  out: Float64Array,
): void {
  const n = out.length;
  switch (operation) {
    case 'add':
      return out.set(slope);
    case 'subtract':
      for (let i = 0; i < n; i++) out[i] = -slope[i];
      return;
    case 'multiply':
      for (let i = 0; i < n; i++) out[i] = slope[i] * a[i];
      return;
    case 'divide':
      for (let i = 0; i < n; i++) out[i] = (-slope[i] * value[i]) / b[i];
      return;
    case 'power':
      for (let i = 0; i < n; i++) out[i] = value[i] && slope[i] * value[i] * Math.log(a[i]);
      return;
  }
}

/** Writes a column's dot products with the first `count` of `others`, four at a time so that it is read less often. */
export function dotsWith(
  column: Float64Array,
  others: readonly Float64Array[],
  count: number,
  into: Float64Array,
): void {
  const last = count - 1;
  for (let j = 0; j < count; j += 4) {
    const a = others[j];
    const b = others[Math.min(j + 1, last)];
    const c = others[Math.min(j + 2, last)];
    const d = others[Math.min(j + 3, last)];
    let p = 0;
    let q = 0;
    let r = 0;
    let s = 0;
    for (let i = 0, n = column.length; i < n; i++) {
      const x = column[i];
      p += x * a[i];
      q += x * b[i];
      r += x * c[i];
      s += x * d[i];
    }
    into[j] = p;
    into[j + 1] = q;
    into[j + 2] = r;
    into[j + 3] = s;
  }
}

/** Quicker than `**`, and NaN for every negative base, whose powers do not vary smoothly. */
export function raise(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.exp(b[i] * Math.log(a[i]));
}

/** As JavaScript computes it, so that a negative base has its whole powers. */
export function raiseAnyBase(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = a[i] ** b[i];
}
