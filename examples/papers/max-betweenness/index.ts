import { defineExample, ensure, flagOption, integerOption, numberOption } from '../../runner';
import { solveAsPaper, solveByAnnealing } from './assembly';
import { drawBetweenness, MAX_ELEMENTS, MAX_TRIPLES, readBetweenness } from './problem';

export default defineExample({
  title: 'Orders elements so that the most triples have their middle one in between',
  options: {
    elements: integerOption('Generated elements', { min: 3, max: MAX_ELEMENTS, default: 30 }),
    triples: integerOption('Generated triples', { min: 0, max: MAX_TRIPLES, default: 150 }),
    planted: flagOption('Generate triples that a hidden order satisfies'),
    mutationRate: numberOption('With --paper: the rate for each gene; by default 1 / elements', {
      min: 0,
      max: 1,
    }),
    cache: integerOption('With --paper: fitnesses kept, or 0 for no cache', {
      min: 0,
      default: 5000,
    }),
  },
  read: readBetweenness,
  generate: ({ options, random }) =>
    drawBetweenness(options.elements, options.triples, options.planted, random),
  solve: (instance, context) =>
    (context.paper ? solveAsPaper : solveByAnnealing)(instance, context),
  check({ size, triples }, { solution }) {
    const isOrder = solution.toSorted((a, b) => a - b).every((element, i) => element === i);
    ensure(isOrder && solution.length === size, 'the order does not hold each element once');
    const places = new Map(solution.map((element, place) => [element, place]));
    return triples.filter((triple) => {
      const sorted = triple.toSorted((a, b) => Number(places.get(a)) - Number(places.get(b)));
      return sorted[1] === triple[1];
    }).length;
  },
  describe: ({ triples }, { value, solution, cache }) => [
    `Triples that hold: ${value} of ${triples.length}`,
    `Order, counting from 1: ${solution.map((element) => element + 1).join(' ')}`,
    ...(cache
      ? [
          `The cache saved ${cache.hits} of ${cache.hits + cache.misses} evaluations (${cache.saved.toFixed(1)}%)`,
        ]
      : []),
  ],
});
