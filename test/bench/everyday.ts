// `optimize` with its defaults against tuned rivals.
// Options: --only twelve|further|unseen|tuning, --seeds N, --baselines FOLDER, --python FILE.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export default function everyday(args: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'allele-bench-'));
  const outfile = join(folder, 'report.mjs');
  try {
    // Bundled, since the loader of TypeScript slows closures and would skew the times.
    buildSync({
      entryPoints: ['test/bench/everyday/report.ts'],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
    });
    execFileSync(process.execPath, [outfile, ...args], { stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
