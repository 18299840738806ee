import { denseRanks, run } from 'allele';
import { choiceOption, defineExample, integerOption } from '../../runner';
import { fly, meanResult, scheduleSearch } from './assembly';
import { checkPoint } from './check';
import { functionNames, problemOf } from './functions';

/** The swarms flown with the evolved schedule, of which the best gives the answer. */
const FINAL_RUNS = 10;

const seedsFor = (purpose: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${purpose} ${i}`);

export default defineExample({
  title: 'A genetic algorithm that evolves the order in which the particles of a swarm move',
  options: {
    function: choiceOption('The function to minimise', functionNames, { default: 'f1' }),
    length: integerOption('Variables', { min: 2, max: 100, default: 5 }),
    generations: integerOption('Outer generations; by default 10, or 50 with --paper', { min: 0 }),
    runs: integerOption('Swarms that score a schedule; by default 8, or 50 with --paper', {
      min: 1,
    }),
  },
  generate: ({ options }) => problemOf(options.function, options.length),
  solve(problem, { options, paper, seed, seconds, onGeneration }) {
    const { generations = paper ? 50 : 10, runs = paper ? 50 : 8 } = options;
    const training = paper ? problemOf('f1', problem.length) : problem;
    const seeds = seedsFor(`training ${seed}`, runs);
    const { best } = run(scheduleSearch(paper ? 50 : 20), {
      minimize: (schedule) => meanResult(training, schedule, paper, seeds),
      stop: { generations, seconds },
      seed,
      onGeneration,
    });
    const { genome, fitness } = seedsFor(`final ${seed}`, FINAL_RUNS)
      .map((each) => fly(problem, best.genome, paper, each))
      .reduce((a, b) => (b.fitness < a.fitness ? b : a));
    return { value: fitness, solution: genome, schedule: denseRanks(best.genome) };
  },
  check: (problem, { solution }) => checkPoint(problem, solution),
  describe: ({ name }, { value, solution, schedule }) => [
    `Evolved schedule: ${schedule.join(' ')}`,
    `${name}(${solution.map((x) => x.toPrecision(5)).join(', ')}) = ${value.toPrecision(6)}`,
  ],
});
