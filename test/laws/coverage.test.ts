import { readdirSync, readFileSync } from 'node:fs';
import * as allele from 'allele';
import { expect, it } from 'vitest';
import { publicExports } from '../../.ci/exports';

const lawChecks: Record<string, string> = {
  Crossovers: 'checkCrossover',
  Mutations: 'checkMutation',
  Combinators: 'check(?:Crossover|Mutation)',
  Selections: 'checkSelection',
  Replacements: 'checkReplacement',
};

const exported = publicExports().filter((item) => !item.isType && !item.entry);
const operators = exported.filter(({ category }) => category in lawChecks);

it('finds every value that the root entry exports', () => {
  expect(exported.map(({ name }) => name).sort()).toEqual(Object.keys(allele).sort());
});

it('has a law check for every exported operator', () => {
  const tests = readdirSync('test', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => readFileSync(`test/${file}`, 'utf8'))
    .join('\n');
  const missing = operators.filter(
    ({ name, category }) => !new RegExp(`${lawChecks[category]}\\(\\s*${name}[(<]`).test(tests),
  );
  expect(missing.map(({ name }) => name)).toEqual([]);
});

it('lists every exported operator on the catalogue page', () => {
  const page = readFileSync('docs/catalogue.md', 'utf8');
  expect(operators.filter(({ name }) => !page.includes(`| \`${name}\` |`))).toEqual([]);
});
