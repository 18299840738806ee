import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { releasedModules, type ReleasedModule } from './released-modules';
import type { Release } from './releases';
import { compile, initialSettings, install, link } from './support';
import { typeBreaks } from './type-breaks';
import { EXCEPTIONS } from './type-exceptions';

const { folder, tarball } = inject('packed');
const releases: Release[] = inject('releases');
const project = join(folder, 'released-types');

/** Deliberate breaks: the check that must notice one, and the edit of today's declarations. */
const BREAKS: [check: string, from: RegExp, to: string][] = [
  ['Checkpoint: written', /interface Checkpoint<.*\{/, '$& readonly added: number;'],
  ['DescentOptions: written', /(interface DescentOptions<[^]*?pick\?: 'first') \| 'best'/, '$1'],
  [
    'tabuSearch: call 2 with type arguments',
    /declare function tabuSearch<.*\): LocalSearch<.*/,
    '',
  ],
  ['RetryOptions: fields', /(interface RetryOptions<[^]*?)readonly attempts\?: number;/, '$1'],
  ['Result.seconds: read', /(interface Result<[^]*?readonly seconds)/, '$1?'],
  ['StopReason: read', /type StopReason =/, "$& 'added' |"],
  ['Individual: defaults', /(interface Individual<G, F =) number/, '$1 unknown'],
  ['Random.shuffle: call', /\bshuffle<T>\(\w+: /, '$&T[] & '],
  ['hypervolume: ReturnType', /(declare function hypervolume\(.*: number);/, '$1 | undefined;'],
  ['tournament: fields', /(declare function tournament\(options\?: )\w+/, '$1object'],
  ['lehmerCode: exported', /(export \{.*) lehmerCode,/, '$1'],
];
const exportOf = (check: string) => check.split(/[.:]/)[0];

beforeAll(() => link(install(project, tarball), ['fast-check', 'piscina', 'bullmq', 'ioredis']));

for (const release of releases) {
  const { version, root } = release;

  describe.runIf(root)(`the public types of ${version}`, () => {
    let modules: ReleasedModule[];
    beforeAll(() => {
      modules = releasedModules(root!);
    });

    it("can be used as they were on today's package, with only the listed exceptions", () => {
      const checks = modules.flatMap(({ checks }) => checks);
      expect(checks.filter(({ name }) => name.endsWith(': exported')).length).toBeGreaterThan(700);
      const breaks = typeBreaks(join(project, version), modules);
      const excepted = Object.keys(EXCEPTIONS[version] ?? {});
      expect(Object.entries(breaks).filter(([check]) => !excepted.includes(check))).toEqual([]);
      expect(
        excepted.filter((check) => !breaks[check]),
        'needless exceptions',
      ).toEqual([]);
    });

    if (release !== releases[0]) return;
    it('show each deliberate break', () => {
      const broken = BREAKS.map(([check]) => exportOf(check));
      // The imports stay, since the declarations refer to them.
      const isNeeded = ({ name }) => name.endsWith(': exported') || broken.includes(exportOf(name));
      const few = modules.map((module) => ({ ...module, checks: module.checks.filter(isNeeded) }));
      const breaks = typeBreaks(join(project, 'broken'), few, (text) =>
        BREAKS.reduce((edited, [, from, to]) => edited.replace(from, to), text),
      );
      expect(BREAKS.map(([check]) => check).filter((check) => !breaks[check])).toEqual([]);
    });
  });
}

it('reads failures as a number also as tsc --init sets it up, with the declarations checked', () => {
  const files = { 'failure-count.mts': readFileSync('test/types/failure-count.ts', 'utf8') };
  const settings = { ...initialSettings(project), skipLibCheck: false, noEmit: true };
  expect(() => compile(project, files, settings)).not.toThrow();
});
