import { createRandom } from 'allele';
import { cpuSeconds, defineReproduction, mean, overSeeds, solveExample } from '../../runner';
import example from '.';
import { checkMatching } from './check';
import { generatePair } from './generate';

/** Table 1: the first graph's vertices and edges, and the best scores of RS and of ACO+LS. */
const TABLE_1 = [
  [80, 200, 511, 512],
  [80, 240, 644, 644],
  [80, 320, 821, 822],
  [80, 340, 753, 753],
  [80, 360, 856, 855],
  [80, 360, 863, 864],
  [90, 300, 762, 762],
  [90, 320, 780, 780],
  [90, 320, 816, 816],
  [100, 260, 697, 697],
  [100, 300, 780, 780],
  [100, 320, 828, 828],
  [100, 360, 915, 915],
];

const COLUMNS = [
  { title: 'Greedy', paper: true, method: 'greedy', splitWeight: 1, generations: 200, runs: 1 },
  { title: '--paper RS', paper: true, method: 'tabu', splitWeight: 1, generations: 20, runs: 1 },
  {
    title: '--paper ACO+LS',
    paper: true,
    method: 'ants',
    splitWeight: 1,
    generations: 400,
    runs: 1,
  },
  { title: 'Tabu', paper: false, method: 'tabu', splitWeight: 1, runs: 5 },
  { title: 'Ants', paper: false, method: 'ants', splitWeight: 1, runs: 5 },
  { title: 'Tabu, w = 3', paper: false, method: 'tabu', splitWeight: 3, runs: 5 },
  { title: 'Ants, w = 3', paper: false, method: 'ants', splitWeight: 3, runs: 5 },
] as const;

export default defineReproduction(async ({ note, status, table }) => {
  const totals = COLUMNS.map(() => ({ reached: 0, runs: 0, seconds: 0 }));
  const rows = [];
  for (const [i, [vertices, edges, ...published]] of TABLE_1.entries()) {
    const instance = generatePair(vertices, edges, createRandom(`pair ${i + 1}`));
    const planted = (weight: number): number =>
      checkMatching(instance, instance.planted ?? [], weight);
    const cells = [];
    for (const [k, { title, paper, runs, ...options }] of COLUMNS.entries()) {
      status(`pair ${i + 1}, ${title}`);
      const target = planted(options.splitWeight);
      const began = cpuSeconds();
      const answers = await overSeeds(runs, (seed) =>
        solveExample(example, instance, { paper, seed, options: { ...options, target } }),
      );
      totals[k].seconds += cpuSeconds() - began;
      totals[k].runs += runs;
      totals[k].reached += answers.filter(({ value }) => value >= target).length;
      cells.push(mean(answers.map(({ value }) => value - target)).toFixed(runs > 1 ? 1 : 0));
    }
    rows.push([`${vertices}, ${edges}`, published.join(' / '), planted(1), ...cells]);
  }
  note(
    "The paper's instances are lost, so these are generated at the sizes of Table 1, without its filter for hard ones, and its scores do not compare with ours. Cells are the mean score minus the planted one, at which a run stops. The split weight w is 1 unless stated. Suite 2 is left out.",
  );
  note(
    'Scaled down from 20 runs. With --paper, seed 1 and at most 200 greedy starts, 20 restarts of 50,000 moves or 400 cycles. By default, seeds 1 to 5.',
  );
  table(
    ['Vertices, edges', 'Paper RS / ACO+LS', 'Planted', ...COLUMNS.map(({ title }) => title)],
    [
      ...rows,
      ['Reached', '', '', ...totals.map(({ reached, runs }) => `${reached}/${runs}`)],
      ['CPU s a run', '', '', ...totals.map(({ seconds, runs }) => (seconds / runs).toFixed(2))],
    ],
  );
});
