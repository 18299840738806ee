import {
  choiceOption,
  defineExample,
  ensure,
  flagOption,
  integerOption,
  numberOption,
} from '../../runner';
import { generateGraph } from './graph';
import { FILTERS } from './guided';
import { readMetis } from './metis';
import { bisect } from './solve';

export default defineExample({
  title: 'Minimum graph bisection by a genetic algorithm inside branch-and-cut',
  options: {
    tolerance: numberOption('A side may weigh this share more than half', {
      min: 0,
      max: 0.99,
      default: 0.05,
    }),
    size: integerOption('Nodes of the generated graph', { min: 2, max: 2000, default: 30 }),
    branches: integerOption('The most nodes of the search tree', { min: 0 }),
    generations: integerOption('The most generations of the main algorithm', { min: 0 }),
    filter: choiceOption('How costs widen the set of uncut edges', FILTERS, { default: 'F3' }),
    epsilon: numberOption('An edge below this value starts uncut', {
      min: 0,
      max: 1,
      default: 0.05,
    }),
    rho: numberOption('The limit of the filter', { min: 0, max: 1, default: 0.2 }),
    plain: flagOption('Steer by the relaxation alone, without a filter or edge costs'),
  },
  read: readMetis,
  generate: ({ options, random }) => generateGraph(options.size, random),
  solve: bisect,
  check({ weights, starts, neighbours, costs }, { solution, bound }, { tolerance }) {
    ensure(solution.length === weights.length, 'not every node has a side');
    let [total, lead, cut] = [0, 0, 0];
    solution.forEach((side, v) => {
      ensure(side === 0 || side === 1, `node ${v} is on side ${side}`);
      total += weights[v];
      lead += side ? weights[v] : -weights[v];
      for (let k = starts[v]; k < starts[v + 1]; k++)
        if (side > solution[neighbours[k]]) cut += costs[k];
    });
    ensure(
      Math.abs(lead) <= (tolerance + 1e-13) * total,
      `the sides differ in weight by ${Math.abs(lead)}`,
    );
    ensure(bound <= cut, `the lower bound ${bound} is above the cut`);
    return cut;
  },
  describe({ weights }, { value, solution, optimal, bound, nodes, cuts }) {
    const load = (side: number): number =>
      weights.reduce((sum, weight, v) => sum + (solution[v] === side ? weight : 0), 0);
    return [
      `Cut ${value}, ${optimal ? 'proven optimal' : `not proven optimal; the lower bound is ${bound}`}`,
      `The sides weigh ${load(0)} and ${load(1)}. Branch-and-cut solved ${nodes} nodes with ${cuts} cuts.`,
      `Side of each node: ${solution.join('')}`,
    ];
  },
});
