import { run } from 'allele';
import { choiceOption, defineExample, integerOption } from '../../runner';
import { assemble, METHODS } from './assembly';
import { checkMatching } from './check';
import { generatePair } from './generate';
import { likenesses } from './likeness';
import { createModel, pairOf, scoreOf } from './model';
import { featureCount, MAX_VERTICES, readGraphs } from './problem';

/** Generations: the limit with --paper, and how many may pass without a gain by default. */
const PAPER_LIMITS = { ants: 1000, tabu: 50, greedy: 20_000 };
const PATIENCE = { ants: 40, tabu: 100, greedy: 1000 };

export default defineExample({
  title: 'Multivalent graph matching by ants and by reactive tabu search',
  options: {
    method: choiceOption('The search', METHODS, { default: 'ants' }),
    splitWeight: integerOption('The cost of each extra partner', {
      min: 0,
      max: 100_000,
      default: 1,
    }),
    vertices: integerOption('Vertices of the built-in graph', {
      min: 20,
      max: MAX_VERTICES,
      default: 80,
    }),
    edges: integerOption('Its edges; by default three for each vertex', { min: 0, max: 10_000 }),
    generations: integerOption('The most ant cycles or restarts', { min: 1 }),
    target: integerOption('Stop at this score'),
  },
  read: (bytes) => readGraphs(bytes),
  generate: ({ options: { vertices, edges }, random }) =>
    generatePair(vertices, edges ?? 3 * vertices, random),
  solve({ graphs }, { options, paper, seed, seconds, secondsLeft, onGeneration }) {
    const { method } = options;
    const model = createModel({ graphs }, options.splitWeight);
    const bonus = paper ? undefined : likenesses({ graphs });
    const features = featureCount(graphs[0]) + featureCount(graphs[1]);
    const generations =
      options.generations ?? (paper && seconds === undefined ? PAPER_LIMITS[method] : undefined);
    const open = seconds === undefined && generations === undefined;
    const limit = open ? 10 : seconds === undefined ? undefined : secondsLeft();
    const deadline = performance.now() + 1000 * (limit ?? Infinity);
    const expired = (): boolean => performance.now() >= deadline;
    const target = Math.min(options.target ?? features, features);
    const result = run(assemble(method, { model, paper, bonus, expired }), {
      maximize: (matching) => scoreOf(model, matching),
      stop: {
        generations,
        seconds: limit,
        stagnation: open ? PATIENCE[method] : undefined,
        target,
      },
      seed,
      onGeneration,
    });
    const { genome, fitness: value } = result.best;
    const solution = genome.map((pair) => pairOf(model, pair));
    return { value, solution, similarity: value / features, generations: result.generations };
  },
  check: (instance, { solution }, { splitWeight }) =>
    checkMatching(instance, solution, splitWeight),
  describe: (instance, { value, solution, similarity }, { splitWeight }) => [
    `Score ${value}, similarity ${similarity.toFixed(4)}`,
    ...(instance.planted
      ? [`The planted matching scores ${checkMatching(instance, instance.planted, splitWeight)}`]
      : []),
    ...solution.map(([u, v]) => `${instance.graphs[0].names[u]}  ${instance.graphs[1].names[v]}`),
  ],
});
