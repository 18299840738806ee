/* A formula as JavaScript and as LaTeX. The JavaScript keeps the tree's order of operations, and so its rounding. */
import { refuse } from '../../core/check';
import { tabulate } from '../../util/arrays';
import type { Language } from '../tree/language';
import { foldTree } from '../tree/shape';
import type { Nodes } from '../tree/tree';
import { columnOf, variableAt, type Operation } from './space';

/** Text, and how tightly it holds together. */
interface Phrase {
  readonly text: string;
  readonly precedence: number;
}

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

interface Notation {
  readonly number: (value: number) => Phrase;
  readonly variable: (name: string) => string;
  readonly bracket: (text: string) => string;
  readonly call: (
    operation: Operation,
    a: Phrase,
    b: Phrase,
    held: (part: Phrase, precedence: number) => string,
  ) => Phrase;
}

const javascript: Notation = {
  number: (value) => ({ text: `${value}`, precedence: value < 0 ? PRODUCT : ATOM }),
  variable: (name) => name,
  bracket: (text) => `(${text})`,
  call(operation, a, b, held) {
    if (operation === 'square' || operation === 'power')
      return { text: `${held(a, ATOM)} ** ${b ? held(b, ATOM) : 2}`, precedence: POWER };
    if (operation === 'multiply' || operation === 'divide')
      return {
        text: `${held(a, PRODUCT)} ${operation === 'divide' ? '/' : '*'} ${held(b, POWER)}`,
        precedence: PRODUCT,
      };
    return { text: `Math.${operation}(${a.text})`, precedence: ATOM };
  },
};

const latex: Notation = {
  number(value) {
    const [digits, exponent] = `${value}`.split('e');
    const text = exponent ? `${digits} \\cdot 10^{${+exponent}}` : digits;
    return { text, precedence: value < 0 || exponent ? PRODUCT : ATOM };
  },
  variable(name) {
    const [, letter, index = ''] = /^([a-z])_?(\d+)?$/i.exec(name) ?? [];
    if (letter) return index ? `${letter}_{${index}}` : letter;
    return `\\mathit{${name.replace(/[_$]/g, '\\$&')}}`;
  },
  bracket: (text) => `\\left(${text}\\right)`,
  call(operation, a, b, held) {
    if (operation === 'square' || operation === 'power')
      return { text: `${held(a, ATOM)}^{${b?.text ?? 2}}`, precedence: POWER };
    if (operation === 'divide') return { text: `\\frac{${a.text}}{${b.text}}`, precedence: POWER };
    if (operation === 'multiply')
      return {
        text: `${held(a, PRODUCT)} \\cdot ${held(b, b.text.startsWith('-') ? ATOM : PRODUCT)}`,
        precedence: PRODUCT,
      };
    if (operation === 'sqrt') return { text: `\\sqrt{${a.text}}`, precedence: POWER };
    return {
      text: `\\${operation === 'log' ? 'ln' : operation}${latex.bracket(a.text)}`,
      precedence: POWER,
    };
  },
};

function write(
  notation: Notation,
  language: Language,
  tree: Nodes,
  names: readonly string[],
): string {
  const held = ({ text, precedence }: Phrase, least: number): string =>
    precedence < least ? notation.bracket(text) : text;
  return foldTree<Phrase>(language, tree, (node, [a, b]) => {
    if (typeof node === 'number') return notation.number(node);
    if (!a) return { text: notation.variable(names[columnOf(node as string)]), precedence: ATOM };
    if (node !== 'add' && node !== 'subtract') return notation.call(node as Operation, a, b, held);
    const second = held(b, PRODUCT);
    const isNegated = second.startsWith('-');
    return {
      text: `${a.text} ${isNegated === (node === 'add') ? '-' : '+'} ${second.slice(+isNegated)}`,
      precedence: SUM,
    };
  }).text;
}

export const toJavaScript = (language: Language, tree: Nodes, names: readonly string[]): string =>
  write(javascript, language, tree, names);

export const toLatex = (language: Language, tree: Nodes, names: readonly string[]): string =>
  write(latex, language, tree, names);

const RESERVED =
  'Math NaN Infinity undefined arguments eval await break case catch class const continue debugger default delete ' +
  'do else enum export extends false finally for function if implements import in instanceof interface let new null ' +
  'package private protected public return static super switch this throw true try typeof var void while with yield';

/** The columns' names as distinct JavaScript identifiers. */
export function identifiersFor(
  caller: string,
  names: readonly string[] | undefined,
  count: number,
): string[] {
  if (names === undefined) return tabulate(count, variableAt);
  if (
    !Array.isArray(names) ||
    names.length !== count ||
    Array.from(names).some((name) => typeof name !== 'string')
  )
    refuse(caller, 'names', `an array of ${count} strings, one for each column`, names);
  const taken = new Set(RESERVED.split(' '));
  return names.map((name: string, k) => {
    let word = name.match(/\p{ID_Continue}+/gu)?.join('_') ?? variableAt(k);
    if (!/^[\p{ID_Start}_]/u.test(word)) word = `_${word}`;
    while (taken.has(word)) word += '_';
    taken.add(word);
    return word;
  });
}
