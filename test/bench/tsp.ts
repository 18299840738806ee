// npm run bench -- tsp [--peer PATH] [--seeds N] [instance…]
// CPU time and quality of solveTsp, population 100 and 30 children, each run in a new process. PATH
// is a build of Nagata's GA-EAX, which is then run in turn with ours on the same shuffled files.
import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gap, mean } from '../../examples/runner';
import { createProject } from '../support/project';
import { optimumOf, shuffledFile } from './tsp/instances';

const INSTANCES = ['rat575', 'pr1002', 'pcb1173', 'pr2392', 'fnl4461'];

const OURS = `import { readFileSync } from 'node:fs';
import { parseTsplib, solveTsp } from 'allele/tsp';
const [file, seed] = process.argv.slice(2);
const { length } = solveTsp(parseTsplib(readFileSync(file)), { seed: +seed, populationSize: 100 });
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(JSON.stringify({ length, seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));`;

/** The shell's `times` gives the CPU time of its children on its last line. */
function runPeer(peer: string, file: string) {
  const script = '"$0" 1 "$1.out" 100 30 "$1" && times';
  const { stdout, stderr, status } = spawnSync('bash', ['-c', script, peer, file], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`the peer failed: ${stderr}`);
  const times = [
    ...stdout
      .trim()
      .split('\n')
      .at(-1)!
      .matchAll(/(\d+)m([\d.]+)s/g),
  ];
  return {
    length: Number(/val = (\d+)/.exec(stdout)![1]),
    seconds: times.reduce((sum, [, minutes, seconds]) => sum + 60 * +minutes + +seconds, 0),
  };
}

export default function tsp(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    options: { peer: { type: 'string' }, seeds: { type: 'string', default: '3' } },
    allowPositionals: true,
  });
  const peer = values.peer && resolve(process.env.INIT_CWD ?? '', values.peer);
  const project = createProject();
  const program = project.write('solve.mjs', OURS);
  const [ratios, excesses]: number[][] = [[], []];
  try {
    for (const name of positionals.length ? positionals : INSTANCES) {
      const [ours, theirs] = [[], []] as {
        length: number;
        seconds: number;
        megabytes?: number;
      }[][];
      for (let seed = 1; seed <= +values.seeds; seed++) {
        const file = project.write(`${name}.tsp`, shuffledFile(name, seed));
        ours.push(JSON.parse(`${execFileSync(process.execPath, [program, file, `${seed}`])}`));
        if (peer) theirs.push(runPeer(peer, file));
      }
      const seconds = (runs: typeof ours) => mean(runs.map((run) => run.seconds));
      const excess = (runs: typeof ours) =>
        mean(runs.map((run) => gap(run.length, optimumOf(name))));
      const summary = (runs: typeof ours) =>
        `${seconds(runs).toFixed(2)} s, ${runs.filter((run) => run.length === optimumOf(name)).length}/${runs.length} optimal, excess ${excess(runs).toFixed(4)}%`;
      const memory = Math.max(...ours.map((run) => run.megabytes!)).toFixed(0);
      excesses.push(excess(ours));
      ratios.push(seconds(ours) / seconds(theirs));
      const beside = peer ? `; peer ${summary(theirs)}; ratio ${ratios.at(-1)!.toFixed(2)}` : '';
      console.log(`${name}: ${summary(ours)}, ${memory} MB${beside}`);
    }
  } finally {
    project.remove();
  }
  console.log(`mean excess ${mean(excesses).toFixed(4)}%`);
  if (peer)
    console.log(
      `CPU time over the peer's, geometric mean: ${Math.exp(mean(ratios.map(Math.log))).toFixed(2)}`,
    );
}
