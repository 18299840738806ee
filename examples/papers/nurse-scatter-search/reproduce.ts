import {
  cpuSeconds,
  defineReproduction,
  gap,
  loadInstance,
  mean,
  solveExample,
} from '../../runner';
import example from '.';
import { OPTIMA } from './optima';

/** Table 2, N25, cases 1 to 8: the percentage above a linear-programming bound. */
const BOUND_GAPS = [0.19, 0.08, 1.11, 0.14, 3.63, 0.5, 5.95, 3.26];

/** Table 2: the set, its case, its size, the step between sampled files, and the three means. */
const TABLE_2 = [
  ['N25', 1, 7290, 810, 252.23, 53.02, 88.27],
  ['N50', 1, 7290, 1620, 502.66, 84.79, 90.03],
  ['N100', 1, 7290, 3240, 1223.44, 166.49, 90.49],
  ['N30', 9, 960, 360, 1525.63, 423.65, 68.02],
  ['N60', 9, 960, 480, 3125.66, 743.65, 68.54],
] as const;

export default defineReproduction(async ({ dataPath, note, readData, status, table }) => {
  const solve = (
    set: string,
    file: number,
    rules: number,
    paper: boolean,
    schedules?: number,
  ): Promise<{ value: number; penalty: number }> => {
    status(`${set}/${file}, case ${rules}`);
    const path = dataPath('nurse-scheduling', set, `${file}.nsp`);
    const ward = loadInstance(example, path, {
      case: readData('nurse-scheduling', 'Cases', `${rules}.gen`),
    });
    return solveExample(example, ward, { paper, options: { schedules } });
  };
  const summary = (gaps: number[]): string =>
    `${mean(gaps).toFixed(3)}% (${gaps.filter((g) => g === 0).length}/${gaps.length})`;

  const rows = [];
  const all: number[][] = [[], []];
  for (const [i, bound] of BOUND_GAPS.entries()) {
    const gaps: number[][] = [[], []];
    for (const [file, { [i]: optimum }] of Object.entries(OPTIMA)) {
      if (optimum === undefined) continue;
      for (const paper of [true, false]) {
        const { value } = await solve('N25', +file, i + 1, paper);
        gaps[+!paper].push(gap(value, optimum));
      }
    }
    gaps.forEach((some, k) => all[k].push(...some));
    rows.push([i + 1, `${bound}%`, ...gaps.map(summary)]);
  }
  note(
    "Mean gap to 63 optima of N25, with the optima reached. One run each, seed 1: 5,000 schedules with --paper, and the default's own stop. The paper's gap is to a lower bound, over 7,290 files, so it overstates the gap to the optimum.",
  );
  table(
    ['Case', 'Paper, to its bound', '--paper', 'Default'],
    [...rows, ['All', '', ...all.map(summary)]],
  );

  const means = [];
  for (const [set, rules, size, step, ...published] of TABLE_2) {
    const cells = [published.join(' / ')];
    for (const paper of [true, false]) {
      const answers = [];
      for (let file = 1; file <= size; file += step)
        answers.push(await solve(set, file, rules, paper, 1000));
      const figures = [
        answers.map(({ value, penalty }) => value - penalty),
        answers.map(({ penalty }) => penalty),
        answers.map(({ penalty }) => (penalty ? 0 : 100)),
      ];
      cells.push(figures.map((values) => mean(values).toFixed(1)).join(' / '));
    }
    means.push([set, rules, `${Math.ceil(size / step)} of ${size}`, ...cells]);
  }
  note(
    'Table 2: preference / penalty / percentage fully covered. Scaled down to a few files and 1,000 schedules, none of them short of staff, so our two columns compare with each other and not with the paper.',
  );
  table(['Set', 'Case', 'Files', 'Paper', '--paper', 'Default'], means);
  note(`${cpuSeconds().toFixed(0)} CPU seconds.`);
});
