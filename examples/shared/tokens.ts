import { boundedText, checkHeap, HEAP_BYTES } from './file-limits';
import { checkLimit, failAt, parseNumber, quote, unmetRule, type Bounds } from './input-error';

export interface TokenOptions {
  /** What to ignore, within a line: `/#.*$/` for trailing comments, `/^c\b.*$/` for DIMACS. */
  readonly comment?: RegExp;
}

/** A cursor over words separated by white space. `what` names the expected value in errors. */
export class Tokens {
  readonly #words = /\S+/g;
  #next: RegExpExecArray | null;
  #nextLine: number;
  #end = 0;

  constructor(
    /** The whole text, without comments. */
    readonly text: string,
    /** The line of the word read last. */
    public line: number,
    private readonly unit: 'file' | 'line',
  ) {
    this.#nextLine = line;
    this.#next = this.#scan();
  }

  get done(): boolean {
    return !this.#next;
  }

  /** The next word, without moving past it. */
  peek(): string | undefined {
    return this.#next?.[0];
  }

  word(what: string): string {
    if (!this.#next) this.fail(`the ${this.unit} ends where ${what} should be`);
    const [word] = this.#next;
    this.line = this.#nextLine;
    this.#next = this.#scan();
    return word;
  }

  number(what: string, bounds?: Bounds): number {
    return this.#read(what, false, bounds);
  }

  integer(what: string, bounds?: Bounds): number {
    return this.#read(what, true, bounds);
  }

  /** A size in a header: a whole number from `min` up to the reader's stated `limit`. */
  count(what: string, limit: number, min = 1): number {
    const count = this.integer(what, { min });
    checkLimit(this.line, what, count, limit);
    return count;
  }

  /** The next `count` numbers. Memory grows with what is there, not with `count`. */
  numbers(count: number, what: string, bounds?: Bounds): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(this.number(what, bounds));
    return values;
  }

  integers(count: number, what: string, bounds?: Bounds): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(this.integer(what, bounds));
    return values;
  }

  /** Refuses anything left over, which usually means that a header's count is too small. */
  end(after = 'the last expected value'): void {
    if (this.#next) failAt(this.#nextLine, `unexpected ${quote(this.#next[0])} after ${after}`);
  }

  fail(message: string): never {
    failAt(this.line, message);
  }

  #read(what: string, whole: boolean, bounds?: Bounds): number {
    const word = this.word(what);
    const value = parseNumber(word);
    const rule = unmetRule(value, whole, bounds);
    if (!rule) return value;
    const hint = /\d,/.test(word) ? '; separate values by spaces, and use a decimal point' : '';
    this.fail(`${what} must be ${rule}, got ${quote(word)}${hint}`);
  }

  #scan(): RegExpExecArray | null {
    const match = this.#words.exec(this.text);
    if (!match) return null;
    for (let i = this.#end; i < match.index; i++) if (this.text[i] === '\n') this.#nextLine++;
    this.#end = this.#words.lastIndex;
    return match;
  }
}

function cleanLines(source: string | Uint8Array, { comment }: TokenOptions): string[] {
  const lines = boundedText(source).split('\n');
  const cleaned = lines.map((line) => (comment ? line.trim().replace(comment, '') : line).trim());
  if (cleaned.every((line) => !line)) throw new Error('the file holds no data');
  return cleaned;
}

/** A file as one stream of words, for formats whose rows may wrap anywhere. */
export function readTokens(source: string | Uint8Array, options: TokenOptions = {}): Tokens {
  return new Tokens(cleanLines(source, options).join('\n'), 1, 'file');
}

/** A cursor for each line that is not blank, for formats with one record a line. */
export function readLines(source: string | Uint8Array, options: TokenOptions = {}): Tokens[] {
  const lines = cleanLines(source, options);
  checkHeap(lines.length * HEAP_BYTES.row);
  return lines.flatMap((text, index) => (text ? [new Tokens(text, index + 1, 'line')] : []));
}
