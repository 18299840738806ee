import {
  cpuSeconds,
  defineReproduction,
  loadInstance,
  overSeeds,
  solveExample,
} from '../../runner';
import example from '.';
import { ground } from './ground';
import { Planner } from './planner';
import { stepsOf } from './plans';
import { readProblem, type Problem } from './problem';
import { Router } from './router';
import { validatePlan } from './validate';

const NODES = 3000;
const FRONT_RUNS = 11;
const DEFAULT_RUNS = 3;

/** Problem, optimum, the paper's result, then runs and evaluations with --paper and by default. */
const ZENO = [
  ...[173, 592, 280, 522, 400, 323].map(
    (optimum, i) => [i + 1, optimum, '', [2, 710], [3, 150_000]] as const,
  ),
  [10, 453, '453 in all runs', [5, 710], [3, 150_000]],
  [12, 549, '789 to 1222', [2, 710], [1, 40_000]],
  [14, 476, '773, 1356', [1, 710], [1, 10_000]],
] as const;

/** The exact fronts, each point with the paper's count of runs in 11. */
const FRONTS = {
  cost: { '8,800': '11', '12,440': '', '16,80': '11', '20,44': '', '24,8': '4' },
  risk: { '8,100': '11', '16,10': '11', '24,1': '2' },
};

function plannerAlone(problem: Problem): number | string {
  const task = ground(problem);
  const leg = new Router(new Planner(task, NODES), 1).join(task.initial, task.goal);
  return leg ? validatePlan(problem, stepsOf(task, leg.actions)).makespan : 'fails';
}

export default defineReproduction(async ({ dataPath, note, readData, status, table }) => {
  const rows = [];
  for (const [number, optimum, published, ...budgets] of ZENO) {
    status(`zeno${number}`);
    const path = dataPath('zenotravel', 'ipc3-simple-time', `instance-${number}.pddl`);
    const problem = loadInstance(example, path);
    const cells = [];
    for (const [i, [runs, evaluations]] of budgets.entries()) {
      const answers = await overSeeds(runs, (seed) =>
        solveExample(example, problem, { seed, paper: !i, options: { evaluations } }),
      );
      cells.push(answers.map(({ value }) => value).join(' '), evaluations);
    }
    rows.push([`zeno${number}`, optimum, published, plannerAlone(problem), ...cells]);
  }
  note(
    'Section 4.1: the makespan of each run, with seeds from 1. The paper joins stations with the optimal planner CPT; ours anneals each leg and proves nothing. 710 evaluations are ten generations.',
  );
  const ours = ['Planner alone', '--paper', 'Evaluations', 'Default', 'Evaluations'];
  table(['Problem', 'Optimum', 'Paper', ...ours], rows);

  // The file charges landings only, and the paper take-offs too.
  const domain = Buffer.from(readData('zenotravel', 'mini-multi', 'domain-zeno-time-miniRisk.pddl'))
    .toString()
    .replace(/\(increase .*\?c2\)\)/g, (landing) => landing + landing.replace('?c2', '?c1'));
  const mini = readProblem(
    readData('zenotravel', 'mini-multi', 'zenoMiniMulti.pddl'),
    () => domain,
  );
  const counts = [];
  for (const objective of ['cost', 'risk'] as const) {
    status(objective);
    const fronts = (runs: number, paper: boolean): Promise<string[][]> =>
      overSeeds(runs, async (seed) => {
        const answer = await solveExample(example, mini, { seed, paper, options: { objective } });
        if (answer.objective === 'makespan') return [];
        return answer.solution.map(({ objectives }) => objectives.join());
      });
    const found = [await fronts(FRONT_RUNS, true), await fronts(DEFAULT_RUNS, false)];
    for (const [point, published] of Object.entries(FRONTS[objective])) {
      const hits = found.map((runs) => runs.filter((front) => front.includes(point)).length);
      counts.push([objective, `(${point})`, published, ...hits]);
    }
  }
  note(
    "Section 4.2: the runs that find each point of the exact front. The authors' later mini instance stands for Figure 1. --paper has 100 members and 30 generations, and the default 150,000 evaluations.",
  );
  const runs = ['Paper, of 11', `--paper, of ${FRONT_RUNS}`, `Default, of ${DEFAULT_RUNS}`];
  table(['Objective', 'Point', ...runs], counts);
  note(`${cpuSeconds().toFixed(0)} CPU seconds.`);
});
