import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Runs a program as a bundle, since the loader of TypeScript slows closures and would skew the times. */
export function runBundled(entry: string, args: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'allele-bench-'));
  const outfile = join(folder, 'report.mjs');
  try {
    buildSync({ entryPoints: [entry], outfile, bundle: true, format: 'esm', platform: 'node' });
    execFileSync(process.execPath, [outfile, ...args], { stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
