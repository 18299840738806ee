import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, inject, it } from 'vitest';
import { publicExports } from '../../.ci/exports';
import { codeBlocks } from './support';

const { project } = inject('packed');
const values = publicExports().filter(({ isType, entry }) => !isType && !entry);
const kinds = ['Crossovers', 'Mutations', 'Selections', 'Replacements', 'Algorithms'];
const operators = values.filter(({ category }) => kinds.includes(category));

function bundle(contents: string, minify = false) {
  const stdin = { contents, resolveDir: project, loader: 'ts' } as const;
  return buildSync({ stdin, bundle: true, format: 'esm', minify, write: false }).outputFiles[0]
    .text;
}

const alone = (name: string) => `export { ${name} } from 'allele';`;
const weight = (contents: string) => gzipSync(bundle(contents, true), { level: 9 }).length;

/** A module of `src`, and all those from which it imports values, directly or not. */
function builtOn(module: string, found = new Set<string>()) {
  if (found.has(module)) return found;
  found.add(module);
  const imports = readFileSync(`src/${module}.ts`, 'utf8').matchAll(
    /^import \{[^}]*\} from '(\..*)'/gm,
  );
  for (const [, path] of imports) builtOn(posix.join(module, '..', path), found);
  return found;
}

it('leaves nothing behind when nothing is used', () => {
  const code = bundle("import { evolve } from 'allele'; if (false) console.log(evolve);", true);
  expect(code.length).toBeLessThan(40);
});

it('bundles each export with no operator that it is not built on', () => {
  const strays = values.flatMap(({ name, module }) => {
    const defined = new Set(
      [...bundle(alone(name)).matchAll(/^(?:async )?(?:function\*?|var) (\w+)/gm)].map((m) => m[1]),
    );
    expect(defined, name).toContain(name);
    const related = builtOn(module);
    return operators
      .filter((other) => defined.has(other.name) && !related.has(other.module))
      .map((other) => `${other.name} in ${name}`);
  });
  expect(strays).toEqual([]);
});

it.each([
  'onePointCrossover',
  'twoPointCrossover',
  'uniformCrossover',
  'orderCrossover',
  'modifiedOrderCrossover',
  'orderBasedCrossover',
  'partiallyMatchedCrossover',
  'cycleCrossover',
  'positionBasedCrossover',
  'swapMutation',
  'insertionMutation',
  'inversionMutation',
  'scrambleMutation',
  'bitFlipMutation',
  'tournament',
  'fineGrainedTournament',
  'rouletteWheel',
  'elitist',
])('ships %s in 1.5 kB, and with no other operator', (name) => {
  const code = bundle(alone(name));
  const inside = operators.filter((other) => code.includes(`function ${other.name}(`));
  expect(inside.map((other) => other.name)).toEqual([name]);
  expect(weight(alone(name))).toBeLessThanOrEqual(1500);
});

it("ships the README's algorithm in 13.5 kB, also with a crossover that is not the default", () => {
  const { code } = codeBlocks('README.md')[1];
  expect(weight(code)).toBeLessThanOrEqual(13_500);
  expect(weight(code.replaceAll('orderCrossover', 'modifiedOrderCrossover'))).toBeLessThanOrEqual(
    13_500,
  );
});
