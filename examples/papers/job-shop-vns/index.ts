import { run } from 'allele';
import { defineExample, flagOption, integerOption } from '../../runner';
import { basicVns, criticalPathVns, modifiedVns } from './assembly';
import { checkSchedule } from './check';
import { createDecoder } from './decoder';
import { gantt } from './gantt';
import { generateJobShop, lowerBound } from './instance';
import { MAX_JOBS, readJobShop } from './read';

/** The limits of a run that is given none. */
const USUAL = { shakes: 200, seconds: 60 };

export default defineExample({
  title: 'Job shop scheduling by variable neighbourhood search',
  options: {
    jobs: integerOption('Jobs of the built-in instance', { min: 1, max: MAX_JOBS, default: 10 }),
    machines: integerOption('Machines of the built-in instance', { min: 1, default: 10 }),
    shakes: integerOption(`Shakes to make; ${USUAL.shakes} unless --seconds is given`, { min: 1 }),
    target: integerOption('Stop at this makespan', { min: 0 }),
    basic: flagOption("Run the paper's baseline, basic VNS"),
  },
  read: readJobShop,
  generate: ({ options, random }) => generateJobShop(options.jobs, options.machines, random),
  solve(shop, { options, paper, seed, seconds, secondsLeft, onGeneration }) {
    const search = (options.basic ? basicVns : paper ? modifiedVns : criticalPathVns)(shop);
    const { makespan, startTimes } = createDecoder(shop);
    const bound = lowerBound(shop);
    const limits =
      (seconds ?? options.shakes) === undefined
        ? { generations: USUAL.shakes, seconds: USUAL.seconds }
        : { generations: options.shakes, seconds: seconds && secondsLeft() };
    const stop = { ...limits, target: Math.max(bound, options.target ?? 0) };
    const { best, evaluations } = run(search, { minimize: makespan, stop, seed, onGeneration });
    return {
      value: best.fitness,
      solution: startTimes(best.genome),
      lowerBound: bound,
      evaluations,
    };
  },
  check: (shop, { solution }) => checkSchedule(shop, solution),
  describe: ({ jobs, machineCount }, { value, solution, lowerBound }) => [
    `${jobs.length} jobs on ${machineCount} machines: makespan ${value} ` +
      (value === lowerBound ? '(optimal)' : `(lower bound ${lowerBound})`),
    ...solution.map((starts, job) => `Job ${job} starts its operations at ${starts.join(' ')}`),
  ],
  plot: (shop, { solution, value }) => gantt(shop, solution, value),
});
