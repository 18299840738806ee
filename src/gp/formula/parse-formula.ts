/* Reads the JavaScript that `toJavaScript` writes, by recursive descent. No text is ever run. */
import { show } from '../../core/check';
import { asTree, type Nodes, type Tree } from '../tree/tree';
import { UNARY, variableAt } from './space';

interface Token {
  /** Empty at the end of the text. */
  readonly text: string;
  readonly at: number;
}

/** Throws an error that says what is wrong with the text. */
type Fail = (flaw: string) => never;

/** A number, a name that may have dots, `**`, or any other character. */
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{ID_Start}_][\p{ID_Continue}.]*|\*\*|\S/gu;
/** Several times what the longest formula takes. With {@link MOST_DEPTH}, it keeps a text from overflowing the stack. */
const MOST_TOKENS = 2000;
const MOST_DEPTH = 200;
/** An error lists at most so many columns. */
const NAMES_SHOWN = 8;

const isNumber = (text: string): boolean => /^\.?\d/.test(text);
const isName = (text: string): boolean => /^[\p{ID_Start}_]/u.test(text);

function tokensOf(text: string, fail: Fail): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    if (tokens.length === MOST_TOKENS) fail(`it has over ${MOST_TOKENS} numbers, names and signs`);
    tokens.push({ text: match[0], at: match.index });
  }
  return [...tokens, { text: '', at: text.length }];
}

class Parser {
  #next = 0;
  #depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly names: readonly string[],
    private readonly fail: Fail,
  ) {}

  #peek(): string {
    return this.tokens[this.#next].text;
  }

  #take(text: string): boolean {
    if (this.#peek() !== text) return false;
    this.#next++;
    return true;
  }

  /** Fails at the next token. */
  #refuse(flaw: string): never {
    const { text, at } = this.tokens[this.#next];
    return this.fail(`${text ? `${show(text)} at character ${at + 1}` : 'its end'} ${flaw}`);
  }

  #expect(text: string, wanted: string): void {
    if (this.#peek() === '^') this.#refuse('is no operator (write ** for a power)');
    if (!this.#take(text)) this.#refuse(`stands where ${wanted} should`);
  }

  whole(): Nodes {
    const tree = this.#sum();
    this.#expect('', 'an operator');
    return tree;
  }

  #sum(): Nodes {
    for (let tree = this.#product(); ;) {
      if (this.#take('+')) tree = ['add', ...tree, ...this.#product()];
      else if (this.#take('-')) tree = ['subtract', ...tree, ...this.#product()];
      else return tree;
    }
  }

  #product(): Nodes {
    for (let tree = this.#factor(); ;) {
      if (this.#take('*')) tree = ['multiply', ...tree, ...this.#factor()];
      else if (this.#take('/')) tree = ['divide', ...tree, ...this.#factor()];
      else return tree;
    }
  }

  #factor(): Nodes {
    const isSigned = this.#peek() === '-';
    const base = this.#signed();
    // JavaScript refuses this too, as readers disagree on what it means.
    if (isSigned && this.#peek() === '**')
      this.#refuse('needs brackets, as in -(a ** 2) or (-a) ** 2');
    if (!this.#take('**')) return base;
    const exponent = this.#factor();
    return exponent[0] === 2 ? ['square', ...base] : ['power', ...base, ...exponent];
  }

  #signed(): Nodes {
    if (!this.#take('-')) return this.#atom();
    const tree = this.#signed();
    return typeof tree[0] === 'number' ? [-tree[0]] : ['multiply', -1, ...tree];
  }

  #bracketed(): Nodes {
    if (this.#depth++ === MOST_DEPTH) this.#refuse(`is inside ${MOST_DEPTH} brackets`);
    this.#expect('(', '"("');
    const tree = this.#sum();
    this.#depth--;
    this.#expect(')', 'an operator or ")"');
    return tree;
  }

  #atom(): Nodes {
    const text = this.#peek();
    if (text === '(') return this.#bracketed();
    const call = UNARY.find((name) => name !== 'square' && text === `Math.${name}`);
    const leaf = call ? undefined : this.#leaf(text);
    this.#next++;
    return leaf ?? [call as string, ...this.#bracketed()];
  }

  #leaf(text: string): Nodes {
    const { names } = this;
    if (isNumber(text)) return Number.isFinite(+text) ? [+text] : this.#refuse('is too large');
    if (text === 'Math.PI') return [Math.PI];
    if (names.includes(text)) return [variableAt(names.indexOf(text))];
    if (!isName(text)) this.#refuse('stands where a number, a name or "(" should');
    if (this.tokens[this.#next + 1].text === '(') {
      const functions = UNARY.filter((name) => name !== 'square').map((name) => `Math.${name}`);
      this.#refuse(`is none of the functions ${functions.join(', ')}`);
    }
    const more = names.length > NAMES_SHOWN ? ' …' : '';
    return this.#refuse(`is none of the columns ${names.slice(0, NAMES_SHOWN).join(', ')}${more}`);
  }
}

/** The tree that computes what the text does as JavaScript. `names` are the columns' identifiers. */
export function parseFormula(text: string, names: readonly string[], fail: Fail): Tree {
  return asTree(new Parser(tokensOf(text, fail), names, fail).whole());
}
