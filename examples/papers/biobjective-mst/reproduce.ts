import { additiveEpsilon } from 'allele';
import {
  cpuSeconds,
  defineReproduction,
  loadInstance,
  mean,
  overSeeds,
  solveExample,
} from '../../runner';
import example from '.';
import { publishedFront, shareFound } from './exact-front';

const RUNS = 3;

/** Each class with the points that the paper finds on its own graphs of 10 and 50 vertices. */
const CLASSES = [
  ['corr', 24, 412],
  ['anticorr', 109, 944],
  ['conc', 46, 415],
] as const;

export default defineReproduction(async ({ dataPath, note, status, table }) => {
  const rows = [];
  for (const [column, vertices] of [10, 50].entries()) {
    for (const [kind, ...published] of CLASSES) {
      for (const variant of [1, 2]) {
        const name = `${vertices}.${kind}${variant}`;
        status(name);
        const path = dataPath('biobjective-mst', 'knowles', `${name}.in`);
        const [graph, exact] = [loadInstance(example, path), publishedFront(path)];
        const measure = async (runs: number, paper: boolean): Promise<string[]> => {
          const fronts = await overSeeds(runs, async (seed) => {
            const { solution } = await solveExample(example, graph, { seed, paper });
            return solution.map(({ weights }) => weights);
          });
          return [
            mean(fronts.map((front) => front.length)).toFixed(1),
            `${(100 * mean(fronts.map((front) => shareFound(front, exact)))).toFixed(2)}%`,
            mean(fronts.map((front) => additiveEpsilon(front, exact))).toFixed(1),
          ];
        };
        const ours = [await measure(vertices > 10 ? 1 : RUNS, true), await measure(RUNS, false)];
        rows.push([name, published[column], exact.length, ...ours.flat()]);
      }
    }
  }
  note(
    `The paper's 39 graphs are lost, so its counts (Tables 2 to 4) are for other graphs of the same class and size, and its rival AESSEA is not run. Ours are means of the points found, the share of the exact front among them, and the additive ε to that front in units of weight. Scaled down from 10 runs to ${RUNS}, seeds 1 to ${RUNS}, and to one for --paper at 50 vertices. --paper runs 40 generations, and the default until it is done.`,
  );
  table(['Graph', 'Paper', 'Exact', '--paper', 'Share', 'ε', 'Default', 'Share', 'ε'], rows);
  note(`${cpuSeconds().toFixed(0)} CPU seconds.`);
});
