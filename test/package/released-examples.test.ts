import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { install, succeed, tool } from './support';

const RELEASE = '8281a38';
const { folder, tarball } = inject('packed');
const project = join(folder, 'first-release');
const hasHistory = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`]).status === 0;
const execute = (...args: string[]) => succeed(project, 'node', ['--import', 'tsx', ...args]);

// A shallow clone or a source archive does not hold the release.
describe.runIf(hasHistory)('the examples of 1.0.0, unchanged, on the packed tarball', () => {
  beforeAll(() => {
    install(project, tarball);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    succeed('.', 'git', ['archive', '-o', join(project, 'examples.tar'), RELEASE, 'examples']);
    succeed(project, 'tar', ['-xf', 'examples.tar']);
    mkdirSync(join(project, 'node_modules/@types'));
    for (const name of ['fast-check', 'highs', 'csv-parse', 'tsx', 'vite', '@types/node']) {
      symlinkSync(realpathSync(`node_modules/${name}`), join(project, 'node_modules', name));
    }
  });

  it('compile', () => {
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
    const config = { compilerOptions, include: ['examples'] };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
    expect(succeed(project, tool('tsc'), [])).toBe('');
  });

  it('run as programs', () => {
    const programs = readdirSync(join(project, 'examples')).filter((name) => name.endsWith('.ts'));
    expect(programs).toHaveLength(5);
    for (const name of programs) expect(execute(`examples/${name}`), name).not.toBe('');
    const { value } = JSON.parse(execute('examples/solve-tsp/main.ts', '--seconds', '1', '--json'));
    expect(value).toBeGreaterThan(0);
  });

  it("solve every paper's problem, to the satisfaction of its checker", () => {
    const papers = readdirSync(join(project, 'examples/papers'));
    expect(papers).toHaveLength(28);
    for (const name of papers) {
      const options = ['--seed', '1', '--seconds', '1', '--json'];
      expect(
        JSON.parse(execute('examples/runner/example.ts', name, ...options)),
        name,
      ).toHaveProperty('solution');
    }
  });
});
