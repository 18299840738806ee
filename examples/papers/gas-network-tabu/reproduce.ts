import { readdirSync } from 'node:fs';
import { defineReproduction, gap, loadInstance, mean, solveExample } from '../../runner';
import example from '.';
import { leastCost } from './exact';

/** The costs of Table 1 that need only the narrowest pipe, and so do not depend on the lost data. */
const SLACK = {
  kroA100: 193351.6,
  kroE100: 197996.9,
  lin105: 134466.5,
  bier127: 975471.8,
  kroB150: 234850.3,
  tsp225: 36647.4,
  gil262: 21516.7,
};

const MOST_EXACT = 300;
const STEPS = 20_000;

export default defineReproduction(async ({ args, dataPath, note, status, table }) => {
  const load = (name: string, options = {}): ReturnType<typeof example.generate> =>
    loadInstance(example, dataPath('gas-network', `${name}.tsp`), options);
  const costs = async (network: ReturnType<typeof load>): Promise<number[]> => [
    (await solveExample(example, network, { paper: true })).value,
    (await solveExample(example, network)).value,
  ];

  const slack = [];
  for (const [name, published] of Object.entries(SLACK)) {
    slack.push([
      name,
      ...[published, ...(await costs(load(name, { load: 0 })))].map((cost) => cost.toFixed(2)),
    ]);
  }
  note('Table 1 with slack pressures, seed 1.');
  table(['Instance', 'Paper', 'Ours, tabu', 'Our default'], slack);

  const files = readdirSync(dataPath('gas-network')).filter((file) => file.endsWith('.tsp'));
  const results: { isExact: boolean; gaps: number[] }[] = [];
  for (const name of args.length ? args : files.map((file) => file.slice(0, -4))) {
    const network = load(name);
    const isExact = network.pipes.length < MOST_EXACT;
    const least = leastCost(network, isExact ? undefined : STEPS);
    const gaps = (await costs(network)).map((cost) => gap(cost, least));
    status(`${name}: ${gaps.map((percent) => percent.toFixed(2)).join(', ')}`);
    results.push({ isExact, gaps });
  }
  note(
    "The paper's flows, pressures and prices are lost, so these are ours, on its layouts. Its mean gaps, at most 0.43% " +
      'in Table 1 and 1.83% in Table 2, are to the best that it found; ours are to the tree programme. One run each, not 30, with seed 1.',
  );
  table(
    ['Against', 'Instances', 'Tabu, mean gap %', 'Default, mean gap %', 'Default, worst'],
    [true, false].map((kind) => {
      const own = results.filter(({ isExact }) => isExact === kind).map(({ gaps }) => gaps);
      const [tabu, standard] = [0, 1].map((i) => own.map((gaps) => gaps[i]));
      const against = kind
        ? `The optimum, below ${MOST_EXACT} pipes`
        : 'A lower bound, on the rest';
      return [against, own.length, mean(tabu), mean(standard), Math.max(0, ...standard)];
    }),
  );
});
