import { createRandom } from 'allele';
import {
  cpuSeconds,
  defineReproduction,
  loadInstance,
  mean,
  overSeeds,
  solveExample,
  type ReproduceContext,
} from '../../runner';
import example from '.';
import { plantedGraph, type Checks } from './problem';

const RUNS = 3;
const MAX_CHECKS = 10_000_000;

/** χ, then the checks of DSATUR, the EA and the plain EA, each with and without the table. */
const TABLE_1: Record<string, readonly number[]> = {
  'fpsol2.i.2': [30, 3059091, 40527833, 3414, 42022, 4541, 56027],
  homer: [13, 2085103, 75198957, 2455, 57586, 3672, 171641],
  'inithx.i.1': [54, 22305812, 345876238, 4328, 120348, 5456, 142315],
  'inithx.i.2': [31, 6030391, 95778467, 2606, 84603, 3680, 112000],
  miles500: [20, 147922, 1046162, 9066, 10366, 46276, 75445],
  miles750: [31, 204871, 1121864, 120051, 145459, 693403, 5103811],
  miles1500: [73, 329361, 1500956, 5436, 7032, 14584, 19550],
  'mulsol.i.5': [31, 472872, 2750261, 1221, 7916, 1370, 8905],
  myciel6: [7, 27807, 624340, 283, 1499, 331, 2146],
  myciel7: [8, 134956, 4810974, 901, 5602, 1350, 11163],
  queen5_5: [5, 1665, 12408, 678, 906, 1777, 2488],
  queen7_7: [7, 1176441, 9106599, 1092455, 2793682, 6675813, 25332278],
  queen8_8: [9, NaN, NaN, 87482316, 125298157, 102517235, NaN],
  R75_5g: [13, 35693383, NaN, 18668080, 29609833, 122257875, 129031499],
};

type Runs = readonly { readonly value: number; readonly checks: Checks }[];

const hits = (runs: Runs, colours: number): string =>
  `${runs.filter(({ value }) => value <= colours).length}/${runs.length}`;

const figure = (count: number): string => (count ? Math.round(count).toLocaleString('en-GB') : '-');

function checksOf(runs: Runs): string[] {
  const withTable = mean(runs.map(({ checks }) => checks.withTable));
  const withoutTable = mean(runs.map(({ checks }) => checks.withoutTable));
  return [figure(withTable), figure(withoutTable), (withoutTable / withTable).toFixed(1)];
}

async function firstSuite({ dataPath, note, status, table }: ReproduceContext): Promise<void> {
  const graphs = Object.entries(TABLE_1).map(([name, [target, ...paper]]) => {
    const graph = loadInstance(example, dataPath('graph-colouring', `${name}.col`));
    return { name, target, paper, graph };
  });
  note(
    `Table 1, on 14 of its 17 graphs. As in the paper, these solvers are told χ. The EAs are scaled down from 10 runs to ${RUNS} (seeds 1 to ${RUNS}), and the plain EA from 150,000,000 checks to ${figure(MAX_CHECKS)}. Means include failed runs. The paper's EA reaches χ in every run, except 6 in 10 on queen8_8.`,
  );
  for (const [i, algorithm] of (['dsatur', 'ea', 'plain-ea'] as const).entries()) {
    const rows = [];
    for (const { name, target, paper, graph } of graphs) {
      status(`${algorithm}, ${name}`);
      const options = {
        algorithm,
        target,
        maxChecks: algorithm === 'plain-ea' ? MAX_CHECKS : undefined,
      };
      const runs = await overSeeds(i ? RUNS : 1, (seed) =>
        solveExample(example, graph, { seed, options }),
      );
      const printed = paper.slice(2 * i, 2 * i + 2).map(figure);
      rows.push([name, hits(runs, target), ...printed, ...checksOf(runs)]);
    }
    table(
      [algorithm, 'Reach χ', 'Paper, table', 'Paper, none', 'Ours, table', 'Ours, none', 'Factor'],
      rows,
    );
  }
  const rows = [];
  for (const { name, target, graph } of graphs) {
    status(`default, ${name}`);
    const started = cpuSeconds();
    const runs = await overSeeds(RUNS, (seed) => solveExample(example, graph, { seed }));
    const seconds = ((cpuSeconds() - started) / RUNS).toFixed(2);
    rows.push([name, target, runs.map(({ value }) => value).join(' '), runs[0].bound, seconds]);
  }
  note(`The default, which is not told χ, with seeds 1 to ${RUNS}.`);
  table(['Graph', 'Listed colours', 'Ours', 'Our lower bound', 'CPU s a run'], rows);
}

async function secondSuite({ note, status, table }: ReproduceContext): Promise<void> {
  const rows = [];
  for (const density of [0.02, 0.035, 0.05, 0.07, 0.1]) {
    status(`density ${density}`);
    const row = [density.toFixed(3)];
    for (const algorithm of ['ea', 'dsatur', 'hybrid'] as const) {
      const options = {
        algorithm,
        target: 3,
        maxChecks: algorithm === 'ea' ? 20_000_000 : undefined,
      };
      const runs = await overSeeds(RUNS, (seed) => {
        const graph = plantedGraph(200, 3, density, createRandom(`${density} ${seed}`));
        return solveExample(example, graph, { seed, options });
      });
      row.push(hits(runs, 3), ...(algorithm === 'ea' ? checksOf(runs) : []));
    }
    rows.push(row);
  }
  note(
    `The second suite's graphs are lost. Ours have 200 vertices in 3 hidden classes, and are not reduced. Scaled down to 5 of 19 densities, ${RUNS} graphs of one run each, and 20,000,000 checks for the EA. In the paper the table saves a factor of 6 to 48, DSATUR always succeeds, and the EA dips at the phase transition.`,
  );
  table(['Density', 'EA finds 3', 'With table', 'Without', 'Factor', 'DSATUR', 'Default'], rows);
}

export default defineReproduction(async (context) => {
  await firstSuite(context);
  await secondSuite(context);
});
