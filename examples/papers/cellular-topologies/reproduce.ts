import { defineReproduction, loadInstance, overSeeds, solveExample } from '../../runner';
import { successOf } from '../../shared/bit-problems';
import example from '.';

const RUNS = 30;

/** The variant, its options, and the paper's success rate and evaluations to solution (Table 2). */
const TABLE_2 = [
  ['panmictic', { topology: 'panmictic' }, 0.66, 28_894],
  ['ring', { rewiring: 0 }, 0, NaN],
  ['small world, β 0.05', { rewiring: 0.05 }, 1, 70_320],
  ['small world, β 0.2', { rewiring: 0.2 }, 0.99, 55_270],
  ['ring, adaptive', { rewiring: 0, mutation: 'adaptive' }, 0.95, 94_880],
  ['β 0.05, adaptive (our default)', { mutation: 'adaptive' }, 0.99, 45_030],
  ['β 0.2, adaptive', { rewiring: 0.2, mutation: 'adaptive' }, 0.98, 37_320],
  ['β 0.1, adaptive from 0.5', { rewiring: 0.1, mutation: 'adaptive-from-half' }, 1, 61_380],
  ['scale-free, kernel 2', { topology: 'scale-free' }, 0.81, 58_420],
  ['scale-free, kernel 14', { topology: 'scale-free', kernel: 14 }, 0.36, 65_500],
  ['scale-free, kernel 28', { topology: 'scale-free', kernel: 28 }, 0, NaN],
  [
    'kernel 2, adaptive from 0.5',
    { topology: 'scale-free', mutation: 'adaptive-from-half' },
    0.93,
    64_129,
  ],
] as const;

export default defineReproduction(async ({ note, status, table }) => {
  const problem = loadInstance(example);
  const rows = [];
  for (const [name, variant, rate, evaluations] of TABLE_2) {
    status(name);
    const options = { ...variant, target: problem.optimum };
    const ours = successOf(
      problem,
      await overSeeds(RUNS, (seed) =>
        solveExample(example, problem, { seed, paper: true, options }),
      ),
    );
    rows.push([
      name,
      rate.toFixed(2),
      ours.rate.toFixed(2),
      evaluations || '-',
      Math.round(ours.evaluations) || '-',
    ]);
  }
  note(
    `Table 2: MMDP of 20 blocks, 400 cells, at most 120,000 evaluations, stopping at the optimum. Scaled down from 100 runs to ${RUNS}, seeds 1 to ${RUNS}. The paper gives no figures for its other problems.`,
  );
  table(['Variant', 'Success, paper', 'ours', 'Evaluations, paper', 'ours'], rows);
});
