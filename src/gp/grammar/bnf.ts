import { show } from '../../core/check';

/** A piece of an alternative: text, or the position of another rule. */
export type Piece = string | number;

export interface Rule {
  readonly name: string;
  readonly line: number;
  readonly alternatives: readonly (readonly Piece[])[];
}

interface Token {
  readonly kind: 'name' | 'text' | 'bar' | 'defines';
  readonly text: string;
  readonly line: number;
}

export function failAt(line: number, problem: string): never {
  throw new SyntaxError(`grammar: line ${line}: ${problem}`);
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' };

function unquoted(quoted: string, line: number): string {
  return quoted
    .slice(1, -1)
    .replace(
      /\\(.)/g,
      (escape, next: string) =>
        ESCAPES[next] ??
        (/["'\\]/.test(next)
          ? next
          : failAt(line, `${escape} is no escape; write \\\\ for a backslash`)),
    );
}

function* tokensOf(text: string, line: number): Generator<Token> {
  const pattern =
    /<[^<>"'|\s][^<>"'|]*>|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|::=|(?:(?!::=)[^\s<>"'|#“”‘’])+|\S/g;
  for (const [token] of text.matchAll(pattern)) {
    if (token === '#') return;
    if (/^["']$/.test(token)) failAt(line, `the quote ${token} is never closed`);
    if (/^[“”‘’]$/.test(token)) failAt(line, `the quote ${token} is curly; use " or '`);
    if (/^[<>]$/.test(token))
      failAt(line, `${token} is not part of a <name>; put it in quotes if it is text`);
    if (token === '|' || token === '::=')
      yield { kind: token === '|' ? 'bar' : 'defines', text: token, line };
    else if (token.startsWith('<')) yield { kind: 'name', text: token, line };
    else yield { kind: 'text', text: /^["']/.test(token) ? unquoted(token, line) : token, line };
  }
}

/** The tokens of each rule: its name, then `::=`, then the rest. */
function definitionsOf(source: string): Token[][] {
  const definitions: Token[][] = [];
  source.split('\n').forEach((text, at) => {
    const tokens = [...tokensOf(text, at + 1)];
    if (!tokens.length) return;
    const last = definitions.at(-1);
    const begins = tokens[0].kind === 'name' && tokens[1]?.kind === 'defines';
    const goesOn =
      last && (tokens[0].kind === 'bar' || /bar|defines/.test(last[last.length - 1].kind));
    if (
      tokens.some(({ kind }, i) => kind === 'defines' && !(begins && i === 1)) ||
      !(begins || goesOn)
    )
      failAt(
        at + 1,
        `expected <name> ::= and its alternatives, or | and more of them, got ${show(text.trim())}`,
      );
    if (begins) definitions.push(tokens);
    else for (const token of tokens) last?.push(token);
  });
  return definitions.length ? definitions : failAt(1, 'there is no rule');
}

/** The rules of a grammar in Backus-Naur form. The first is the start. */
export function parseBnf(source: string): Rule[] {
  const definitions = definitionsOf(source);
  const positions = new Map<string, number>();
  definitions.forEach(([{ text, line }], at) => {
    const earlier = positions.get(text);
    if (earlier !== undefined)
      failAt(line, `${text} was defined on line ${definitions[earlier][0].line} already`);
    positions.set(text, at);
  });
  return definitions.map(([head, ...tokens]) => {
    const alternatives: Piece[][] = [];
    tokens.forEach(({ kind, text, line }, at) => {
      if (kind === 'text') alternatives[alternatives.length - 1].push(text);
      else if (kind === 'name')
        alternatives[alternatives.length - 1].push(
          positions.get(text) ?? failAt(line, `${text} has no rule`),
        );
      else if ((tokens[at + 1]?.kind ?? 'bar') === 'bar')
        failAt(line, `${head.text} has an empty alternative; write "" for no text`);
      else alternatives.push([]);
    });
    return { name: head.text, line: head.line, alternatives };
  });
}
