import { decodeGroups, run } from 'allele';
import { choiceOption, defineExample, gap, integerOption } from '../../runner';
import { firstFitLongest, solvers } from './assembly';
import { checkBatches, CLASSES, lowerBound, makespan, MAX_JOBS, randomInstance } from './problem';
import { MAX_VALUE, readJobs } from './read';

interface Schedule {
  readonly value: number;
  /** The jobs of each batch. */
  readonly solution: readonly (readonly number[])[];
  /** No schedule is shorter. */
  readonly bound: number;
  /** The makespan of FFLPT. */
  readonly firstFit: number;
}

/** Hides the rounding in sums of decimal times. */
const tidy = (time: number): number => (Number.isInteger(time) ? time : +time.toPrecision(12));

export default defineExample({
  title: 'The makespan of one batch machine, with jobs of different sizes',
  options: {
    algorithm: choiceOption('By default annealing, or bhga with --paper', [
      'annealing',
      'bhga',
      'sga',
    ]),
    capacity: integerOption('The capacity of the machine; 10 for generated jobs', {
      min: 1,
      max: MAX_VALUE,
    }),
    jobs: integerOption('Jobs to generate', { min: 1, max: MAX_JOBS, default: 50 }),
    class: choiceOption('The times and sizes to generate', CLASSES, { default: 't2s1' }),
  },
  read: readJobs,
  generate: ({ options, random }) =>
    randomInstance(options.jobs, options.class, random, options.capacity),
  solve(instance, context): Schedule {
    const { options, paper, seed, secondsLeft, onGeneration } = context;
    const solver = solvers[options.algorithm ?? (paper ? 'bhga' : 'annealing')];
    const { algorithm, decode, limits } = solver(instance, context);
    const bound = lowerBound(instance);
    const firstFit = makespan(instance, firstFitLongest(instance));
    const { best } = run(algorithm, {
      minimize: (genome) => makespan(instance, decode(genome)),
      // Decimal times sum differently in another order.
      stop: { ...limits, target: bound * (1 + 1e-14), seconds: secondsLeft() },
      seed,
      onGeneration,
    });
    return { value: best.fitness, solution: decodeGroups(decode(best.genome)), bound, firstFit };
  },
  check: (instance, { solution }) => checkBatches(instance, solution),
  describe: ({ times, sizes, capacity, names }, { value, solution, bound, firstFit }) => [
    `Makespan ${tidy(value)}, ${gap(tidy(value), tidy(bound)).toFixed(2)}% above the lower bound of ${tidy(bound)}. First fit, longest first, gives ${tidy(firstFit)}.`,
    ...solution.map((batch, i) => {
      const time = Math.max(...batch.map((job) => times[job]));
      const load = batch.reduce((sum, job) => sum + sizes[job], 0);
      const jobs = batch.map((job) => names?.[job] ?? job + 1).join(', ');
      return `  batch ${i + 1}: time ${time}, load ${load} of ${capacity}, jobs ${jobs}`;
    }),
  ],
});
