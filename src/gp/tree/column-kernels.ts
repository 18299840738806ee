/* The commonest standard functions on whole columns. A loop for each lets the compiler keep the numbers unboxed. */

export const COLUMN_OPERATIONS = [
  'add',
  'subtract',
  'multiply',
  'divide',
  'protectedDivide',
  'negate',
  'square',
  'sqrt',
  'exp',
  'log',
  'sin',
  'cos',
  'tanh',
] as const;
export type ColumnOperation = (typeof COLUMN_OPERATIONS)[number];

/** `out` = the operation on `a`, and on `b` if it takes two. */
export function applyTo(
  operation: ColumnOperation,
  a: Float64Array,
  b: Float64Array,
  out: Float64Array,
): void {
  const n = out.length;
  switch (operation) {
    case 'add':
      for (let i = 0; i < n; i++) out[i] = a[i] + b[i];
      return;
    case 'subtract':
      for (let i = 0; i < n; i++) out[i] = a[i] - b[i];
      return;
    case 'multiply':
      for (let i = 0; i < n; i++) out[i] = a[i] * b[i];
      return;
    case 'divide':
      for (let i = 0; i < n; i++) out[i] = a[i] / b[i];
      return;
    case 'protectedDivide':
      for (let i = 0; i < n; i++) out[i] = b[i] === 0 ? 1 : a[i] / b[i];
      return;
    case 'negate':
      for (let i = 0; i < n; i++) out[i] = -a[i];
      return;
    case 'square':
      for (let i = 0; i < n; i++) out[i] = a[i] * a[i];
      return;
    case 'sqrt':
      for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
      return;
    case 'exp':
      for (let i = 0; i < n; i++) out[i] = Math.exp(a[i]);
      return;
    case 'log':
      for (let i = 0; i < n; i++) out[i] = Math.log(a[i]);
      return;
    case 'sin':
      for (let i = 0; i < n; i++) out[i] = Math.sin(a[i]);
      return;
    case 'cos':
      for (let i = 0; i < n; i++) out[i] = Math.cos(a[i]);
      return;
    case 'tanh':
      for (let i = 0; i < n; i++) out[i] = Math.tanh(a[i]);
      return;
  }
}
