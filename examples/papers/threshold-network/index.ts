import { cachedFitness } from 'allele';
import { defineExample, gap, integerOption, numberOption } from '../../runner';
import { loadHighs, withModel } from '../../shared/highs';
import { bestSearch, paperSearch } from './assembly';
import { checkDesign } from './check';
import { generateNetwork, MOST_NODES, readNetwork } from './network';
import { relax } from './relaxation';
import { Router, routingProgram } from './routing';

export default defineExample({
  title: 'A network whose busy links are cheaper, with a linear programme as the fitness',
  options: {
    threshold: numberOption('The flow in each direction that earns the discount', {
      min: 0,
      max: 1e15,
      default: 50_000,
    }),
    alpha: numberOption('The share of its price that a discounted link costs', {
      min: 0.001,
      max: 1,
      default: 0.95,
    }),
    nodes: integerOption('Use only the first nodes of the file, or generate this many (12)', {
      min: 2,
      max: MOST_NODES,
    }),
    evaluations: integerOption('The budget without --paper; 3,000 unless --seconds is given', {
      min: 1,
    }),
  },
  read: (bytes, { options }) => readNetwork(bytes, options.nodes),
  generate: ({ options, random }) => generateNetwork(options.nodes ?? 12, random),
  async solve(network, context) {
    const { options, paper, seconds, secondsLeft } = context;
    const solver = await loadHighs();
    const grouping = paper && network.flows.length > 20 ? 'origin' : 'pair';
    const reserve = seconds === undefined ? 0 : secondsLeft() / 2;
    const { probabilities, bound } = relax(solver, network, options, grouping, () =>
      Math.max(0, secondsLeft() - reserve),
    );
    return withModel(solver, routingProgram(network, options), (model) => {
      const router = new Router(model, network, options, secondsLeft);
      const fitness = cachedFitness((genome: readonly number[]) => router.cost(genome));
      const search = { ...context, fitness, probabilities };
      const budget = options.evaluations ?? (seconds === undefined ? 3000 : Infinity);
      if (paper) paperSearch(search, grouping);
      else bestSearch(search, budget, bound && bound * (1 + 1e-10));
      const { value, solution } = router.best();
      return {
        value,
        solution,
        bound: bound && Math.min(bound, value),
        programmes: fitness.misses,
      };
    });
  },
  check: (network, { solution }, options) => checkDesign(network, solution, options),
  describe: (_, { value, solution: { links, routes }, bound }) => [
    `Cost ${value.toFixed(2)}` +
      (bound ? `, at most ${gap(value, bound).toFixed(4)}% above the optimum` : ''),
    `Discounted links, with nodes from 1: ${links.map(([i, j]) => `${i + 1}-${j + 1}`).join(' ') || 'none'}`,
    `${routes.filter(({ path }) => path.length > 2).length} of ${routes.length} routes are relayed; --json lists them`,
  ],
});
