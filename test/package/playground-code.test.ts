import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import type { Settings } from '../../examples/playground/problem';
import { problems } from '../../examples/playground/problems';
import { compile, install, succeed } from './support';

const { folder, tarball } = inject('packed');

const text =
  'DIMENSION: 5\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 4 3\n3 4 0\n4 0 3\n5 2 0\n';
const file = { name: 'run("my" cities).tsp', bytes: Buffer.from(text) };

it('shows, for every option, code that compiles and makes the same run', () => {
  const cases = Object.entries(problems).flatMap(([problem, { slots }]) => {
    const longest = Math.max(...Object.values(slots).map((codes) => codes.length));
    return Array.from({ length: longest }, (_, i) => {
      const chosen = Object.entries(slots).map(([slot, codes]) => [slot, i % codes.length]);
      return { problem, chosen: Object.fromEntries(chosen), seed: i, generations: 3 } as Settings;
    });
  });
  cases.push({ ...cases[0], file });

  const project = install(join(folder, 'playground'), tarball);
  writeFileSync(join(project, file.name), text);
  const programs = cases.map((settings, i) => [
    `${i}.mts`,
    problems[settings.problem].code(settings),
  ]);
  const typeRoots = [join(process.cwd(), 'node_modules/@types')];
  compile(project, Object.fromEntries(programs), {
    skipLibCheck: true,
    typeRoots,
    types: ['node'],
  });
  const runAll = cases.map((_, i) => `await import('./${i}.mjs');`).join('');
  const printed = succeed(project, 'node', ['--input-type=module', '-e', runAll], {
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
  });
  const shown = cases.map(
    (settings) => [...problems[settings.problem].frames(settings)].at(-1)!.best,
  );
  expect(printed.trim().split('\n').map(Number)).toEqual(shown);
});
