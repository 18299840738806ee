import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, inject, it, vi } from 'vitest';
import type { Release } from './releases';
import { install, link, succeed, succeedAsync, tool } from './support';

vi.setConfig({ maxConcurrency: 2 });

const { folder, tarball } = inject('packed');
const releases: Release[] = inject('releases');

const compilerOptions = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM', 'DOM.Iterable'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};
const BRIEFLY = ['--seed', '1', '--seconds', '1', '--json'];

/** A release's examples by kind, as paths within `examples`. */
function examplesOf(root: string) {
  const entries = readdirSync(join(root, 'examples'));
  return {
    programs: entries.filter((name) => name.endsWith('.ts')),
    tools: ['deliveries', 'formula'].filter((name) => existsSync(join(root, 'examples', name))),
    papers: readdirSync(join(root, 'examples/papers')).map((name) => `papers/${name}`),
  };
}

const contentOf = ({ commit }: Release, path: string) =>
  succeed('.', 'git', ['ls-tree', commit, `examples/${path}`]);

for (const [index, release] of releases.entries()) {
  const { version, root } = release;
  const title = `the examples of ${version}, unchanged, on the packed tarball`;
  if (!root) {
    it.skip(title);
    continue;
  }
  const project = join(folder, `examples-${version}`);
  const execute = (path: string, ...args: string[]) =>
    succeedAsync(project, 'node', ['--import', 'tsx', `examples/${path}`, ...args]);
  const later = releases.slice(0, index).filter((other) => other.root);
  const isNotRunLater = (path: string) =>
    later.every((other) => contentOf(other, path) !== contentOf(release, path));
  const { programs, tools, papers } = examplesOf(root);

  describe(title, () => {
    beforeAll(() => {
      link(install(project, tarball), [
        'fast-check',
        'highs',
        'csv-parse',
        'fast-xml-parser',
        'tsx',
        'vite',
      ]);
      cpSync(join(root, 'examples'), join(project, 'examples'), { recursive: true });
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      const config = { compilerOptions, include: ['examples'] };
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
    });

    it.concurrent('compile', async () => {
      expect(programs.length).toBeGreaterThanOrEqual(5);
      expect(papers.length).toBeGreaterThanOrEqual(28);
      expect(await succeedAsync(project, tool('tsc'), [])).toBe('');
    });

    it.concurrent('solve-tsp finds a tour', async () => {
      expect(JSON.parse(await execute('solve-tsp/main.ts', ...BRIEFLY)).value).toBeGreaterThan(0);
    });

    it.concurrent.each(programs.filter(isNotRunLater))('%s runs', async (path) => {
      expect(await execute(path)).not.toBe('');
    });

    it.concurrent.each([...tools, ...papers].filter(isNotRunLater))(
      '%s solves its problem, to the satisfaction of its checker',
      async (path) => {
        const output = await execute('runner/example.ts', basename(path), ...BRIEFLY);
        expect(JSON.parse(output)).toHaveProperty('solution');
      },
    );
  });
}
