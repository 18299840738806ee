// npm run bench -- vrp [--peer FILE] [--seed N] [capacities] [windows] [large] [generated]
// Per cent above the best known cost. FILE is the program of HGS-CVRP, which then gets the same time on each X instance.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createRandom } from 'allele';
import { gap, mean } from '../../examples/runner';
import { createProject } from '../support/project';
import { checkedCost } from '../vrp/checker';
import { instancesOf } from './vrp/instances';

const SETS = {
  capacities: [/^X-n\d{3}-/, 10],
  windows: [/\.txt$/, 10],
  large: [/_10_|n1001|PR11A/, 60],
} as const;

/** Uniform stops round a depot, with routes of about 36 stops. */
function generated(stops: number, hasWindows: boolean) {
  const random = createRandom(stops);
  const each = (depot, stop) => Array.from({ length: stops + 1 }, (_, i) => (i ? stop() : depot));
  const window = (from = random.uniform(750, 4000)) => [from, from + 300];
  return {
    points: each([500, 500], () => [random.uniform(0, 1000), random.uniform(0, 1000)]),
    demands: each(0, () => random.between(1, 10)),
    vehicles: [{ capacity: 200 }],
    ...(hasWindows && { serviceTimes: each(0, () => 10), windows: each([0, 5200], window) }),
  };
}

function onGenerated(solveVrp, seed: number) {
  console.log(
    '| Stops | Windows | Limit, s | Took, s | Feasible | Cost | Peak memory, MB |\n| --: | --- | --: | --: | --- | --: | --: |',
  );
  for (const [stops, limits] of [
    [1000, [0.1, 1]],
    [10_000, [0.1, 1, 30]],
  ] as const)
    for (const hasWindows of [false, true])
      for (const seconds of limits) {
        const [problem, began] = [generated(stops, hasWindows), performance.now()];
        const { feasible, cost } = solveVrp(problem, { seconds, seed });
        const took = ((performance.now() - began) / 1000).toFixed(3);
        console.log(
          `| ${[stops, hasWindows, seconds, took, feasible, cost.toFixed(0), process.resourceUsage().maxRSS >> 10].join(' | ')} |`,
        );
      }
}

export default async function vrp(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    options: { peer: { type: 'string' }, seed: { type: 'string', default: '1' } },
    allowPositionals: true,
  });
  const project = createProject();
  const { solveVrp } = await project.load('vrp');
  function peerCost(path: string, seconds: number) {
    const output = join(project.folder, 'peer.sol');
    execFileSync(values.peer!, [
      path,
      output,
      '-t',
      `${seconds}`,
      '-seed',
      values.seed,
      '-log',
      '0',
    ]);
    return +/Cost (\S+)/.exec(readFileSync(output, 'utf8'))![1];
  }
  for (const set of positionals.length ? positionals : ['generated', ...Object.keys(SETS)]) {
    if (set === 'generated') onGenerated(solveVrp, +values.seed);
    if (set === 'generated') continue;
    const [pattern, seconds] = SETS[set];
    const rows = instancesOf(pattern).map(({ name, path, problem, best }) => {
      const cost = checkedCost(problem, solveVrp(problem, { seconds, seed: +values.seed }).routes);
      const costs = values.peer && name.startsWith('X') ? [cost, peerCost(path, seconds)] : [cost];
      const gaps = costs.map((each) => gap(each, best));
      console.log(
        `| ${name} | ${gaps.map((each) => (Math.abs(each) < 0.005 ? '0.00' : each.toFixed(2))).join(' | ')} |`,
      );
      return gaps;
    });
    console.log(
      `| Mean | ${rows[0].map((_, side) => mean(rows.map((row) => row[side])).toFixed(2)).join(' | ')} |`,
    );
  }
  project.remove();
}
