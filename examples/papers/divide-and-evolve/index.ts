import { plotFront } from 'allele/plot';
import { choiceOption, defineExample, ensure, fileOption, integerOption } from '../../runner';
import { plotPlan } from './gantt';
import { travelDomain, travelProblem } from './generate';
import { readProblem } from './problem';
import { solve, type PlanAnswer } from './solve';
import { validatePlan, type Step } from './validate';

const lineOf = (step: Step): string =>
  `  ${step.start}: (${[step.action, ...step.arguments].join(' ')}) [${step.duration}]`;

export default defineExample({
  title: 'Temporal planning: evolved intermediate goals, joined by a planner',
  options: {
    domain: fileOption("The PDDL domain; by default domain.pddl in the problem's folder"),
    objective: choiceOption('Makespan alone, or a front (cost by default, if actions have one)', [
      'makespan',
      'cost',
      'risk',
    ]),
    evaluations: integerOption('The most lists of stations to try', { min: 1 }),
    nodes: integerOption('States that one search of a leg may reach', {
      min: 1,
      max: 1_000_000,
      default: 3000,
    }),
  },
  read: (bytes, { options, companion }) =>
    readProblem(bytes, () => {
      try {
        return options.domain ?? companion('domain.pddl');
      } catch (cause) {
        throw new Error('cannot read domain.pddl beside it; give the domain with --domain', {
          cause,
        });
      }
    }),
  generate({ options, random }) {
    if (options.domain) throw new Error('--domain needs a problem file too');
    return readProblem(travelProblem(random), () => travelDomain);
  },
  solve: (problem, context): PlanAnswer => solve(problem, context),
  check(problem, answer) {
    if (answer.objective === 'makespan') return validatePlan(problem, answer.solution).makespan;
    answer.solution.forEach(({ objectives: [time, charge], plan }, i, all) => {
      const measures = validatePlan(problem, plan);
      const isTrue = Math.abs(measures[answer.objective] - charge) <= 1e-12 * charge;
      ensure(measures.makespan === time && isTrue, `plan ${i} has other objectives than stated`);
      const before = all[i - 1]?.objectives ?? [-Infinity, Infinity];
      ensure(before[0] < time && before[1] > charge, `plan ${i} is dominated or out of order`);
    });
    return answer.solution.length;
  },
  describe: (_, answer) =>
    answer.objective === 'makespan'
      ? [`Makespan ${answer.value}`, ...answer.solution.map(lineOf)]
      : answer.solution.flatMap(({ objectives: [time, charge], plan }) => [
          `Makespan ${time}, ${answer.objective} ${charge}`,
          ...plan.map(lineOf),
        ]),
  plot: (_, answer) =>
    answer.objective === 'makespan'
      ? plotPlan(answer.solution, answer.value)
      : plotFront(
          answer.solution.map(({ objectives }) => objectives),
          { labels: ['makespan', answer.objective] },
        ),
});
