import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from './support';

/**
 * The releases whose programs must keep working, the newest first. `isForInit` says that a release's
 * code blocks were written to compile under the settings of `tsc --init` too.
 */
export const RELEASES = [
  { version: '1.1.0', commit: 'd3e0179', isForInit: true },
  { version: '1.0.0', commit: '8281a38', isForInit: false },
];

/** A release with the folder that holds its files, which is absent if the history lacks its commit. */
export type Release = (typeof RELEASES)[number] & { readonly root?: string };

/** Copies the files of each release that the history holds into a folder of its own. */
export function extractReleases(folder: string): Release[] {
  return RELEASES.map((release) => {
    const { version, commit } = release;
    if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status !== 0) return release;
    const root = join(folder, `release-${version}`);
    const paths = ['package.json', 'README.md', 'docs', 'examples', 'src'];
    mkdirSync(root);
    succeed('.', 'git', ['archive', '-o', join(root, 'files.tar'), commit, ...paths]);
    succeed(root, 'tar', ['-xf', 'files.tar']);
    return { ...release, root };
  });
}

/** A count of skipped tests is easy to miss, so this prints a banner. */
export function warnOfMissing(releases: readonly Release[]) {
  const missing = releases.filter(({ root }) => !root);
  if (missing.length === 0) return;
  const rule = '!'.repeat(80);
  const lines = missing.map(
    ({ version, commit }) =>
      `SKIPPED: the programs and types of ${version} are NOT TESTED, as commit ${commit} is missing.`,
  );
  const advice = 'In a shallow clone, run: git fetch --unshallow';
  process.stderr.write(['', rule, ...lines, advice, rule, '', ''].join('\n'));
}
