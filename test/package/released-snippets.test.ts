import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import type { Release } from './releases';
import { compileAsInit, runSnippets, snippetProject, snippetsOf, type Snippet } from './snippets';

const { folder, tarball } = inject('packed');
const releases: Release[] = inject('releases').filter(({ root }) => root);

it.runIf(releases.length > 0)(
  "compiles and runs each release's code blocks that neither today's docs nor a later release's have",
  async () => {
    const seen = new Set(snippetsOf('.').map(([, code]) => code));
    const all: Snippet[] = [];
    const forInit: Snippet[] = [];
    for (const { version, root, isForInit } of releases) {
      const snippets = snippetsOf(root!);
      expect(snippets.length, version).toBeGreaterThan(200);
      for (const [name, code] of snippets) {
        if (seen.has(code)) continue;
        seen.add(code);
        all.push([`${version}-${name}`, code]);
        if (isForInit) forInit.push([`${version}-${name}`, code]);
      }
    }
    if (all.length === 0) return;

    const project = snippetProject(join(folder, 'released-snippets'), tarball);
    if (forInit.length > 0) compileAsInit(project, forInit);
    const { ran, failed } = await runSnippets(project, all);
    expect(failed).toEqual([]);
    expect(ran).toHaveLength(all.length);
  },
);
