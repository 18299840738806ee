import { refuse } from '../../core/check';
import { checkLimit } from '../../core/limits';
import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { createRandom } from '../../random/create-random';
import { indices } from '../../util/arrays';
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
/** About so many numbers are checked between two pauses. */
const VALUES_PER_PAUSE = 20_000;
/** A column whose variance is below this share of its squared mean is constant but for rounding. */
const CONSTANT = 1e-24;

const isValue = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= LARGEST;

const refuseValue = (caller: string, name: string, value: unknown): never =>
  refuse(caller, name, `a finite number within ±${LARGEST} (drop or fill in the row)`, value);

export function checkRow(caller: string, name: string, row: unknown, width: number): void {
  if (!isList(row) || row.length !== width)
    refuse(caller, name, `an array of ${width} numbers`, row);
}

const drawRows = (rows: number, count: number, random: Random): number[] =>
  rows > count ? random.sample(rows, count) : indices(rows);

function checkValues(caller: string, row: ArrayLike<number>, i: number, width: number): void {
  if (!isList(row) || row.length !== width) checkRow(caller, `inputs[${i}]`, row, width);
  for (let k = 0; k < width; k++)
    if (!isValue(row[k])) refuseValue(caller, `inputs[${i}][${k}]`, row[k]);
}

function gather(rows: readonly number[], valueAt: (row: number) => number): Float64Array {
  const column = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) column[i] = valueAt(rows[i]);
  return column;
}

export function* readTable(
  caller: string,
  inputs: readonly ArrayLike<number>[],
  targets: ArrayLike<number>,
): Pausing<Table> {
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
  const rowsPerPause = Math.ceil(VALUES_PER_PAUSE / width);
  for (let i = 0; i < inputs.length; i++) {
    checkValues(caller, inputs[i], i, width);
    if (!isValue(targets[i])) refuseValue(caller, `targets[${i}]`, targets[i]);
    if (i % rowsPerPause === 0) yield PAUSE;
  }
  const rows = drawRows(inputs.length, MOST_ROWS, createRandom('rows'));
  const columns: Float64Array[] = [];
  for (let k = 0; k < width; k++) {
    yield PAUSE;
    columns.push(gather(rows, (i) => inputs[i][k]));
  }
  return { columns, targets: gather(rows, (i) => targets[i]) };
}

/** At most `count` random rows. */
export function* sampleOf(table: Table, count: number, random: Random): Pausing<Table> {
  if (table.targets.length <= count) return table;
  const rows = drawRows(table.targets.length, count, random);
  const columns: Float64Array[] = [];
  for (const column of table.columns) {
    columns.push(gather(rows, (i) => column[i]));
    yield PAUSE;
  }
  return { columns, targets: gather(rows, (i) => table.targets[i]) };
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
  const scale =
    squares > CONSTANT * length * mean * mean && squares < Infinity ? Math.sqrt(squares) : 0;
  const factor = scale && 1 / scale;
  for (let i = 0; i < length; i++) into[i] = (column[i] - mean) * factor;
  return { mean, scale };
}
