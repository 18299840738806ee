import {
  cpuSeconds,
  defineReproduction,
  loadInstance,
  overSeeds,
  solveExample,
} from '../../runner';
import example from '.';
import { checkSeats } from './check';
import { exactSeats } from './exact';

const RUNS = 10;

/** For a minimum of 0 to 5 seats: CPLEX after five hours (Table 2), and the paper's own (Table 3). */
const PAPER = [
  [1.8096, 1.8076],
  [1.8096, 1.8076],
  [5.1283, 5.1051],
  [9.1952, 9.1719],
  [13.6424, 13.6191],
  [18.4699, 18.4466],
];

export default defineReproduction(async ({ note, status, table }) => {
  const rows = [];
  for (const [minSeats, published] of PAPER.entries()) {
    status(`at least ${minSeats} seats`);
    const parliament = loadInstance(example, undefined, { minSeats });
    const ours = [];
    for (const paper of [true, false]) {
      const start = cpuSeconds();
      const answers = await overSeeds(RUNS, (seed) =>
        solveExample(example, parliament, { seed, paper }),
      );
      const worst = Math.max(...answers.map(({ value }) => value));
      ours.push(worst.toFixed(6), ((cpuSeconds() - start) / RUNS).toFixed(3));
    }
    const optimum = checkSeats(parliament, exactSeats(parliament)).toFixed(6);
    rows.push([`${minSeats}`, ...published.map((value) => value.toFixed(4)), optimum, ...ours]);
  }
  note(
    `Total deviation, the worst of ${RUNS} runs (seeds 1 to ${RUNS}), with CPU seconds a run. ` +
      "--paper makes one pass through the neighbourhoods in place of the paper's 5,000, which " +
      'took 15 to 29 s. The optimum is from an exact greedy method.',
  );
  table(['Minimum', 'CPLEX', 'Paper', 'Optimum', '--paper', 'CPU s', 'Default', 'CPU s'], rows);
});
