import { defineReproduction, solveExample } from '../../runner';
import example from '.';
import { meanResult, PUBLISHED } from './assembly';
import { functionNames, problemOf } from './functions';

const RUNS = 200;

/** Table 3's means for f1 to f10. */
const EVOLVED = [0.526, 0.757, 1.389, 151.433, 0.766, 281.541, 12.766, 1.601, 11.911, -853.202];
const STANDARD = [2.471, 1.495, 0.846, 81.114, 1.278, 88.371, 15.619, 1.96, 18.044, -880.475];

export default defineReproduction(async ({ note, status, table }) => {
  const seeds = Array.from({ length: RUNS }, (_, i) => i + 1);
  status('evolving a schedule on f1');
  const training = { paper: true, options: { generations: 15, runs: 10 } };
  const { schedule } = await solveExample(example, problemOf('f1', 5), training);
  const rows = [];
  for (const [i, name] of functionNames.entries()) {
    status(name);
    const problem = problemOf(name, 5);
    const own = (await solveExample(example, problem)).schedule;
    const means = [
      EVOLVED[i],
      meanResult(problem, PUBLISHED, true, seeds),
      meanResult(problem, schedule, true, seeds),
      STANDARD[i],
      meanResult(problem, undefined, true, seeds),
      meanResult(problem, own, false, seeds),
    ];
    rows.push([name, ...means.map((value) => value.toPrecision(4))]);
  }
  note(
    `Table 3: the mean best value of ${RUNS} swarms (seeds 1 to ${RUNS}), each of 50 generations of 10 moves. ` +
      'The paper gives no velocity clamp; ours is 5% of the box width, and 10% by default. ' +
      `Training is scaled down to 15 generations and 10 swarms a schedule, and gave ${schedule.join(' ')}. ` +
      'The data of f11 are lost.',
  );
  table(
    [
      'Function',
      'Paper, evolved',
      'Its schedule',
      'Our schedule',
      'Paper, standard',
      'Ours',
      'Our default',
    ],
    rows,
  );
});
