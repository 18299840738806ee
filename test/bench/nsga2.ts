// NSGA-II against DEAP's, and the growth of two-objective sorting. Options: --python FILE, --rounds N.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createRandom, invertedGenerationalDistance, nonDominatedSort, pareto } from 'allele';
import { zdt } from 'allele/benchmarks';
import { buildSync } from 'esbuild';
import { cpuSeconds, median } from '../../examples/runner';

type Run = { ms: number; front: number[][] };

const measure = (program: string, ...words: unknown[]): Run[] =>
  JSON.parse(execFileSync(program, words.map(String), { encoding: 'utf8' }));

function race(python: string, bundle: string, rounds: number) {
  const samples: Record<string, Run[]> = {};
  const record = (name: string, runs: Run[]) => (samples[name] ??= []).push(...runs);
  // Contestants alternate, each in a fresh process, so that drift and compiled code favour none.
  for (let seed = 1; seed <= rounds; seed++) {
    const [first, ...later] = measure(process.execPath, bundle, seed);
    record('allele, first run', [first]);
    record('allele, later runs', later);
    for (const [sorting, copies] of [
      ['standard', 'deep'],
      ['standard', 'plain'],
      ['log', 'plain'],
    ]) {
      const runs = measure(python, 'test/bench/nsga2/with-deap.py', seed, sorting, copies);
      record(`DEAP, ${sorting} sort, ${copies} copies`, runs);
    }
  }
  const reference = zdt(1).front();
  const time = (name: string) => median(samples[name].map(({ ms }) => ms));
  return Object.entries(samples).map(([contestant, runs]) => ({
    contestant,
    'CPU ms': Math.round(time(contestant)),
    '/ first run': +(time(contestant) / time('allele, first run')).toFixed(1),
    '/ later runs': +(time(contestant) / time('allele, later runs')).toFixed(1),
    IGD: +median(runs.map(({ front }) => invertedGenerationalDistance(front, reference))).toFixed(
      4,
    ),
  }));
}

function sortingGrowth() {
  const random = createRandom(1);
  const goal = pareto(['minimize', 'minimize']);
  const shapes: Record<string, (x: number) => readonly [number, number]> = {
    random: (x) => [x, random.float()],
    'one front': (x) => [x, -x],
    'a front each': (x) => [x, x],
  };
  return [1e3, 1e4, 1e5].map((size) => {
    const cells = Object.entries(shapes).map(([name, shape]) => {
      const members = Array.from({ length: size }, (_, genome) => ({
        genome,
        fitness: shape(random.float()),
      }));
      nonDominatedSort(members, goal);
      const repeats = 3e5 / size;
      const began = cpuSeconds();
      for (let i = 0; i < repeats; i++) nonDominatedSort(members, goal);
      const nanoseconds = (1e9 * (cpuSeconds() - began)) / repeats;
      return [name, Math.round(nanoseconds / (size * Math.log2(size)))];
    });
    return { n: size, ...Object.fromEntries(cells) };
  });
}

export default function nsga2(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      python: { type: 'string', default: '/usr/bin/python3' },
      rounds: { type: 'string', default: '5' },
    },
  });
  console.log('Two-objective sorting, CPU nanoseconds per n log2 n:');
  console.table(sortingGrowth());
  if (spawnSync(values.python, ['-c', 'import deap']).status !== 0) {
    throw new Error(`nsga2: --python must be a Python with DEAP, got ${values.python}`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'allele-bench-'));
  const outfile = join(folder, 'with-allele.mjs');
  try {
    const entryPoints = ['test/bench/nsga2/with-allele.ts'];
    buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node' });
    console.log('ZDT1, 100 members, 250 generations, medians:');
    console.table(race(values.python, outfile, +values.rounds));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
