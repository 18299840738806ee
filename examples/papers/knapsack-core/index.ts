import { defineExample, gap, integerOption } from '../../runner';
import { checkItems } from './check';
import { generateKnapsack, LIMITS, readKnapsacks } from './problem';
import { solveKnapsack, solveOptions } from './solve';

export default defineExample({
  title: 'The multidimensional knapsack, searched in its core',
  options: {
    instance: integerOption("Which of the file's instances, from 0", { min: 0, default: 0 }),
    ...solveOptions,
    items: integerOption('Items of the built-in instance', {
      min: 1,
      max: LIMITS.items,
      default: 100,
    }),
    capacities: integerOption('Capacities of the built-in instance', {
      min: 1,
      max: LIMITS.capacities,
      default: 5,
    }),
  },
  read(bytes, { options: { instance } }) {
    const knapsacks = readKnapsacks(bytes);
    if (instance < knapsacks.length) return knapsacks[instance];
    throw new Error(`--instance must be from 0 to ${knapsacks.length - 1}, got ${instance}`);
  },
  generate: ({ options, random }) => generateKnapsack(options.items, options.capacities, random),
  solve: (knapsack, context) => solveKnapsack(knapsack, context),
  check: (knapsack, { solution }) => checkItems(knapsack, solution),
  describe: ({ profits }, { value, solution, upperBound, coreSize }) => [
    `Profit ${value} from ${solution.length} of ${profits.length} items`,
    upperBound === undefined
      ? 'Time ran out before the relaxation was solved, so the choice is greedy'
      : `${Math.abs(gap(value, upperBound)).toFixed(3)}% below the bound of ${upperBound.toFixed(2)}; core of ${coreSize} items`,
    `Items, from 0: ${solution.join(' ')}`,
  ],
});
