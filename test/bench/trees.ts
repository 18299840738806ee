// npm run bench -- trees [--python FILE]
// Evaluations a second of a plain genetic algorithm on trees. FILE is a Python that can import DEAP.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { median } from '../../examples/runner';
import { createProject } from '../support/project';

export default async function treesBench(args: string[]) {
  const { python } = parseArgs({ args, options: { python: { type: 'string' } } }).values;
  const project = createProject();
  const [a, gp] = await Promise.all([project.load('index'), project.load('gp')]).finally(
    project.remove,
  );
  const representation = gp.trees({
    returns: 'number',
    variables: { x: 'number' },
    functions: gp.standardFunctions('add', 'subtract', 'multiply', 'protectedDivide', 'negate'),
    constants: { number: a.real({ min: -1, max: 1 }) },
  });
  const cases = Array.from({ length: 20 }, (_, i) => (i - 10) / 10).map((x) => ({
    x,
    y: Math.sin(3 * x) + Math.exp(x),
  }));

  const valuesOf = representation.onCases(cases);

  function ours(seed: number) {
    let nodes = 0;
    const began = process.cpuUsage();
    const { evaluations } = a.evolve({
      representation,
      minimize(tree) {
        nodes += tree.length;
        return valuesOf(tree).reduce((sum, value, i) => sum + Math.abs(value - cases[i].y), 0);
      },
      populationSize: 300,
      selection: a.tournament({ size: 3 }),
      mutation: gp.subtreeMutation({ representation }),
      mutationRate: 0.1,
      replacement: a.generational(),
      stop: { generations: 60 },
      seed,
    });
    const { user, system } = process.cpuUsage(began);
    return { rate: (1e6 * evaluations) / (user + system), size: nodes / evaluations };
  }

  const theirs = (seed: number) =>
    JSON.parse(`${execFileSync(python!, ['test/bench/trees/with-deap.py', `${seed}`])}`);
  const rounds = [1, 2, 3, 4, 5, 6, 7].map((seed) => ({
    allele: ours(seed),
    ...(python && { DEAP: theirs(seed) }),
  }));
  const [own, peer] = Object.keys(rounds[0]).map((side) => {
    const [rate, size] = ['rate', 'size'].map((key) =>
      median(rounds.map((round) => round[side][key])),
    );
    console.log(
      `${side}: ${Math.round(rate)} evaluations a second, on trees of ${size.toFixed(0)} nodes`,
    );
    return rate;
  });
  if (peer) console.log(`Ratio: ${(own / peer).toFixed(1)}`);
}
