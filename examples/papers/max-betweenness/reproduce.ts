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
import { optimum } from './exact';

const RUNS = 20;
const LARGE_RUNS = 5;
const LARGE_DEFAULT_RUNS = 2;

/** Tables 2 and 3: elements, triples, best value, mean gap in per cent, cache savings in per cent. */
const PAPER = [
  [10, 20, 16, 1.563, 61.7],
  [10, 50, 29, 0.172, 60.5],
  [10, 100, 50, 2.417, 59.9],
  [11, 20, 14, 2.5, 54.1],
  [11, 50, 33, 2.273, 58.5],
  [11, 100, 55, 2.636, 59.8],
  [12, 20, 17, 2.353, 59],
  [12, 50, 33, 3.03, 62.5],
  [12, 100, 56, 3.125, 62.1],
  [15, 30, 25, 9, 52.9],
  [15, 70, 46, 4.457, 54],
  [15, 200, 105, 2.048, 52.8],
  [20, 40, 36, 10.278, 35.9],
  [20, 100, 65, 4.462, 36.3],
  [20, 200, 113, 1.239, 36.4],
  [30, 60, 51, 6.373, 30.9],
  [30, 150, 102, 6.225, 31.6],
  [30, 300, 173, 4.798, 31.8],
  [50, 100, 84, 7.143, 18.4],
  [50, 200, 140, 5.643, 18.5],
  [50, 400, 240, 4.104, 18.8],
  [50, 1000, 504, 4.187, 19.2],
];

const figures = (best: number, meanGap: number): string => `${best} (${meanGap.toFixed(1)})`;

function summary(runs: readonly { value: number }[]): { best: number; text: string } {
  const best = Math.max(...runs.map(({ value }) => value));
  return { best, text: figures(best, mean(runs.map(({ value }) => Math.abs(gap(value, best))))) };
}

export default defineReproduction(async ({ note, status, table }) => {
  const rows = [];
  const optimal = { paper: 0, byDefault: 0 };
  for (const [elements, triples, best, meanGap, saved] of PAPER) {
    status(`${elements} elements, ${triples} triples`);
    const instance = loadInstance(example, undefined, { elements, triples });
    const exact = elements <= 20 ? optimum(instance) : '';
    const isSmall = elements <= 12;
    const runs = await overSeeds(isSmall ? RUNS : LARGE_RUNS, (seed) =>
      solveExample(example, instance, { seed, paper: true }),
    );
    const ours = summary(runs);
    const byDefault = summary(
      await overSeeds(isSmall ? RUNS : LARGE_DEFAULT_RUNS, (seed) =>
        solveExample(example, instance, { seed }),
      ),
    );
    if (isSmall && ours.best === exact) optimal.paper++;
    if (isSmall && byDefault.best === exact) optimal.byDefault++;
    const savings = `${saved.toFixed(0)} / ${mean(runs.map(({ cache }) => cache?.saved ?? 0)).toFixed(0)}`;
    rows.push([
      elements,
      triples,
      figures(best, meanGap),
      exact,
      ours.text,
      byDefault.text,
      savings,
    ]);
  }
  note(
    `The paper's files are lost, so its values belong to other random instances of these sizes. Each cell is the best of ${RUNS} runs, seeds 1 to ${RUNS}, with the mean gap to it in per cent. Above 12 elements ours are scaled down to ${LARGE_RUNS} runs with --paper and ${LARGE_DEFAULT_RUNS} by default, which narrows the gaps.`,
  );
  table(
    ['n', 'm', 'Paper', 'Our optimum', 'Ours, --paper', 'Our default', 'Cache %, paper / ours'],
    rows,
  );
  note(
    `The best run is optimal on ${optimal.paper} of the nine small sizes with --paper, and on ${optimal.byDefault} by default; the paper has 8. CPU time: ${cpuSeconds().toFixed(0)} s.`,
  );
});
