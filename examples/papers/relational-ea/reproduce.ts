import { createRandom } from 'allele';
import { cpuSeconds, defineReproduction, mean, overSeeds, solveExample } from '../../runner';
import { loadHighs } from '../../shared/highs';
import example from '.';
import { optimalSize } from './exact';
import { conflictsOf, PROBLEMS, randomGraph } from './problem';

const VERTICES = 50;
const GRAPHS = 10;
const DENSITIES = [0.05, 0.1, 0.15, 0.2];

export default defineReproduction(async ({ note, status, table }) => {
  const solver = await loadHighs();
  const rows = [];
  for (const problem of PROBLEMS) {
    for (const sparse of DENSITIES) {
      const density = problem === 'clique' ? 1 - sparse : sparse;
      status(`${problem}, p = ${density}`);
      const graphs = await overSeeds(GRAPHS, (seed) =>
        randomGraph(VERTICES, density, createRandom(`${problem} ${density} ${seed}`)),
      );
      const optima = graphs.map((graph) => optimalSize(conflictsOf(graph, problem), solver));
      const row = [problem, density.toFixed(2), mean(optima).toFixed(1)];
      for (const paper of [true, false]) {
        const started = cpuSeconds();
        const runs = await overSeeds(GRAPHS, (seed) =>
          solveExample(example, graphs[seed - 1], { seed, paper, options: { problem } }),
        );
        const excess = runs.map(({ value }, i) => Math.abs(value - optima[i]));
        if (paper) row.push(mean(runs.map(({ start }) => start)).toFixed(1));
        row.push(
          `${mean(excess).toFixed(1)} (${excess.filter((vertices) => !vertices).length})`,
          ((cpuSeconds() - started) / GRAPHS).toFixed(2),
        );
      }
      rows.push(row);
    }
  }
  note(
    "The paper's graphs and its Fig. 1 are lost, and it has no table. For covers it claims a start far from the optimum, and an end at or near it after 100 generations, in about 120 s at 750 MHz.",
  );
  note(
    `Ours: ${GRAPHS} generated G(${VERTICES}, p) a row, one run on each with seeds 1 to ${GRAPHS}, against the optimum from HiGHS. Cliques are sought in dense graphs, where they are hard. Excess is the mean number of vertices from the optimum, with the optimal runs in brackets. --paper makes 5,050 evaluations; the default ends after 100 generations of 50 without a gain.`,
  );
  table(
    [
      'Problem',
      'p',
      'Optimum',
      'Best start',
      'Excess, --paper',
      'CPU s',
      'Excess, default',
      'CPU s',
    ],
    rows,
  );
});
