import { defineReproduction, loadInstance, mean, overSeeds, solveExample } from '../../runner';
import example from '.';
import { tuners } from './assembly';
import type { Cube } from './problem';

const RUNS = 3;
const ITERATIONS = 2000;

/** The optima of the three Balas-Saltzman files of each size. */
const OPTIMA = [
  [4, [46, 47, 48]],
  [6, [46, 42, 42]],
  [8, [19, 32, 23]],
  [10, [25, 11, 21]],
  [12, [17, 22, 11]],
  [14, [9, 9, 13]],
] as const;
const OPTIMA_AT_26 = [0, 0, 2];
const TABLE_1: Record<string, string> = { none: '9.05', 'hit-and-run': '8.45' };

export default defineReproduction(async ({ dataPath, note, status, table }) => {
  const load = (size: number, index: number): Cube =>
    loadInstance(
      example,
      dataPath(
        'three-index-assignment',
        'balas-saltzman',
        `balas-n${size}-instance0${index + 1}.txt`,
      ),
    );

  const small = [];
  for (const [size, optima] of OPTIMA) {
    const hits = [0, 0];
    for (const [index, target] of optima.entries()) {
      const cube = load(size, index);
      for (const [column, paper] of [true, false].entries()) {
        const answers = await overSeeds(RUNS, (seed) =>
          solveExample(example, cube, { seed, paper, options: { target } }),
        );
        hits[column] += answers.filter(({ value }) => value === target).length;
      }
    }
    small.push([size, optima.join(', '), ...hits.map((count) => `${count} of ${3 * RUNS}`)]);
    status(`n = ${size}: ${hits.join(' and ')} optimal runs`);
  }
  note(
    `The paper's instances are lost, so these are Balas and Saltzman's. Runs that reach the optimum, with seeds 1 to ${RUNS} on each file and the usual budgets.`,
  );
  table(['n', 'Optima', 'PGRASP', 'Our default'], small);

  const settings = [
    ...tuners.map((tuner) => ({
      name: tuner === 'none' ? 'GRASP' : `PGRASP, ${tuner}`,
      figure: TABLE_1[tuner],
      paper: true,
      options: { tuner, iterations: ITERATIONS },
    })),
    {
      name: 'PGRASP, hit-and-run, scaled',
      figure: '',
      paper: true,
      options: { scale: true, iterations: ITERATIONS },
    },
    { name: 'Our default', figure: '', paper: false, options: {} },
  ];
  const large = [];
  for (const { name, figure, paper, options } of settings) {
    const gaps = await overSeeds(OPTIMA_AT_26.length, async (seed) => {
      const { value } = await solveExample(example, load(26, seed - 1), { seed, paper, options });
      return value - OPTIMA_AT_26[seed - 1];
    });
    large.push([name, figure ?? '', mean(gaps).toFixed(2), gaps.join(', ')]);
    status(`${name}: ${gaps.join(', ')} above the optima`);
  }
  note(
    `Table 1, n = 26: cost above the optimum. Scaled down from 20 runs of 3 minutes to one run of ${ITERATIONS} constructions on each of the three files, with seeds 1 to 3.`,
  );
  table(['Method', 'Paper', 'Ours', 'Each file'], large);
});
