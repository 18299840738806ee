// npm run bench -- fronts [--python FILE] [--cache FILE] [algorithm…]
// Normalised IGD after 25,000 evaluations. FILE is a Python that can import pymoo, whose same algorithms are
// then run too. That takes an hour, so --cache keeps its fronts for the next time.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { median } from '../../examples/runner';
import { createProject } from '../support/project';

const ALGORITHMS = [
  'nsga2',
  'nsga3',
  'spea2',
  'smsEmoa',
  'moead',
  'gde3',
  'rvea',
  'ageMoea2',
  'ibea',
  'smpso',
  'autoAlgorithm',
];
const IN_PYMOO = ALGORITHMS.slice(0, 8);
const BY_DIRECTIONS = ['nsga3', 'moead', 'rvea'];
/** For each number of objectives, the divisions of the outer and the inner lattice of directions. */
const LATTICES = { 2: [99, 0], 3: [12, 0], 5: [4, 2], 8: [2, 2] };
const PROBLEMS =
  'ZDT1:2 ZDT2:2 ZDT3:2 ZDT4:2 ZDT6:2 DTLZ1:3 DTLZ2:3 DTLZ7:3 DTLZ1:5 DTLZ2:5 DTLZ1:8 DTLZ2:8 WFG2:3 WFG4:3 WFG9:3';
/** Runs differ most where there are many local fronts, or where a piece of the front can be lost. */
const RUNS = { ZDT4: 15, ZDT6: 7, DTLZ1: 7, WFG2: 21 };
const seedsFor = (problem: string) => Array.from({ length: RUNS[problem] ?? 3 }, (_, i) => i + 1);
const evaluations = 25_000;

export default async function fronts(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    options: { python: { type: 'string' }, cache: { type: 'string' } },
    allowPositionals: true,
  });
  const cache = values.cache && resolve(process.env.INIT_CWD ?? '', values.cache);
  const linesOf = (text: string) =>
    text
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  const theirs = new Map(
    linesOf(cache && existsSync(cache) ? readFileSync(cache, 'utf8') : '').map(
      ({ key, points }) => [key, points],
    ),
  );

  function askPymoo(jobs: { key: string }[]) {
    const input = jobs
      .filter(({ key }) => !theirs.has(key))
      .map((job) => `${JSON.stringify(job)}\n`)
      .join('');
    const text =
      values.python && input
        ? `${execFileSync(values.python, ['test/bench/fronts/with-pymoo.py'], { input })}`
        : '';
    if (cache) appendFileSync(cache, text);
    for (const { key, points } of linesOf(text)) theirs.set(key, points);
    return jobs.map(({ key }) => theirs.get(key)).filter(Boolean);
  }

  // Built, since the loader of TypeScript would make the runs several times slower.
  const project = createProject();
  const [a, benchmarks] = await Promise.all([
    project.load('index'),
    project.load('benchmarks'),
  ]).finally(project.remove);
  const names = positionals.length ? positionals : ALGORITHMS;
  console.log(`| Problem | ${names.join(' | ')} |\n| --- |${' --: |'.repeat(names.length)}`);
  for (const entry of PROBLEMS.split(' ')) {
    const [, problem, family, number, count] = /((\D+)(\d)):(\d)/.exec(entry)!;
    const objectives = +count;
    const { representation, goal, fitness, front } = benchmarks[family.toLowerCase()](
      +number,
      family === 'ZDT' ? {} : { objectives },
    );
    const [divisions, innerDivisions] = LATTICES[objectives];
    const directions = a.referenceDirections({ objectives, divisions, innerDivisions });
    const reference = front();
    const igd = (points: number[][]) => {
      const best = goal.front(points.map((point) => ({ genome: 0, fitness: point })));
      return a.invertedGenerationalDistance(
        best.map((member) => member.fitness),
        reference,
        { normalize: true },
      );
    };
    const cells = names.map((algorithm) => {
      // Its exact hypervolumes take too long beyond this.
      if (algorithm === 'smsEmoa' && objectives > 3) return '';
      const options = {
        representation,
        goal,
        ...(BY_DIRECTIONS.includes(algorithm) && { referenceDirections: directions }),
      };
      const seeds = seedsFor(problem);
      const ours = median(
        seeds.map((seed) =>
          igd(
            a
              .run(a[algorithm](options), { fitness, seed, stop: { evaluations } })
              .front.map((member) => member.fitness),
          ),
        ),
      );
      const job = {
        algorithm,
        problem,
        objectives,
        length: representation.bounds.min.length,
        evaluations,
        directions,
      };
      const peers = IN_PYMOO.includes(algorithm)
        ? askPymoo(
            seeds.map((seed) => ({
              ...job,
              seed,
              key: [algorithm, problem, objectives, seed].join(' '),
            })),
          )
        : [];
      return (
        +ours.toPrecision(2) +
        (peers.length ? ` (${(ours / median(peers.map(igd))).toFixed(2)})` : '')
      );
    });
    console.log(`| ${problem}, ${objectives} | ${cells.join(' | ')} |`);
  }
}
