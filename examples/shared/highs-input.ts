// Checks a programme's numbers against what HiGHS accepts, and packs its rows and columns.
import type { LinearConstraint, LinearVariable } from 'allele';
import type { SparseMatrix } from 'highs';

/** HiGHS reads a cost or a bound of this size as infinite. */
const HUGE = 1e20;
/** HiGHS drops a coefficient of this size or less. */
const TINY = 1e-9;

export function refuse(name: string, expected: string, value: unknown): never {
  throw new RangeError(`highs: ${name} must be ${expected}, got ${String(value)}`);
}

export function checkBounds(name: string, min: number, max: number): void {
  const expected = 'below 1e20 in size, or an infinity that leaves that side open';
  if (min !== -Infinity && !(Math.abs(min) < HUGE)) refuse(`the min of ${name}`, expected, min);
  if (max !== Infinity && !(Math.abs(max) < HUGE)) refuse(`the max of ${name}`, expected, max);
}

export function checkIndex(name: string, index: number, count: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < count)) {
    refuse(name, `a whole number from 0 to ${count - 1}`, index);
  }
}

export function checkVariable({ cost, min = 0, max = Infinity }: LinearVariable, i: number): void {
  if (!(Math.abs(cost) < HUGE)) refuse(`the cost of variable ${i}`, 'below 1e20 in size', cost);
  checkBounds(`variable ${i}`, min, max);
}

/** Compresses rows or columns, each given as positions below `width` and their coefficients. */
export function pack(
  kind: string,
  lines: readonly (readonly [readonly number[], readonly number[]])[],
  width: number,
): Pick<SparseMatrix, 'starts' | 'indices' | 'values'> {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach(([positions], line) => (starts[line + 1] = starts[line] + positions.length));
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  const lastLine = new Int32Array(width).fill(-1);
  lines.forEach(([positions, coefficients], line) => {
    const name = `${kind} ${line}`;
    if (coefficients.length !== positions.length) {
      refuse(`the number of coefficients in ${name}`, `${positions.length}`, coefficients.length);
    }
    positions.forEach((position, k) => {
      checkIndex(`an index in ${name}`, position, width);
      if (lastLine[position] === line) refuse(`an index in ${name}`, 'listed once', position);
      lastLine[position] = line;
      const size = Math.abs(coefficients[k]);
      if (size !== 0 && !(size > TINY && size < 1e15)) {
        refuse(`a coefficient of ${name}`, '0, or between 1e-9 and 1e15 in size', coefficients[k]);
      }
    });
    indices.set(positions, starts[line]);
    values.set(coefficients, starts[line]);
  });
  return { starts, indices, values };
}

export function packRows(
  constraints: readonly LinearConstraint[],
  numCols: number,
): { lower: Float64Array; upper: Float64Array; matrix: SparseMatrix } {
  const lower = Float64Array.from(constraints, ({ min = -Infinity }) => min);
  const upper = Float64Array.from(constraints, ({ max = Infinity }) => max);
  constraints.forEach(({ min = -Infinity, max = Infinity }, i) =>
    checkBounds(`constraint ${i}`, min, max),
  );
  const lines = constraints.map((row) => [row.variables, row.coefficients] as const);
  const entries = pack('constraint', lines, numCols);
  return { lower, upper, matrix: { format: 'csr', numRows: lines.length, numCols, ...entries } };
}
