import { refuse } from '../../core/check';
import { checkLimit } from '../../core/limits';
import type { Random } from '../../core/random';
import { createRandom } from '../../random/create-random';
import { indices, tabulate } from '../../util/arrays';
import { isList } from '../../util/records';

/** Rows of numbers, held by columns. */
export interface Table {
  readonly columns: readonly Float64Array[];
  readonly targets: Float64Array;
}

/** Of a longer table, this many random rows are used. */
const MOST_ROWS = 10_000;
const MOST_COLUMNS = 1000;
/** The squares of larger numbers overflow. */
const LARGEST = 1e150;

function checkValue(caller: string, name: () => string, value: unknown): void {
  if (typeof value !== 'number' || !(Math.abs(value) <= LARGEST))
    refuse(caller, name(), `a finite number within ±${LARGEST} (drop or fill in the row)`, value);
}

export function checkRow(caller: string, name: string, row: unknown, width: number): void {
  if (!isList(row) || row.length !== width)
    refuse(caller, name, `an array of ${width} numbers`, row);
}

const drawRows = (rows: number, count: number, random: Random): number[] =>
  rows > count ? random.sample(rows, count) : indices(rows);

export function readTable(
  caller: string,
  inputs: readonly ArrayLike<number>[],
  targets: ArrayLike<number>,
): Table {
  if (!Array.isArray(inputs) || !isList(inputs[0]) || !inputs[0].length)
    refuse(caller, 'inputs', 'an array of rows, each an array of at least one number', inputs);
  if (!isList(targets)) refuse(caller, 'targets', 'an array of numbers', targets);
  if (targets.length !== inputs.length)
    refuse(
      caller,
      'the length of targets',
      `${inputs.length}, one for each row of inputs`,
      targets.length,
    );
  const width = inputs[0].length;
  checkLimit(caller, 'the number of columns', width, MOST_COLUMNS);
  for (let i = 0; i < inputs.length; i++) {
    if (inputs[i]?.length !== width || !isList(inputs[i]))
      checkRow(caller, `inputs[${i}]`, inputs[i], width);
    for (let k = 0; k < width; k++) checkValue(caller, () => `inputs[${i}][${k}]`, inputs[i][k]);
    checkValue(caller, () => `targets[${i}]`, targets[i]);
  }
  const rows = drawRows(inputs.length, MOST_ROWS, createRandom('rows'));
  return {
    columns: tabulate(width, (k) => Float64Array.from(rows, (i) => inputs[i][k])),
    targets: Float64Array.from(rows, (i) => targets[i]),
  };
}

/** At most `count` random rows. */
export function sampleOf(table: Table, count: number, random: Random): Table {
  if (table.targets.length <= count) return table;
  const rows = drawRows(table.targets.length, count, random);
  const taken = (column: Float64Array): Float64Array => Float64Array.from(rows, (i) => column[i]);
  return { columns: table.columns.map(taken), targets: taken(table.targets) };
}

/** Writes a column less its mean and at length 1. The `scale` is 0 if it is constant or not finite. */
export function standardize(
  column: Float64Array,
  into: Float64Array,
): { mean: number; scale: number } {
  const { length } = column;
  let sum = 0;
  for (let i = 0; i < length; i++) sum += column[i];
  const mean = sum / length;
  let squares = 0;
  for (let i = 0; i < length; i++) squares += (column[i] - mean) * (column[i] - mean);
  // A smaller spread than this is rounding.
  const scale =
    squares > 1e-24 * length * mean * mean && squares < Infinity ? Math.sqrt(squares) : 0;
  const factor = scale && 1 / scale;
  for (let i = 0; i < length; i++) into[i] = (column[i] - mean) * factor;
  return { mean, scale };
}
