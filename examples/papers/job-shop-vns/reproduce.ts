import {
  cpuSeconds,
  defineReproduction,
  gap,
  loadInstance,
  mean,
  overSeeds,
  solveExample,
} from '../../runner';
import example from '.';
import type { JobShop } from './instance';

const SECONDS = 15;
/** Evaluations for --paper, unless an argument gives other millions. More would pass ten minutes. */
const MILLIONS = 10;
const FT10_RUNS = 10;

/** Each instance's optimum, and the paper's mean error in per cent (Table 1). */
// prettier-ignore
const TABLE_1 = [
  ['ft10', 930, 0.55], ['ft20', 1165, 0.54], ['la16', 945, 0.3], ['la19', 842, 0.09],
  ['abz5', 1234, 0.1], ['abz6', 943, 0], ['orb01', 1059, 1.47], ['orb02', 888, 0.33],
  ['orb03', 1005, 2.6], ['orb04', 1005, 0.62], ['orb05', 887, 0.31], ['orb06', 1010, 0.89],
  ['orb07', 397, 0.27], ['orb08', 899, 1.63], ['orb09', 934, 0.78], ['orb10', 944, 0],
  ['abz7', 656, 2.01], ['abz8', 667, 1.99], ['abz9', 678, 2.17], ['la21', 1046, 0.62],
  ['la22', 927, 0.24], ['la24', 935, 0.6], ['la25', 977, 0.64], ['la27', 1235, 0.91],
  ['la28', 1216, 0.03], ['la29', 1152, 1.8], ['la36', 1268, 0.49], ['la37', 1397, 0.73],
  ['la38', 1196, 0.97], ['la39', 1233, 0.43], ['la40', 1222, 0.42],
] as const;

export default defineReproduction(async ({ args, dataPath, note, status, table }) => {
  const millions = Number(args[0] ?? MILLIONS);
  if (!(millions >= 1 && millions <= 1e6)) {
    throw new Error(`the budget must be from 1 to 1,000,000 million evaluations, got ${args[0]}`);
  }
  const load = (name: string): JobShop => loadInstance(example, dataPath('job-shop', name));
  const results = [];
  for (const [name, target, published] of TABLE_1) {
    const shop = load(name);
    const size = shop.jobs.length * shop.machineCount;
    const shakes = Math.floor((millions * 1e6) / size ** 2);
    const paper = await solveExample(example, shop, { paper: true, options: { target, shakes } });
    const start = cpuSeconds();
    const ours = await solveExample(example, shop, { seconds: SECONDS, options: { target } });
    const cpu = cpuSeconds() - start;
    status(`${name}: ${paper.value} with --paper, ${ours.value} by default`);
    const errors = [published, gap(paper.value, target), gap(ours.value, target)];
    results.push({ name, target, errors, value: ours.value, cpu });
  }
  note(
    `Error above the optimum in per cent. Scaled down from 30 runs to one, with seed 1. The paper ` +
      `gives no budget: --paper has at most ${millions} million evaluations, and the ` +
      `default ${SECONDS} s by the clock. A run stops at the optimum. The paper measures abz8 ` +
      `against 665 and abz9 against 679.`,
  );
  const errors = results.map((result) => result.errors);
  const means = [0, 1, 2].map((column) => mean(errors.map((row) => row[column])).toFixed(2));
  table(
    ['Instance', 'Optimum', 'Paper', '--paper', 'Default', 'Its makespan', 'Its CPU s'],
    [
      ...results.map(({ name, target, errors, value, cpu }) => [
        name,
        `${target}`,
        ...errors.map((error) => error.toFixed(2)),
        `${value}`,
        cpu.toFixed(1),
      ]),
      ['Mean', '', ...means, '', mean(results.map(({ cpu }) => cpu)).toFixed(1)],
    ],
  );

  const ft10 = await overSeeds(FT10_RUNS, (seed) =>
    solveExample(example, load('ft10'), { seed, seconds: SECONDS, options: { target: 930 } }),
  );
  const hits = ft10.filter(({ value }) => value === 930).length;
  note(
    `On ft10 the default reaches 930 in ${hits} of ${FT10_RUNS} runs (seeds 1 to ${FT10_RUNS}); ` +
      'the paper does in 60%.',
  );
});
