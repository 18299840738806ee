import { show } from '../../core/check';
import { decodeText } from '../../util/decode-text';
import { MAX_MAGNITUDE } from '../instance';

export interface Line {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
}

/** A keyword with its value in `text`, or a section with its `rows`. */
export interface Entry extends Line {
  readonly key: string;
  readonly rows: Line[];
}

/** A TSPLIB file cut into its entries, none of them yet interpreted. */
export interface TsplibDocument {
  readonly entries: ReadonlyMap<string, Entry>;
  /** The entry, or an error saying that the file lacks it. */
  readonly need: (key: string) => Entry;
  readonly fail: (at: Line, problem: string) => never;
  readonly numbersOf: (row: Line) => number[];
}

/** The keywords that are recognised even without their colon. */
const KEYWORD = /^(NAME|TYPE|COMMENT|DIMENSION|CAPACITY|\w+_(TYPE|FORMAT|SECTION))$/;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const isSection = (key: string): boolean => key.endsWith('_SECTION');

/** The first word of a value, in capitals: `TYPE: TSP (a remark)` is a TSP. */
export const wordOf = ({ text }: Line): string => text.split(/\s/, 1)[0].toUpperCase();

/** The line where a section stops. */
export const endOf = (section: Entry): Line => section.rows.at(-1) ?? section;

/** The lines that are not blank, one at a time, so that a fault is found before all are stored. */
function* linesOf(whole: string): Generator<Line> {
  for (let line = 1, start = 0; start < whole.length; line++) {
    const end = whole.indexOf('\n', start) + 1 || whole.length;
    const text = whole.slice(start, end).trim();
    if (text) yield { line, text };
    start = end;
  }
}

/** A generous bound on a section's rows. Smaller surpluses get exact errors later. */
function rowLimit(key: string, dimension: number): number {
  const cities = Math.min(dimension || Infinity, MAX_CITIES);
  return 1000 + (key === 'EDGE_WEIGHT_SECTION' ? cities ** 2 : 2 * cities);
}

/** The lines of a file, and the means to read them and to refuse them. */
export function openLines(
  caller: string,
  source: string | Uint8Array | ArrayBuffer,
): Pick<TsplibDocument, 'fail' | 'numbersOf'> & { readonly lines: Generator<Line> } {
  function fail({ line }: Line, problem: string): never {
    throw new SyntaxError(`${caller}: line ${line}: ${problem}`);
  }

  function toNumber(word: string, row: Line): number {
    if (!NUMBER.test(word)) {
      const hint = /\d,/.test(word) ? '; separate numbers by spaces, and use a decimal point' : '';
      fail(row, `expected a number, got ${show(word)}${hint}`);
    }
    const value = Number(word);
    return Math.abs(value) > MAX_MAGNITUDE ? fail(row, `${show(word)} is beyond ±1e150`) : value;
  }

  return {
    // Ctrl-Z ends old DOS files.
    lines: linesOf(decodeText(source).replaceAll('\x1a', '')),
    fail,
    numbersOf: (row) => row.text.split(/\s+/).map((word) => toNumber(word, row)),
  };
}

export function readDocument(
  caller: string,
  source: string | Uint8Array | ArrayBuffer,
): TsplibDocument {
  const { lines, numbersOf, ...reader } = openLines(caller, source);
  const fail: TsplibDocument['fail'] = reader.fail;
  const entries = new Map<string, Entry>();
  let section: Entry | undefined;
  let mostRows = 0;
  let last: Line = { line: 1, text: '' };
  for (last of lines) {
    const { text } = last;
    const [, name = '', colon, value] = /^([a-z]\w*)\s*(:?)\s*(.*)$/is.exec(text) ?? [];
    const key = name.toUpperCase();
    if (key === 'EOF') break;
    if (!colon && !KEYWORD.test(key)) {
      if (!section) fail(last, `expected "KEYWORD : value" or a section, got ${show(text)}`);
      if (section.rows.push(last) > mostRows)
        fail(last, `${section.key} has far more rows than DIMENSION allows`);
      continue;
    }
    const earlier = entries.get(key);
    if (earlier && key !== 'COMMENT' && (isSection(key) || earlier.text !== value)) {
      fail(last, `${key} was already given on line ${earlier.line}`);
    }
    const entry: Entry = { key, line: last.line, text: value, rows: [] };
    entries.set(key, entry);
    section = isSection(key) ? entry : undefined;
    mostRows = rowLimit(key, Number(entries.get('DIMENSION')?.text));
    if (section && value) section.rows.push({ line: last.line, text: value });
  }

  return {
    entries,
    fail,
    need: (key) => entries.get(key) ?? fail(last, `the file ends without ${key}`),
    numbersOf,
  };
}

export const MAX_CITIES = 2_000_000;

export function readDimension({ need, fail }: TsplibDocument, limit: number): number {
  const entry = need('DIMENSION');
  const dimension = NUMBER.test(entry.text) ? Number(entry.text) : NaN;
  if (!Number.isInteger(dimension) || dimension < 1 || dimension > limit) {
    fail(entry, `DIMENSION must be a whole number from 1 to ${limit}, got ${show(entry.text)}`);
  }
  return dimension;
}
