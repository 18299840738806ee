import { show } from '../../core/check';
import { decodeText } from '../../util/decode-text';
import { replaceInPieces } from '../../util/replace-in-pieces';
import { MAX_MAGNITUDE } from '../instance';

export interface Line {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
}

/** A keyword with its value in `text`, or a section with its `rows`. */
export interface Entry extends Line {
  readonly key: string;
  /** Cut from the file's text as they are asked for, so they take no memory before their sizes are checked. */
  readonly rows: Iterable<Line>;
  /** The line where it stops. */
  readonly last: Line;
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
/** Ctrl-Z ends old DOS files. */
const END_OF_FILE = '\x1a';
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Far more than the formats define, which bounds the memory of a file that is all keywords. */
const MOST_KEYWORDS = 1000;
/** The characters that are split into numbers at once. A route through every location fits. */
const LONGEST_ROW = 1_000_000;
/** A longer row of a list that may wrap anywhere is cut into pieces of about this many characters. */
const PIECE_LENGTH = 50_000;

/** A list may be too long by this many numbers and still be read, so that its error can name the very one. */
const SURPLUS = 1000;

export const isSection = (key: string): boolean => key.endsWith('_SECTION');

/** The first word of a value, in capitals: `TYPE: TSP (a remark)` is a TSP. */
export const wordOf = ({ text }: Line): string => text.split(/\s/, 1)[0].toUpperCase();

/** A line, and where the next one starts in the file's text. */
interface PlacedLine extends Line {
  readonly end: number;
}

/** The lines that are not blank, one at a time: from the one after `after`, up to `until`. */
function* linesOf(whole: string, after?: PlacedLine, until?: PlacedLine): Generator<PlacedLine> {
  const stop = until?.end ?? whole.length;
  for (let line = (after?.line ?? 0) + 1, start = after?.end ?? 0; start < stop; line++) {
    const end = whole.indexOf('\n', start) + 1 || whole.length;
    const text = whole.slice(start, end).trim();
    if (text) yield { line, text, end };
    start = end;
  }
}

/** The rows of a section whose numbers may wrap anywhere, with long ones cut between two numbers. */
export function* piecesOf({ rows }: Entry): Generator<Line> {
  const gap = /\s+/g;
  for (const { line, text } of rows) {
    for (let start = 0; start < text.length;) {
      gap.lastIndex = start + PIECE_LENGTH;
      const end = gap.test(text) ? gap.lastIndex : text.length;
      yield { line, text: text.slice(start, end).trimEnd() };
      start = end;
    }
  }
}

/** The numbers of a section that lists at most `most` things and then perhaps -1, and the line of each. */
export function listOf(
  { fail, numbersOf }: TsplibDocument,
  section: Entry,
  most: number,
): { values: number[]; lineOf: (index: number) => Line } {
  const [values, lines]: number[][] = [[], []];
  for (const piece of piecesOf(section)) {
    for (const value of numbersOf(piece)) {
      values.push(value);
      lines.push(piece.line);
    }
    if (values.length > most + SURPLUS)
      fail(piece, `${section.key} has too many numbers; the limit is ${most}`);
  }
  return { values, lineOf: (index) => ({ line: lines[index], text: '' }) };
}

/** The lines of a file, and the means to read them and to refuse them. */
export function openLines(
  caller: string,
  source: string | Uint8Array | ArrayBuffer,
): Pick<TsplibDocument, 'fail' | 'numbersOf'> & {
  readonly whole: string;
  readonly lines: Generator<PlacedLine>;
} {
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

  function numbersOf(row: Line): number[] {
    if (row.text.length > LONGEST_ROW)
      fail(row, `a row must have at most ${LONGEST_ROW} characters, got ${row.text.length}`);
    return row.text.split(/\s+/).map((word) => toNumber(word, row));
  }

  const whole = replaceInPieces(decodeText(source), new RegExp(END_OF_FILE, 'g'), () => '');
  return { whole, lines: linesOf(whole), fail, numbersOf };
}

/** An entry that begins on the line `head`. Its rows reach as far as its `last` is moved. */
function openEntry(
  whole: string,
  head: PlacedLine,
  key: string,
  value: string,
): Entry & { last: PlacedLine } {
  function* rows(): Generator<Line> {
    if (isSection(key) && value) yield { line: head.line, text: value };
    yield* linesOf(whole, head, entry.last);
  }
  const entry = {
    key,
    line: head.line,
    text: value,
    last: head,
    rows: { [Symbol.iterator]: rows },
  };
  return entry;
}

export function readDocument(
  caller: string,
  source: string | Uint8Array | ArrayBuffer,
): TsplibDocument {
  const { whole, lines, numbersOf, ...reader } = openLines(caller, source);
  const fail: TsplibDocument['fail'] = reader.fail;
  const entries = new Map<string, Entry>();
  let section: { last: PlacedLine } | undefined;
  let last: PlacedLine = { line: 1, text: '', end: 0 };
  for (last of lines) {
    const { text } = last;
    const [, name = '', colon, value] = /^([a-z]\w*)\s*(:?)\s*(.*)$/is.exec(text) ?? [];
    const key = name.toUpperCase();
    if (key === 'EOF') break;
    if (!colon && !KEYWORD.test(key)) {
      if (!section) fail(last, `expected "KEYWORD : value" or a section, got ${show(text)}`);
      section.last = last;
      continue;
    }
    const earlier = entries.get(key);
    if (earlier && key !== 'COMMENT' && (isSection(key) || earlier.text !== value)) {
      fail(last, `${key} was already given on line ${earlier.line}`);
    }
    const entry = openEntry(whole, last, key, value);
    if (entries.set(key, entry).size > MOST_KEYWORDS)
      fail(last, `there are more than ${MOST_KEYWORDS} different keywords`);
    section = isSection(key) ? entry : undefined;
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
