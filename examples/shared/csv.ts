import { isNumeric, numberReader } from './csv-number';
import { readRecords, SAMPLE_ROWS, type CsvRecord } from './csv-records';
import { CsvRow, type Layout } from './csv-row';
import { checkLimit, failAt, quote } from './input-error';

export { isNumeric, type CsvRow };

export interface CsvFormat<K extends string> {
  /** Each column's key, with the other names that a header may give it, the likeliest first. */
  readonly columns: Readonly<Record<K, readonly string[]>>;
  /** The columns that a file may lack. */
  readonly optional?: readonly NoInfer<K>[];
  /** Allows a file without a header: its columns, given its first row, which holds a number. */
  readonly headerless?: (cells: readonly string[]) => readonly NoInfer<K>[] | undefined;
  /** Default: 1,000,000. */
  readonly maxRows?: number;
}

export interface CsvTable<K extends string> {
  /** The header as typed; empty if there is none. */
  readonly header: readonly string[];
  /** The keys of the columns that the file has. */
  readonly columns: readonly K[];
  /** The positions of the named columns that the format does not know. */
  readonly others: readonly number[];
  /** At least one. */
  readonly rows: readonly CsvRow<K>[];
}

const MAX_ROWS = 1_000_000;

/** Case, accents, punctuation and a unit in brackets do not matter in a header. */
const simplify = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[([][^()[\]]*[)\]]|[^\p{L}\p{N}]/gu, '');

const holdsNumber = ({ cells }: CsvRecord): boolean => cells.some(isNumeric);
const shapeOf = ({ cells }: CsvRecord): string => cells.map(isNumeric).join();

function isTotal(record: CsvRecord): boolean {
  const words = record.cells.filter((cell) => cell && !isNumeric(cell));
  return holdsNumber(record) && /^((grand|sub)?totals?|sum)$/.test(simplify(words.join('')));
}

function locate<K extends string>({ columns }: CsvFormat<K>, row: CsvRecord): Map<K, number> {
  const names = row.cells.map(simplify);
  const positions = new Map<K, number>();
  for (const key in columns) {
    const name = [key, ...columns[key]].map(simplify).find((name) => names.includes(name));
    if (name) positions.set(key, names.indexOf(name));
  }
  return positions;
}

/** A title is words without numbers: one cell, or more if a blank line sets them apart. */
function countTitles(records: readonly CsvRecord[]): number {
  const first = records.findIndex((record, i) => {
    const words = !holdsNumber(record) && /\p{L}/u.test(record.cells[0]);
    const next = records.at(i + 1);
    const apart = next && next.line > record.line + 1 && next.cells.length > record.cells.length;
    return !(words && (record.cells.length === 1 || apart || record.cells[0].startsWith('#')));
  });
  return Math.max(first, 0);
}

function checkHeader(records: readonly CsvRecord[], at: number, used: Iterable<number>): void {
  const { line, cells } = records[at];
  if (at + 1 === records.length) failAt(line, 'no rows follow the header');
  const names = cells.map(simplify);
  for (const position of used) {
    if (names.lastIndexOf(names[position]) !== position) {
      failAt(line, `two columns are named ${quote(cells[position])}; rename one`);
    }
  }
  const data = shapeOf(records[at + 1]);
  const stray = records.slice(0, at).find((row) => holdsNumber(row) && shapeOf(row) === data);
  if (stray) failAt(stray.line, `this row is above the header on line ${line}; move it below`);
}

/** A surplus cell is most often half of a number or name with an unquoted delimiter in it. */
function checkWidths(first: CsvRecord, rows: readonly CsvRecord[], hasOthers: boolean): void {
  const width = first.cells.length;
  // The surplus can also hide in a column that is never read.
  const even = hasOthers && rows.some((row) => row.written === first.written);
  for (const { line, cells, written } of rows) {
    if (cells.length > width || (even && written > first.written && cells.length === width)) {
      const counts = `${written} cells, but line ${first.line} has ${width}`;
      failAt(line, `${counts}; put quotes round a value that contains the delimiter`);
    }
  }
}

/**
 * Reads a table with named columns from a CSV file, as people and spreadsheets save it. Titles
 * above the header, blank rows and unknown columns are passed over.
 */
export function readCsv<K extends string>(
  source: string | Uint8Array,
  format: CsvFormat<K>,
): CsvTable<K> {
  const { optional = [], maxRows = MAX_ROWS } = format;
  const required = (Object.keys(format.columns) as K[]).filter((key) => !optional.includes(key));
  const isHeader = (record: CsvRecord): boolean => {
    const found = locate(format, record);
    return found.size > 0 && required.every((key) => found.has(key));
  };
  const { records, delimiter } = readRecords(source, isHeader);
  const at = records.slice(0, SAMPLE_ROWS).findIndex(isHeader);
  const data = records.slice(at < 0 ? countTitles(records) : at + 1);
  const first = at < 0 ? data[0] : records[at];
  const positions = at < 0 ? assumeColumns(format, required, first) : locate(format, first);
  const used = [...positions.values()];
  if (at >= 0) checkHeader(records, at, used);

  const header = at < 0 ? [] : first.cells;
  const others = [...header.keys()].filter((i) => header[i] && !used.includes(i));
  checkWidths(first, data, others.length > 0);
  const rows = toRows(data, { header, positions }, delimiter, maxRows);
  return { header, columns: [...positions.keys()], others, rows };
}

function assumeColumns<K extends string>(
  format: CsvFormat<K>,
  required: readonly K[],
  first: CsvRecord,
): Map<K, number> {
  const indent = first.cells.findIndex(Boolean);
  const keys = holdsNumber(first) ? format.headerless?.(first.cells.slice(indent)) : undefined;
  if (keys?.length === first.cells.length - indent) {
    return new Map(keys.map((key, i) => [key, indent + i]));
  }
  const got = quote(first.cells.join(', '));
  failAt(first.line, `expected a header with the columns ${required.join(', ')}, got ${got}`);
}

/**
 * Reads a CSV file whose columns are known by position, such as a matrix. Titles and blank rows
 * are passed over; a header, if there is one, is the first row.
 */
export function readCsvRows(source: string | Uint8Array, maxRows = MAX_ROWS): CsvRow[] {
  const { records, delimiter } = readRecords(source, () => false);
  const unnamed = { header: [], positions: new Map<never, number>() };
  return toRows(records.slice(countTitles(records)), unnamed, delimiter, maxRows);
}

function toRows<K extends string>(
  data: readonly CsvRecord[],
  columns: Omit<Layout<K>, 'readNumber'>,
  delimiter: string,
  maxRows: number,
): CsvRow<K>[] {
  const last = data[data.length - 1];
  checkLimit(last.line, 'the number of rows', data.length, maxRows);
  if (isTotal(last)) failAt(last.line, 'this looks like a row of totals; remove or rename it');
  const allCells = data.flatMap(({ cells }) => cells);
  const layout = { ...columns, readNumber: numberReader(allCells, delimiter) };
  return data.map(({ line, cells }) => new CsvRow(line, cells, layout));
}
