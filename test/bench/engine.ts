// `evolve` against a hand-written loop and genetic-js. Options: --baseline FILE, --rounds N.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { mean, median } from '../../examples/runner';

function compare(measure, workload: string, rounds: number) {
  const samples = { loop: [], allele: [], 'genetic-js': [] };
  // Contestants alternate, each in a fresh process, so that drift and compiled code favour none.
  for (let round = 0; round < rounds; round++) {
    samples.loop.push(measure('loop', workload, 10));
    samples.allele.push(measure('allele', workload, 10));
    if (round === 0) samples['genetic-js'].push(measure('genetic-js', workload, 2));
  }
  const first = (runs) => median(runs.map((each) => each[0].ms));
  // A mean, because the garbage collector's work falls on every second or third run.
  const later = (runs, from = 1) =>
    median(runs.map((each) => mean(each.slice(from).map(({ ms }) => ms))));
  return Object.entries(samples).map(([contestant, runs]) => ({
    workload,
    contestant,
    'first run, ms': Math.round(first(runs)),
    'first / loop': +(first(runs) / first(samples.loop)).toFixed(2),
    'later runs, ms': Math.round(later(runs)),
    'later / loop': +(later(runs) / later(samples.loop)).toFixed(2),
    // V8 is still compiling the engine during the second to fourth runs.
    'runs 6 to 10 / loop': runs[0][5] && +(later(runs, 5) / later(samples.loop, 5)).toFixed(2),
    'median best': median(runs.flat().map(({ best }) => best)),
  }));
}

export default function engine(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      baseline: { type: 'string', default: '../shared/baselines/plain-loop.mjs' },
      rounds: { type: 'string', default: '15' },
    },
  });
  const baseline = resolve(values.baseline);
  if (!existsSync(baseline)) throw new Error(`engine: --baseline must be a file, got ${baseline}`);
  const folder = mkdtempSync(join(tmpdir(), 'allele-bench-'));
  const outfile = join(folder, 'contestant.mjs');
  const measure = (...words) =>
    JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', outfile, baseline, ...words.map(String)], {
        encoding: 'utf8',
      }),
    );
  try {
    buildSync({
      entryPoints: ['test/bench/engine/contestant.ts'],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
    });
    console.table(['onemax', 'tour'].flatMap((name) => compare(measure, name, +values.rounds)));
    const [early, late] = measure('heap', 'onemax', 1)[0].best;
    console.log(
      `Heap: ${early.toFixed(2)} MB after 10,000 generations, ${late.toFixed(2)} MB after 1,000,000`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
