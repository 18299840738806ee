// npm run bench -- archives [--evaluations N] [--seed N] [name…]
// QD scores on the sphere benchmark of pyribs, with its settings, beside the means that it publishes.
import { execFileSync } from 'node:child_process';
import { createProject } from '../support/project';

const PROGRAM = `import { parseArgs } from 'node:util';
import * as a from 'allele';

const options = { evaluations: { type: 'string', default: '5400000' }, seed: { type: 'string', default: '1' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

/** 100 at the optimum, where every gene is 2.048. Each feature sums half of the genes, damped beyond ±5.12. */
function fitness(x) {
  let [squares, first, second] = [0, 0, 0];
  for (let i = 0; i < 100; i++) {
    squares += (x[i] - 2.048) ** 2;
    const damped = Math.abs(x[i]) > 5.12 ? 5.12 / x[i] : x[i];
    if (i < 50) first += damped;
    else second += damped;
  }
  return { value: 100 - squares / (5.12 + 2.048) ** 2, features: [first, second] };
}

const axis = { min: -256, max: 256, cells: 100 };
const shared = {
  // The benchmark has no bounds, and no good genome comes near these.
  representation: a.reals({ length: 100, min: -50, max: 50 }),
  goal: a.maximizing,
  features: [axis, axis],
  baseline: 0,
  initial: [Array(100).fill(0)],
  populationSize: 1,
  offspringSize: 540,
};
const contestants = {
  gaussian: [416112, () => a.mapElites({ ...shared, crossoverRate: 0, mutation: a.gaussianMutation({ sigma: 0.5, rate: 1 }) })],
  isoLine: [491014, () => a.mapElites({ ...shared, crossoverRate: 1, mutationRate: 0, crossover: a.isoLineCrossover({ sigma: 0.5 }) })],
  cmaMae: [633369, () => a.cmaMae({ ...shared, emitters: 15, sigma: 0.005, learningRate: 0.01 })],
};
console.table(
  (positionals.length ? positionals : Object.keys(contestants)).map((name) => {
    const [published, make] = contestants[name];
    const { state, seconds } = a.run(make(), { fitness, seed: +values.seed, stop: { evaluations: +values.evaluations } });
    const figures = { qdScore: Math.round(state.qdScore), published, ratio: +(state.qdScore / published).toFixed(3) };
    return { name, ...figures, coverage: state.coverage, seconds: Math.round(seconds) };
  }),
);`;

export default function archives(args: string[]) {
  const project = createProject();
  try {
    execFileSync(process.execPath, [project.write('sphere.mjs', PROGRAM), ...args], {
      stdio: 'inherit',
    });
  } finally {
    project.remove();
  }
}
