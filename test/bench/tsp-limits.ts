// npm run bench -- tsp-limits [--peer PATH] [--only tsplib|one-way|random] [--seed N] [instance:seconds…]
// solveTsp under a time limit, each run in a new process. PATH is a build of LKH-3. It runs first on each
// TSPLIB instance, and solveTsp is then given the time that it took in all.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createRandom } from 'allele';
import { gap, median } from '../../examples/runner';
import { createProject } from '../support/project';
import { instanceFile, optimumOf, shuffledFile } from './tsp/instances';

const TSPLIB =
  'rat783:1 fl1577:1 u2152:2 pcb3038:3 fl3795:3 rl5915:10 pla7397:10 rl11849:10 d15112:20 pla33810:30';
const ONE_WAY = ['br17', 'ftv33', 'p43', 'ry48p', 'ft53', 'ftv70', 'kro124p', 'ftv170', 'rbg323'];
const RANDOM = [
  [1000, 0.05],
  [1000, 0.2],
  [20_000, 1],
  [100_000, 0.1],
  [100_000, 1],
  [100_000, 2],
  [100_000, 10],
];

/** The limit covers reading the file, as the peer's time does. */
const OURS = `import { readFileSync } from 'node:fs';
import { parseTsplib, solveTsp } from 'allele/tsp';
const [file, text] = process.argv.slice(2);
const { seconds, ...options } = JSON.parse(text);
const points = file.endsWith('json') && JSON.parse(readFileSync(file));
const began = performance.now();
const taken = () => (performance.now() - began) / 1000;
const input = points || parseTsplib(readFileSync(file));
const { length, populationSize } = solveTsp(input, { ...options, seconds: seconds - taken() });
console.log(JSON.stringify({ length, populationSize, seconds: taken() }));`;

const lkhParameters = (file: string, seconds: string, seed: number) => `PROBLEM_FILE = ${file}
RUNS = 1
CANDIDATE_SET_TYPE = POPMUSIC
INITIAL_PERIOD = 100
MAX_CANDIDATES = 5
INITIAL_TOUR_ALGORITHM = GREEDY
TIME_LIMIT = ${seconds}
SEED = ${seed}
`;

/** An estimate of the optimum for n uniform points in the unit square, with a term for its edges. */
const expectedOptimum = (n: number) => 0.7124 * Math.sqrt(n) * (1 + 0.65 / Math.sqrt(n));
const round = (value: number, digits = 3) => +value.toFixed(digits);

export default function tspLimits(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    options: {
      peer: { type: 'string' },
      only: { type: 'string' },
      seed: { type: 'string', default: '1' },
    },
    allowPositionals: true,
  });
  const seed = +values.seed;
  const project = createProject();
  const program = project.write('solve.mjs', OURS);
  const solve = (file: string, options: object) =>
    JSON.parse(
      `${execFileSync(process.execPath, [program, file, JSON.stringify({ seed, ...options })])}`,
    );

  function runPeer(file: string, limit: string) {
    const parameters = project.write('peer.par', lkhParameters(file, limit, seed));
    const began = performance.now();
    const output = `${execFileSync(resolve(process.env.INIT_CWD ?? '', values.peer!), [parameters], { maxBuffer: 1e9 })}`;
    return {
      seconds: (performance.now() - began) / 1000,
      length: Number(/Cost\.min = (\d+)/.exec(output)![1]),
    };
  }

  function onTsplib(pair: string, hasPeer = !!values.peer) {
    const [name, limit] = pair.split(':');
    const file = project.write(`${name}.tsp`, shuffledFile(name, seed));
    const peer = hasPeer ? runPeer(file, limit) : undefined;
    const { length, seconds, populationSize } = solve(file, { seconds: peer?.seconds ?? +limit });
    const row = {
      name,
      limit,
      seconds: round(seconds, 2),
      populationSize,
      gap: round(gap(length, optimumOf(name))),
    };
    return {
      ...row,
      ...(peer && {
        peerSeconds: round(peer.seconds, 2),
        peerGap: round(gap(peer.length, optimumOf(name))),
      }),
    };
  }

  const parts = {
    tsplib() {
      const rows = (positionals.length ? positionals : TSPLIB.split(' ')).map((pair) =>
        onTsplib(pair),
      );
      console.table(positionals.length ? rows : [...rows, onTsplib('pla85900:10', false)]);
      const [ours, theirs] = ['gap', 'peerGap'].map((key) => median(rows.map((row) => row[key])));
      if (values.peer)
        console.log(`Median gap beside the peer: ours ${round(ours)}, the peer's ${round(theirs)}`);
    },
    'one-way'() {
      const rows = ONE_WAY.map((name) => {
        const file = project.write('instance.atsp', `${Buffer.from(instanceFile(name, 'atsp'))}`);
        const runs = [0, 1, 2, 3, 4].map((i) =>
          solve(file, { seed: seed + i, seconds: 5, target: optimumOf(name) }),
        );
        const optimal = runs.filter(({ length }) => length === optimumOf(name)).length;
        return {
          name,
          'optimal of 5': optimal,
          'most seconds': round(Math.max(...runs.map((run) => run.seconds)), 2),
        };
      });
      console.table(rows);
    },
    random() {
      const rows = RANDOM.map(([cities, limit]) => {
        const random = createRandom(cities);
        const points = Array.from({ length: cities }, () => [random.float(), random.float()]);
        const { length, seconds } = solve(project.write('points.json', JSON.stringify(points)), {
          seconds: limit,
        });
        return {
          cities,
          limit,
          seconds: round(seconds),
          gap: round(gap(length, expectedOptimum(cities)), 1),
        };
      });
      console.table(rows);
    },
  };
  try {
    for (const name of values.only ? [values.only] : Object.keys(parts)) parts[name]();
  } finally {
    project.remove();
  }
}
