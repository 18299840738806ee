import { plotTour } from 'allele/plot';
import { solveTsp } from 'allele/tsp';
import { choiceOption, defineExample, integerOption } from '../../runner';
import { checkedLength } from '../../shared/tour-check';
import { builtInProblem, readProblem } from '../../solve-tsp/problem';
import { paperOptions } from './assembly';

export default defineExample({
  title: 'The travelling salesman problem, by fast EAX with entropy selection',
  options: {
    score: choiceOption('With --paper, the survivor score', ['entropy', 'distance', 'greedy'], {
      default: 'entropy',
    }),
    populationSize: integerOption('Tours in the population', { min: 1 }),
  },
  read: (bytes, { name, note }) => readProblem(bytes, name, { note }).instance,
  generate: () => builtInProblem().instance,
  solve(instance, { options, seed, paper, seconds, onGeneration }) {
    const settings = paper ? paperOptions(options.score) : {};
    const { tour, length, generations } = solveTsp(instance, {
      ...settings,
      populationSize: options.populationSize ?? settings.populationSize,
      seed,
      seconds,
      onGeneration,
    });
    return { value: length, solution: tour, generations };
  },
  check: (instance, { solution }) => checkedLength(instance, solution),
  describe: ({ name, dimension }, { value, generations }) =>
    `${name}: a tour of ${dimension} cities with length ${value}, after ${generations} generations`,
  plot: (instance, { solution }) => plotTour(instance, solution),
});
