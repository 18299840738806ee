import { grammar } from 'allele/gp';
import { checkCrossover, checkMutation } from 'allele/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const source = `
  # Sums, with brackets
  <sum>  ::= <term>
           | <term> " + " <sum>   # spaces need quotes
  <term> ::= <digit> | ( <sum> ) |
             '-' <term>
  <digit> ::= 1 | 2 | 3
`;
const sums = grammar(source);

it('takes a codon for each choice, modulo the alternatives, and then ends in the shortest way', () => {
  expect(sums.decode([1, 3, 5, 0, 2, 0, 1])).toBe('3 + -2');
  expect(sums.decode([0, 1, 1])).toBe('(1 + 1)');
  expect(sums.decode([])).toBe('1');
  expect(grammar('<a> ::= <b> <b>\n<b> ::= "\\"\\n" | ""').decode([0, 1])).toBe('"\n');
});

it('gives a text of the grammar for any list', () => {
  const check = (codons) => {
    let text = sums.decode(codons).replace(/\d/g, '1');
    for (let before; before !== text;) text = (before = text).replace(/-1|\(1\)|1 \+ 1/, '1');
    expect(text).toBe('1');
  };
  fc.assert(fc.property(fc.array(fc.nat(), { maxLength: 200, size: 'max' }), check));
});

it('decodes 200,000 levels, and reads a file as Windows saves it', () => {
  expect(grammar('<a> ::= x | ( <a> )').decode(new Array(200_000).fill(1))).toHaveLength(400_001);
  const bytes = Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(grammar(bytes).decode([1, 3, 5, 0, 2, 0, 1])).toBe('3 + -2');
});

it('has default operators that keep the laws', () => {
  const representation = grammar(source, { length: 12 });
  checkCrossover(representation.crossover, { representation });
  checkMutation(representation.mutation, { representation });
});

const doubling = Array.from({ length: 20 }, (_, i) => `<r${i}> ::= <r${i + 1}> <r${i + 1}>`).join(
  '\n',
);

it.each([
  ['', 'line 1: there is no rule'],
  ['<a> ::= x\n<b> = y', 'line 2: expected <name> ::='],
  ['<a> ::= x\n  y', 'line 2: expected <name> ::='],
  ['<a> ::= x <b> ::= y', 'line 1: expected <name> ::='],
  ['<a> ::= x\n | <b>', 'line 2: <b> has no rule'],
  ['<a> ::= x\n\n<a> ::= y', 'line 3: <a> was defined on line 1 already'],
  ['<a> ::= x | | y', 'line 1: <a> has an empty alternative'],
  ['<a> ::=', 'line 1: <a> has an empty alternative'],
  ['<a> ::= "x', 'line 1: the quote " is never closed'],
  ['<a> ::= “x”', 'line 1: the quote “ is curly'],
  ['<a> ::= x < y', 'line 1: < is not part of a <name>'],
  ['<a> ::= "\\d"', 'line 1: \\d is no escape'],
  ['<a> ::= x\n<b> ::= y', 'line 2: <b> cannot be reached'],
  ['<a> ::= x | <b>\n<b> ::= y <b>', 'line 2: <b> never ends in text'],
  [`${doubling}\n<r20> ::= x`, 'takes over 10000 steps'],
])('refuses a bad grammar, case %#', (text, message) =>
  expect(() => grammar(text)).toThrow(message),
);

it('refuses what is not a codon', () => {
  expect(() => sums.decode([1, -1])).toThrow(
    'decode: the codons must be an array of whole numbers of at least 0, got [1,-1]',
  );
});
