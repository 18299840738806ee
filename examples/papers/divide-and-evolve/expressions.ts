import { decodeText } from 'allele';
import { checkLimit, failAt, quote } from '../../shared/input-error';

const MAX_BYTES = 5_000_000;
const MAX_DEPTH = 50;

/** A word in lower case, or a bracketed list, whose `word` is empty. */
export interface Expression {
  readonly line: number;
  readonly word: string;
  readonly items: Expression[];
}

/** The first word of a list. */
export const headOf = (list: Expression | undefined): string => list?.items[0]?.word ?? '';

export function textOf({ word, items }: Expression): string {
  return word || `(${items.map(textOf).join(' ')})`;
}

export function unexpected(found: Expression, expected: string): never {
  failAt(found.line, `expected ${expected}, got ${quote(textOf(found))}`);
}

/** The top-level expressions of a PDDL file. */
export function readExpressions(source: string | Uint8Array): Expression[] {
  checkLimit(1, 'the size of the file', source.length, MAX_BYTES);
  const open: Expression[] = [{ line: 1, word: '', items: [] }];
  const lines = decodeText(source).replaceAll('\x1a', '').toLowerCase().split('\n');
  lines.forEach((text, index) => {
    const line = index + 1;
    for (const word of text.split(';', 1)[0].match(/[()]|[^\s()]+/g) ?? []) {
      if (word === ')') {
        if (open.length === 1) failAt(line, 'this ")" closes nothing');
        open.pop();
        continue;
      }
      if (/\p{Cc}/u.test(word)) failAt(line, `${quote(word)} holds a control character`);
      const item = { line, word: word === '(' ? '' : word, items: [] };
      open[open.length - 1].items.push(item);
      if (word === '(') checkLimit(line, 'the depth of brackets', open.push(item) - 1, MAX_DEPTH);
    }
  });
  if (open.length > 1) failAt(open[open.length - 1].line, 'this "(" is never closed');
  if (!open[0].items.length) throw new Error('the file holds no data');
  return open[0].items;
}

/** The parts of nested `and` lists. */
export function conjuncts(formula: Expression | undefined): Expression[] {
  if (!formula || (!formula.word && !formula.items.length)) return [];
  return headOf(formula) === 'and' ? formula.items.slice(1).flatMap(conjuncts) : [formula];
}

export interface Typed {
  readonly line: number;
  readonly name: string;
  /** Any one of them. */
  readonly types: readonly string[];
}

/** Reads `a b - type c - (either one other) d`. */
export function typedList(items: readonly Expression[]): Typed[] {
  const list: Typed[] = [];
  let untyped = 0;
  for (let i = 0; i < items.length; i++) {
    const { word, line } = items[i];
    if (!word) unexpected(items[i], 'a name');
    if (word !== '-') {
      list.push({ line, name: word, types: ['object'] });
      continue;
    }
    const type = items[++i] ?? failAt(line, 'a type must follow "-"');
    if (!type.word && headOf(type) !== 'either') unexpected(type, 'a type');
    const types = type.word ? [type.word] : type.items.slice(1).map(textOf);
    for (; untyped < list.length; untyped++) list[untyped] = { ...list[untyped], types };
  }
  return list;
}
