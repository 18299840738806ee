import { decodeText } from 'allele';
import { CsvError, parse } from 'csv-parse/sync';
import { failAt } from './input-error';

/** A row that is not blank. Its cells are trimmed, and empty ones at the end are dropped. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
  /** The number of cells as written, empty ones included. */
  readonly written: number;
}

export const MAX_CSV_MEGABYTES = 32;

/** How many rows are searched for the delimiter and the header. */
export const SAMPLE_ROWS = 30;

/** The comma is late, because `1,5;2,5` splits evenly on it too. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];

const tidy = (cell: string): string =>
  cell
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim();

function split(text: string, delimiter: string, limit = Infinity): CsvRecord[] {
  const records: CsvRecord[] = [];
  try {
    parse(delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ /gm, '') : text, {
      delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      to: limit < Infinity ? limit : undefined,
      on_record(record, { lines }) {
        const cells = record.map(tidy);
        while (cells.at(-1) === '') cells.pop();
        if (cells.length) records.push({ line: lines, cells, written: record.length });
        return cells.length && limit < Infinity ? record : null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // A sample may be split on the wrong delimiter, so only a full reading reports faults.
    if (limit < Infinity) return records;
    if (error.code !== 'CSV_QUOTE_NOT_CLOSED') {
      failAt(Number(error.lines), 'a quote closes in mid-cell; quote the whole cell');
    }
    failAt((records.at(-1)?.line ?? 0) + 1, 'a quote is never closed');
  }
  return records;
}

/** The delimiter that reveals a header, or else the first that splits most of the rows. */
function detectDelimiter(text: string, isHeader: (record: CsvRecord) => boolean): string {
  const samples = DELIMITERS.map((delimiter) => split(text, delimiter, SAMPLE_ROWS));
  const splits = ({ cells }: CsvRecord): boolean => cells.length > 1;
  const tests = [
    (rows: CsvRecord[]) => rows.some((row) => splits(row) && isHeader(row)),
    (rows: CsvRecord[]) => 2 * rows.filter(splits).length > rows.length,
    (rows: CsvRecord[]) => rows.slice(-1).some(splits),
  ];
  const found = tests.map((test) => samples.findIndex(test)).find((index) => index >= 0);
  return found === undefined ? ',' : DELIMITERS[found];
}

/** Decodes a file, finds its delimiter and splits it into rows. */
export function readRecords(
  source: string | Uint8Array,
  isHeader: (record: CsvRecord) => boolean,
): { records: CsvRecord[]; delimiter: string } {
  if (source.length > MAX_CSV_MEGABYTES * 2 ** 20) {
    throw new Error(`the file is larger than ${MAX_CSV_MEGABYTES} MB, the limit for CSV`);
  }
  const whole = decodeText(source).replaceAll('\x1a', '');
  const declared = /^"?sep=(.)"?.*/i.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? detectDelimiter(text, isHeader);
  const records = split(text, delimiter);
  if (!records.length) throw new Error('the file holds no data');
  return { records, delimiter };
}
