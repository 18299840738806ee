import { createRandom, solvePresentValue } from 'allele';
import {
  choiceOption,
  defineExample,
  fileOption,
  integerOption,
  numberOption,
  type Values,
} from '../../runner';
import { explained } from '../../runner/files';
import { checkSchedule } from './check';
import { gantt } from './gantt';
import {
  criticalPath,
  generateNetwork,
  randomCashFlows,
  standardCashFlows,
  type Network,
  type Project,
} from './project';
import { LIMITS, readCashFlows, readNetwork } from './read';

/** The paper's RS, RS/SA and RS/SA(FB). */
export const variants = {
  rs: { shift: 'one', direction: 'forward' },
  'rs-sa': { shift: 'all', direction: 'forward' },
  'rs-sa-fb': { shift: 'all' },
} as const;

const options = {
  variant: choiceOption('The search', ['rs', 'rs-sa', 'rs-sa-fb'], { default: 'rs-sa-fb' }),
  cashFlows: fileOption('A cash flow for each activity, the two dummies included'),
  negative: numberOption('Draw cash flows, this percentage negative', { min: 0, max: 100 }),
  rate: numberOption('The discount rate for a unit of time', { min: 0, default: 0.016 }),
  deadline: integerOption('By default, the critical path plus 100', { min: 0 }),
  activities: integerOption('Activities of the built-in instance', {
    min: 1,
    max: LIMITS.activities,
    default: 30,
  }),
};

function cashFlowsOf(network: Network, { cashFlows, negative }: Values<typeof options>): number[] {
  if (cashFlows && negative !== undefined)
    throw new Error('give --cash-flows or --negative, not both');
  if (cashFlows)
    return explained('--cash-flows', () => readCashFlows(cashFlows, network.durations.length));
  if (negative === undefined) return standardCashFlows(network);
  return randomCashFlows(network, negative, createRandom('cash flows'));
}

function toProject(network: Network, given: Values<typeof options>): Project {
  const shortest = criticalPath(network);
  const { deadline = shortest + 100, rate: discountRate } = given;
  if (deadline < shortest)
    throw new Error(`--deadline must be at least the critical path, ${shortest}, got ${deadline}`);
  return { ...network, cashFlows: cashFlowsOf(network, given), discountRate, deadline };
}

export default defineExample({
  title: "A project's greatest net present value by recursive search",
  options,
  read: (bytes, { options }) => toProject(readNetwork(bytes), options),
  generate: ({ options, random }) =>
    toProject(generateNetwork(options.activities, random), options),
  solve(project, { options, secondsLeft }) {
    const { starts, ...rest } = solvePresentValue({
      ...project,
      ...variants[options.variant],
      expired: () => !secondsLeft(),
    });
    return { ...rest, solution: starts, deadline: project.deadline };
  },
  check: (project, { solution }) => checkSchedule(project, solution),
  describe: ({ cashFlows, deadline }, { value, solution, passes, optimal }) => [
    `Net present value ${value.toFixed(4)} (${optimal ? 'optimal' : 'out of time'}), ` +
      `deadline ${deadline}, passes ${passes}`,
    ...solution.map((start, i) => `Activity ${i} starts at ${start}; cash flow ${cashFlows[i]}`),
  ],
  plot: (project, answer) => gantt(project, answer),
});
