import type { Random } from 'allele';
import { isNumeric, readCsvRows, type CsvRow } from '../shared/csv';
import { quote } from '../shared/input-error';

export interface Table {
  readonly names: readonly string[];
  readonly target: string;
  readonly inputs: readonly (readonly number[])[];
  readonly targets: readonly number[];
}

export interface Choices {
  readonly target: string | undefined;
  /** Names, separated by commas. */
  readonly ignore: string | undefined;
}

function columnNamed(header: readonly string[], name: string, flag: string): number {
  const find = (simple: (text: string) => string): number[] =>
    [...header.keys()].filter((k) => simple(header[k]) === simple(name.trim().normalize()));
  const exact = find((text) => text);
  const found = exact.length ? exact : find((text) => text.toLowerCase());
  if (found.length === 1) return found[0];
  const problem = found.length
    ? 'fits several columns; rename one'
    : `is no column; there are ${header.map(quote).join(', ')}`;
  throw new Error(`${flag} ${quote(name)} ${problem}`);
}

function checkWidths(rows: readonly CsvRow[], width: number): void {
  const wide = rows.find(({ cells }) => cells.length > width);
  wide?.fail(
    `${wide.cells.length} cells, but the first row has ${width}; put quotes round a value that contains the delimiter`,
  );
}

/** A table with a header, or without one if its first row is all numbers. */
export function readTable(
  bytes: Uint8Array,
  choices: Choices,
  note: (remark: string) => void,
): Table {
  const all = readCsvRows(bytes);
  const [first] = all;
  const hasHeader = first.cells.some((cell) => cell && !isNumeric(cell));
  const rows = all.slice(+hasHeader);
  if (!rows.length) first.fail('no rows follow the header');
  checkWidths(rows, first.cells.length);
  const header = first.cells.map((cell, k) => (hasHeader && cell) || `x${k}`);
  if (!hasHeader) note(`There is no header, so the columns are ${header[0]} to ${header.at(-1)}.`);
  const target =
    choices.target === undefined
      ? header.length - 1
      : columnNamed(header, choices.target, '--target');
  if (choices.target === undefined)
    note(`The target is the last column, ${quote(header[target])}; --target names another.`);
  const ignored =
    choices.ignore?.split(',').map((name) => columnNamed(header, name, '--ignore')) ?? [];
  const used = [...header.keys()].filter((k) => {
    if (k === target || ignored.includes(k)) return false;
    const hasNumbers = rows.some(({ cells }) => isNumeric(cells[k] ?? ''));
    const isUnnamed = hasHeader && !first.has(k);
    if ((!hasNumbers || isUnnamed) && rows.some((row) => row.has(k)))
      note(
        isUnnamed
          ? `Column ${k + 1} has no name, and is left out.`
          : `${quote(header[k])} holds no numbers, and is left out.`,
      );
    return hasNumbers && !isUnnamed;
  });
  if (!used.length) first.fail('there is no column of numbers beside the target');
  return {
    names: used.map((k) => header[k]),
    target: header[target],
    inputs: rows.map((row) => used.map((k) => row.number(k))),
    targets: rows.map((row) => row.number(target)),
  };
}

/** Swings of pendulums on several planets, timed to within about 0.02 s. The mass does not matter. */
export function pendulums(random: Random): Table {
  const inputs = Array.from({ length: 200 }, () => [
    random.uniform(0.2, 3),
    random.uniform(1.5, 25),
    random.uniform(1, 9),
  ]);
  const targets = inputs.map(
    ([length, gravity]) => 2 * Math.PI * Math.sqrt(length / gravity) + 0.02 * random.normal(),
  );
  return { names: ['length', 'gravity', 'mass'], target: 'period', inputs, targets };
}
