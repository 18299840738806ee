import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractReleases, warnOfMissing } from './releases';
import { install, succeed } from './support';

/** Packs the package once for the whole suite, and installs it with none of its optional peers. */
export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'allele-package-'));
  succeed('.', 'npm', ['pack', '--pack-destination', folder]);
  const tarball = join(folder, readdirSync(folder)[0]);
  provide('packed', { folder, tarball, project: install(join(folder, 'bare'), tarball) });
  const releases = extractReleases(folder);
  provide('releases', releases);
  return () => {
    rmSync(folder, { recursive: true, force: true });
    warnOfMissing(releases);
  };
}
