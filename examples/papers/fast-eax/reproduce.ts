import { createRandom } from 'allele';
import { parseTsplib, tspInstance } from 'allele/tsp';
import { cpuSeconds, defineReproduction, gap, mean, overSeeds, solveExample } from '../../runner';
import { readOptima } from '../../shared/tsplib-optima';
import example from '.';

const RUNS = 3;
const SCORES = ['greedy', 'distance', 'entropy'] as const;

/** For each score: optimal runs of 50, mean excess in per cent, and seconds on a 3.06 GHz Xeon. */
const TABLE_2 = {
  vm1084: { greedy: [24, 0.0083, 28], distance: [47, 0.0011, 36], entropy: [50, 0, 36] },
  pcb1173: { greedy: [37, 0.002, 25], distance: [49, 0, 35], entropy: [50, 0, 43] },
  pr2392: { greedy: [40, 0.0015, 93], distance: [50, 0, 123], entropy: [50, 0, 121] },
};

export default defineReproduction(async ({ note, readData, status, table }) => {
  const optima = readOptima(readData('tsplib', 'optima.csv'));
  const rows = [];
  for (const [name, published] of Object.entries(TABLE_2)) {
    const { points = [] } = parseTsplib(readData('tsplib', `${name}.tsp`));
    const shuffled = createRandom(name).shuffle(points);
    const instance = tspInstance({ name, metric: 'EUC_2D', points: shuffled });
    for (const score of [...SCORES, undefined]) {
      status(`${name}, ${score ?? 'default'}`);
      const began = cpuSeconds();
      const excess = await overSeeds(RUNS, async (seed) => {
        const settings = { seed, paper: !!score, options: { score } };
        return gap((await solveExample(example, instance, settings)).value, optima[name]);
      });
      const paper = score && published[score];
      rows.push([
        `${name}, ${score ?? 'our default'}`,
        paper && `${paper[0]}/50`,
        `${excess.filter((percent) => percent === 0).length}/${RUNS}`,
        paper?.[1].toFixed(4),
        mean(excess).toFixed(4),
        paper?.[2],
        ((cpuSeconds() - began) / RUNS).toFixed(1),
      ]);
    }
  }
  note(
    `Table 2, scaled down from 50 runs to ${RUNS} (seeds 1 to ${RUNS}) and to three instances, with the cities shuffled. ` +
      'Populations are 300, 300, 200 and 100. Each run goes on until its last stage stalls.',
  );
  table(
    ['Run', 'Optimal, paper', 'Ours', 'Excess %, paper', 'Ours', 'Seconds, paper', 'Our CPU'],
    rows,
  );
});
