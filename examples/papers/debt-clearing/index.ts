import { run } from 'allele';
import { choiceOption, defineExample, integerOption, numberOption } from '../../runner';
import { paperAlgorithm, searchOrder } from './assembly';
import { checkPayments } from './check';
import { plant, toLedger } from './generate';
import { balancesOf, countGroups, MAX_PARTIES as max, settle, zeroSumGroups } from './problem';
import { readLedger } from './read';

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export default defineExample({
  title: 'Clears a list of loans with the fewest payments',
  options: {
    method: choiceOption('The generated base', ['runs', 'subset-sum', 'none'], { default: 'runs' }),
    size: integerOption('Parties in the base', { min: 2, max, default: 60 }),
    groups: integerOption('Groups planted by runs', { min: 1, max, default: 15 }),
    range: integerOption('The greatest generated debt', { min: 1, max: 1e7, default: 500 }),
    copies: integerOption('Copies of the base', { min: 1, max, default: 1 }),
    zeros: integerOption('Added parties that are square', { min: 0, max, default: 0 }),
    pairs: integerOption('Added pairs x, -x', { min: 0, max, default: 0 }),
    crossover: choiceOption('With --paper', ['recomb1', 'recomb2'], { default: 'recomb2' }),
    mutation: choiceOption('With --paper', ['mut1', 'mut2', 'mut3'], { default: 'mut1' }),
    mutationRate: numberOption('With --paper: the share of children mutated', {
      min: 0,
      max: 1,
      default: 0.75,
    }),
    population: integerOption('With --paper: members', { min: 6, max: 1000, default: 80 }),
    generations: integerOption('With --paper: generations', { min: 0, default: 5000 }),
  },
  read: readLedger,
  generate: ({ options, random }) => toLedger(plant(options, random), random),
  solve(ledger, context) {
    const { options, paper, seed, secondsLeft, onGeneration } = context;
    const balances = balancesOf(ledger);
    const evolved = (): readonly number[] =>
      run(paperAlgorithm(balances, options), {
        maximize: (order) => countGroups(balances, order),
        stop: { generations: options.generations, seconds: secondsLeft() },
        seed,
        onGeneration,
      }).best.genome;
    const { order, optimal } = paper
      ? { order: evolved(), optimal: false }
      : searchOrder(ledger, balances, context);
    const groups = zeroSumGroups(balances)(order);
    const solution = settle(ledger, groups);
    return {
      value: solution.length,
      solution,
      groups: groups.length,
      optimal,
      notes: ledger.notes,
    };
  },
  check: (ledger, { solution }) => checkPayments(ledger, solution),
  describe: ({ loans, decimals }, { solution, optimal, notes }) => [
    ...solution.map(({ from, to, amount }) => `${from} pays ${to} ${amount.toFixed(decimals)}`),
    `${counted(loans.length, 'loan')} cleared by ${counted(solution.length, 'payment')}, ` +
      (optimal ? 'the fewest possible.' : 'the fewest found.'),
    ...notes,
  ],
});
