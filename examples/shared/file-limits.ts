// The sizes that every reader checks before it parses, so that no file can exhaust the memory.
import { getHeapStatistics } from 'node:v8';
import { decodeText } from 'allele';
import { checkLimit } from './input-error';

export const MAX_CSV_MEGABYTES = 32;
const MAX_TEXT_MEGABYTES = 64;
const MAX_LINES = 1_000_100;
const MAX_LINE_LENGTH = 1_000_000;
const MAX_COLUMNS = 10_000;
const MAX_CELLS = 4_100_000;
/** Whatever the delimiter turns out to be. */
const CELL_BREAK = /[\t;|,]|(?<=\d) +(?=[\d+-])/g;

/** About how many bytes of heap each part of a file takes while it is read, as measured on Node 20. */
export const HEAP_BYTES = { line: 120, row: 400, cell: 45, container: 150, value: 20 };
/** The part of V8's limit that is for new objects, and cannot hold a file's contents. */
const YOUNG_HEAP_MEGABYTES = 48;
/** The share of the heap that is left to the program and the file's text. */
const RESERVED_SHARE = 1 / 8;

/** Refuses a file that is within the limits of its format, but would exhaust this process's heap. */
export function checkHeap(bytes: number): void {
  const limit = getHeapStatistics().heap_size_limit;
  const megabytes = Math.ceil(bytes / 2 ** 20);
  const most = Math.round(limit / 2 ** 20) - YOUNG_HEAP_MEGABYTES;
  if (megabytes <= (1 - RESERVED_SHARE) * most) return;
  throw new Error(
    `reading it takes about ${megabytes} MB, too much for a heap of ${most} MB; raise that with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}`,
  );
}

/** Decodes a file, unless it is too large or has too many lines. */
export function boundedText(
  source: string | Uint8Array,
  { megabytes = MAX_TEXT_MEGABYTES, lines = MAX_LINES } = {},
): string {
  if (source.length > megabytes * 2 ** 20) {
    throw new Error(`the file is over ${megabytes} MB, the limit for its format`);
  }
  // Ctrl-Z ends old DOS files.
  const text = decodeText(source).replaceAll('\x1a', '');
  let line = 1;
  for (let start = 0; start < text.length; line++) {
    checkLimit(line, 'the number of lines', line, lines);
    start = text.indexOf('\n', start) + 1 || text.length;
  }
  checkHeap(line * HEAP_BYTES.line);
  return text;
}

/** Refuses JSON that is too large to read, without parsing it. */
export function checkJsonSize(text: string): void {
  let [containers, values, isQuoted] = [0, 1, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) i += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === '[' || character === '{') containers++;
  }
  checkHeap(containers * HEAP_BYTES.container + values * HEAP_BYTES.value);
}

/** Refuses a table that is too large to read, without splitting it. */
export function checkTableSize(text: string): void {
  let [line, cells] = [1, 0];
  for (let start = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    checkLimit(line, 'the number of lines', line, MAX_LINES);
    checkLimit(line, 'the length of the line', end - 1 - start, MAX_LINE_LENGTH);
    const columns = 1 + (text.slice(start, end).match(CELL_BREAK)?.length ?? 0);
    checkLimit(line, 'the number of columns', columns, MAX_COLUMNS);
    checkLimit(line, 'the number of cells so far', (cells += columns), MAX_CELLS);
    start = end;
  }
  checkHeap(line * HEAP_BYTES.row + cells * HEAP_BYTES.cell);
}
