import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import * as a from 'allele';
import { median } from '../../../examples/runner/figures';
import { fallsBack } from '../../support/ladder';
import { table } from '../everyday/problems';
import { dozen, school, withRules } from './problems';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    problems: { type: 'string' },
    most: { type: 'string', default: '3e6' },
    seeds: { type: 'string', default: '5' },
    baselines: { type: 'string', default: '../shared/baselines' },
    data: { type: 'string', default: '../shared/data/scheduling' },
  },
});
const seeds = table(Number(options.seeds), (i) => i + 1);
const chosen = (problems) =>
  problems.filter(({ name }) => options.problems?.split(',').includes(name) ?? true);
const shown = (value) => (value < INFEASIBLE ? +value.toPrecision(5) : 'infeasible');

const BUDGETS = [50, 150, 400, 500, 600, 1500, 5e3, 15e3, 5e4, 15e4, 59e4, 62e4, 3e6].filter(
  (budget) => budget <= Number(options.most),
);
const STOPPED_BUDGETS = [4000, 40_000, 400_000];
const SLOTS = 16;
/** An infeasible result counts as this times its violation and 1, so that all results are on one scale. */
const INFEASIBLE = 1e12;

const optionsOf = ({ representation, fitness, constrained }) => ({
  representation,
  fitness,
  goal: constrained ? a.feasibleFirst(a.minimizing) : a.minimizing,
});

/** The results of all seeds. */
const solve = (problem, stop) =>
  seeds.map((seed) => {
    const { fitness } = a.optimize({ ...optionsOf(problem), stop, seed }).best;
    const { value = fitness, violation = 0 } = fitness;
    return violation > 0 ? INFEASIBLE * (1 + violation) : value;
  });

async function ladder() {
  console.log(
    `\nMedians at ${BUDGETS.join(', ')} evaluations. A ! marks a step that is worse by more than the noise.`,
  );
  let falls = 0;
  for (const problem of chosen(await dozen(options.baselines))) {
    const rungs = BUDGETS.map((evaluations) => solve(problem, { evaluations }));
    const marks = rungs.map((results, i) => (i && fallsBack(rungs[i - 1], results) ? '!' : ''));
    falls += marks.join('').length;
    console.log(problem.name, ...rungs.map((results, i) => marks[i] + shown(median(results))));
  }
  console.log(`Steps that are worse: ${falls}`);
}

async function stopped() {
  const rows = chosen(await dozen(options.baselines)).flatMap((problem) =>
    STOPPED_BUDGETS.map((budget) => {
      const predicate = ({ evaluations }) => evaluations >= budget / 4;
      const early = median(solve(problem, { evaluations: budget, predicate }));
      const short = median(solve(problem, { evaluations: budget / 20 }));
      const met = early <= short + 1e-9 * Math.max(1, Math.abs(short));
      return { name: problem.name, budget, quarter: shown(early), twentieth: shown(short), met };
    }),
  );
  console.log('\nStopped at a quarter of the budget, and planned for a twentieth');
  console.table(rows);
}

async function rules() {
  const feasible = (results) => results.filter((value) => value < INFEASIBLE);
  console.log('\nLarge problems with rules: the median, and the results of all seeds');
  for (const problem of chosen(await withRules(options.baselines, options.data))) {
    const { name, evaluations, rival } = problem;
    const ours = solve(problem, { evaluations });
    console.log(name, shown(median(ours)), ours.map(shown));
    if (!rival) continue;
    const theirs = seeds.map((seed) => rival(evaluations, seed));
    console.log(
      '  plain annealing, of its feasible runs',
      median(feasible(theirs)),
      theirs.map(shown),
    );
  }
}

/** The microseconds of an evaluation that are not the fitness's. Reading the clock counts against the search. */
function ownWork(problem, seed) {
  let inFitness = 0;
  function fitness(genome) {
    const start = performance.now();
    const result = problem.fitness(genome);
    inFitness += performance.now() - start;
    return result;
  }
  const stop = { evaluations: problem.evaluations };
  const { seconds, evaluations } = a.optimize({ ...optionsOf(problem), fitness, stop, seed });
  return [1000 * seconds - inFitness, inFitness].map((time) => (1000 * time) / evaluations);
}

/** The share of their time in which the slots are busy with calls of 50 ms. */
async function busyShare(problem, seed) {
  let busy = 0;
  async function fitness(genome) {
    const start = performance.now();
    await sleep(50);
    busy += performance.now() - start;
    return problem.fitness(genome);
  }
  const run = { ...optionsOf(problem), fitness, stop: { evaluations: 1000 }, seed };
  const { seconds } = await a.optimizeAsync({ ...run, concurrency: SLOTS });
  return busy / (1000 * seconds * SLOTS);
}

async function speed() {
  const timetable = await school(options.baselines);
  const times = seeds.map((seed) => ownWork(timetable, seed));
  const [own, inFitness] = [0, 1].map((k) => median(times.map((time) => time[k])).toFixed(1));
  console.log(`\nThe school timetable: ${own} µs of own work round a fitness of ${inFitness} µs`);
  const names = ['route', 'traps', 'blend', 'tuning'];
  for (const problem of (await dozen(options.baselines)).filter(({ name }) =>
    names.includes(name),
  )) {
    const shares = [];
    for (const seed of seeds) shares.push(await busyShare(problem, seed));
    console.log(`${problem.name}: ${SLOTS} slots are ${Math.round(100 * median(shares))}% busy`);
  }
}

const parts = { ladder, stopped, rules, speed };
if (options.only && !Object.hasOwn(parts, options.only)) {
  throw new Error(
    `real-sizes: --only must be one of ${Object.keys(parts).join(', ')}, got ${options.only}`,
  );
}
for (const [name, part] of Object.entries(parts)) if ((options.only ?? name) === name) await part();
