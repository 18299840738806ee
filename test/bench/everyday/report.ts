import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as a from 'allele';
import { median } from '../../../examples/runner/figures';
import { further } from './further';
import { annealingSettings, optunaLosses } from './rivals';
import { tuning } from './tuning';
import { unseen } from './unseen';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    seeds: { type: 'string', default: '5' },
    baselines: { type: 'string', default: '../shared/baselines' },
    python: { type: 'string', default: '/usr/bin/python3' },
  },
});
const seeds = Array.from({ length: Number(options.seeds) }, (_, i) => i + 1);
const gap = (value, best) => +((100 * (value - best)) / Math.abs(best)).toFixed(2);

/** One run: its value, which is Infinity if infeasible, and its CPU time. */
function solve(driver, { representation, fitness, constrained, evaluations }, seed) {
  const goal = constrained ? a.feasibleFirst(a.minimizing) : a.minimizing;
  const start = process.cpuUsage();
  const { best, parts } = driver({ representation, goal, fitness, stop: { evaluations }, seed });
  const { user, system } = process.cpuUsage(start);
  const { value = best.fitness, violation = 0 } = best.fitness;
  return { value: violation > 0 ? Infinity : value, time: user + system, parts };
}

/** `evolve` and `optimize` take turns, so that drift favours neither. */
function compete(problem) {
  const pairs = seeds.map((seed) => [
    solve(a.evolve, problem, seed),
    solve(a.optimize, problem, seed),
  ]);
  const [evolved, optimized] = [0, 1].map((side) => pairs.map((pair) => pair[side].value));
  const time = (side) => median(pairs.map((pair) => pair[side].time));
  const { name: most } = pairs[0][1].parts.reduce((p, q) =>
    q.evaluations > p.evaluations ? q : p,
  );
  return { evolved, optimized, ratio: +(time(1) / time(0)).toFixed(2), most };
}

function row({ name }, { evolved, optimized, ratio, most }, best, tuned) {
  const ours = gap(median(optimized), best);
  const allowed = +(1.5 * tuned + 1).toFixed(2);
  const feasible = optimized.filter(Number.isFinite).length;
  const met = ours <= allowed && feasible === seeds.length;
  return {
    name,
    best: +best.toFixed(3),
    evolve: gap(median(evolved), best),
    optimize: ours,
    tuned,
    allowed,
    feasible,
    met,
    'time / evolve': ratio,
    most,
  };
}

function print(title, rows) {
  console.log(`\n${title}: per cent above the best value, as medians of ${seeds.length} seeds`);
  console.table(rows);
  const middle = (column) => `${column} ${median(rows.map((each) => each[column])).toFixed(2)}`;
  console.log(`Median gap: ${['evolve', 'optimize', 'tuned'].map(middle).join(', ')}`);
}

async function twelve() {
  const { everyday } = await import(pathToFileURL(resolve(options.baselines, 'everyday.mjs')).href);
  const page = readFileSync(join(options.baselines, 'everyday.md'), 'utf8').replaceAll('−', '-');
  const rows = everyday(a).map((problem) => {
    const cells = page
      .split('\n')
      .find((line) => line.startsWith(`| ${problem.name} |`))!
      .split('|');
    return row(problem, compete(problem), parseFloat(cells[2]), parseFloat(cells[4]));
  });
  print('Twelve everyday problems', rows);
}

function againstAnnealing(title, problems) {
  const rows = problems.map((problem) => {
    const results = compete(problem);
    const settings = annealingSettings(problem, seeds);
    const best = Math.min(...results.evolved, ...results.optimized, ...settings.flat());
    return row(problem, results, best, gap(Math.min(...settings.map(median)), best));
  });
  print(`${title}, where the best value is the best of any run here`, rows);
}

async function few() {
  const rows = [];
  for (const problem of tuning()) {
    const trials = [];
    for (const seed of seeds) trials.push(await optunaLosses(options.python, problem, seed, 300));
    for (const evaluations of [100, 300]) {
      const of = (driver) =>
        seeds.map((seed) => solve(driver, { ...problem, evaluations }, seed).value);
      const theirs = trials.map((losses) => Math.min(...losses.slice(0, evaluations)));
      const [evolve, optimize, optuna] = [of(a.evolve), of(a.optimize), theirs].map(
        (all) => +median(all).toPrecision(2),
      );
      rows.push({ name: problem.name, evaluations, evolve, optimize, "Optuna's TPE": optuna });
    }
  }
  console.log(`\nThree tuning functions: the least loss, as medians of ${seeds.length} seeds`);
  console.table(rows);
}

const parts = {
  twelve,
  further: () => againstAnnealing('Six further problems', further()),
  unseen: () => againstAnnealing('Six unseen problems', unseen()),
  tuning: few,
};
if (options.only && !Object.hasOwn(parts, options.only)) {
  throw new Error(
    `everyday: --only must be one of ${Object.keys(parts).join(', ')}, got ${options.only}`,
  );
}
for (const [name, part] of Object.entries(parts)) if ((options.only ?? name) === name) await part();
