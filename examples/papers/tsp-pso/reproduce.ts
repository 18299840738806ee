import { defineReproduction, gap, loadInstance, mean, overSeeds, solveExample } from '../../runner';
import { readOptima } from '../../shared/tsplib-optima';
import example from '.';

/** PSO-INV's mean excess in per cent: Table 1, and br17 of Table 3. */
const MEANS = {
  'br17.atsp': 0,
  'eil51.tsp': 1.9836,
  'berlin52.tsp': 2.0041,
  'eil76.tsp': 4.5167,
  'rat195.tsp': 8.7581,
  'pr299.tsp': 7.9952,
  'pr439.tsp': 8.0111,
  'd657.tsp': 9.6157,
  'pr1002.tsp': 11.19,
  'd1291.tsp': 15.5505,
  'rl1304.tsp': 11.9942,
  'd2103.tsp': 18.418,
};

const runsFor = (cities: number): number => (cities < 100 ? 20 : cities < 500 ? 3 : 1);

export default defineReproduction(async ({ args, dataPath, note, readData, status, table }) => {
  const optima = readOptima(readData('tsplib', 'optima.csv'));
  const rows = [];
  for (const [file, published] of Object.entries(MEANS)) {
    const [name] = file.split('.');
    if (args.length && !args.includes(name)) continue;
    const instance = loadInstance(example, dataPath('tsplib', file));
    const runs = runsFor(instance.dimension);
    const ours = [];
    for (const paper of [true, false]) {
      const answers = await overSeeds(runs, (seed) =>
        solveExample(example, instance, { seed, paper }),
      );
      ours.push(mean(answers.map(({ value }) => gap(value, optima[name]))));
    }
    status(`${name}: ${ours.map((excess) => excess.toFixed(2)).join(', ')}`);
    rows.push([name, runs, published, ...ours]);
  }
  note(
    "Mean excess over the optimum in per cent, with seeds from 1, under the paper's stop rules except that the optimum is not known. " +
      'The larger instances are scaled down from 20 runs.',
  );
  table(['Instance', 'Runs', 'Paper', 'Ours, inversion', 'Our default'], rows);
});
