import { createRandom } from 'allele';
import { cpuSeconds, defineReproduction, loadInstance, solveExample } from '../../runner';
import example from '.';
import { leastCut } from './exact';
import { generateGraph } from './graph';

const SMALL = 10;

/** The archive's best cuts at 5%. It rounds half of `data` up, which a tolerance of 0.0502 matches. */
const WALSHAW = [
  ['add20', 536, 0.05],
  ['data', 181, 0.0502],
  ['3elt', 87, 0.05],
  ['uk', 18, 0.05],
] as const;

export default defineReproduction(async ({ dataPath, note, status, table }) => {
  note("The paper's three circuit graphs are lost, so its Tables 2 to 6 cannot be repeated.");
  const proven = [0, 0];
  for (let i = 0; i < SMALL; i++) {
    status(`small graph ${i + 1}`);
    const graph = generateGraph(16, createRandom(i));
    const optimum = leastCut(graph, 0.05);
    for (const paper of [true, false]) {
      const { value, optimal } = await solveExample(example, graph, { paper });
      proven[+!paper] += +(optimal && value === optimum);
    }
  }
  table(
    ['graphs of 16 nodes', 'proven and as enumerated, --paper', 'default'],
    [[SMALL, ...proven]],
  );

  const proofs = [];
  for (const size of [40, 60, 80]) {
    status(`${size} nodes`);
    const cells = [];
    for (const paper of [true, false]) {
      const start = cpuSeconds();
      const { value, bound, nodes } = await solveExample(
        example,
        generateGraph(size, createRandom(size)),
        { paper },
      );
      cells.push(`${value}, ${bound}, ${nodes}, ${(cpuSeconds() - start).toFixed(1)}`);
    }
    proofs.push([size, ...cells]);
  }
  note('Cut, lower bound, nodes of the search tree and CPU seconds on generated weighted graphs:');
  table(['nodes', '--paper', 'default'], proofs);

  const hybrids = [];
  for (let i = 1; i <= 3; i++) {
    status(`plain and hybrid, graph ${i}`);
    const graph = generateGraph(200, createRandom(i));
    const cuts = [];
    for (const plain of [true, false]) {
      cuts.push(
        (await solveExample(example, graph, { paper: true, options: { plain, branches: 15 } }))
          .value,
      );
    }
    hybrids.push([
      i,
      ...cuts,
      (await solveExample(example, graph, { options: { branches: 0 } })).value,
    ]);
  }
  note(
    'Cuts of graphs of 200 nodes after 15 branches. The paper finds the hybrid better on 2 of 3, and equal on 1:',
  );
  table(['graph', '--paper --plain', '--paper', 'default without branching'], hybrids);

  const large = [];
  for (const [name, known, tolerance] of WALSHAW) {
    status(name);
    const graph = loadInstance(example, dataPath('graph-bisection', `${name}.graph`));
    const start = cpuSeconds();
    const { value } = await solveExample(example, graph, {
      seconds: 60,
      options: { tolerance, generations: 60 },
    });
    large.push([name, known, value, (cpuSeconds() - start).toFixed(1)]);
  }
  note("Walshaw's graphs, on which the paper makes no claim, for 60 generations or 60 seconds:");
  table(['graph', 'best known', 'default', 'CPU seconds'], large);
  note('Each figure is one run with seed 1.');
});
