import { createRandom, run } from 'allele';
import { plotFront } from 'allele/plot';
import { choiceOption, defineExample, flagOption, integerOption, numberOption } from '../../runner';
import { memeticSolver, moves, twoPhaseSolver } from './assembly';
import { checkFront } from './check';
import { concaveGraph, correlatedGraph, MAX_VERTICES, readGraph, totals } from './graph';

/** The edges in all the trees of the archive. Fronts of hundreds of vertices would fill the memory. */
const MAX_HELD_EDGES = 2_000_000;
const SHOWN = 20;

export default defineExample({
  title: 'The Pareto front of spanning trees with two weights an edge',
  options: {
    vertices: integerOption('Vertices of the built-in graph', {
      min: 1,
      max: MAX_VERTICES,
      default: 50,
    }),
    correlation: numberOption('Between its two weights', { min: -1, max: 1, default: 0 }),
    concave: flagOption('Give it a concave front instead'),
    move: choiceOption('The tabu move of --paper', ['relink', 'exchange', 'both'], {
      default: 'relink',
    }),
    accept: choiceOption('The tests that a child of --paper must pass', ['either', 'both'], {
      default: 'either',
    }),
    generations: integerOption('Default: 40 with --paper, otherwise until done', { min: 0 }),
  },
  read: (bytes) => readGraph(bytes),
  generate: ({ options: { vertices, correlation, concave }, random }) =>
    concave ? concaveGraph(vertices, random) : correlatedGraph(vertices, correlation, random),
  solve(graph, { options, paper, seed, seconds, secondsLeft, onGeneration }) {
    const hasTime = (): boolean => secondsLeft() > (seconds ?? 0) / 2;
    const { accept, generations = paper ? 40 : Infinity } = options;
    const algorithm = paper
      ? memeticSolver(graph, { mutation: moves[options.move](), accept }, hasTime)
      : twoPhaseSolver(graph, createRandom(seed), hasTime);
    const { front, evaluations, stopReason } = run(algorithm, {
      fitness: (tree) => totals(graph, tree),
      stop: {
        generations,
        // Checking and printing thousands of trees takes time too.
        seconds: 0.85 * secondsLeft(),
        predicate: ({ population }) => population.length * graph.vertices > MAX_HELD_EDGES,
      },
      seed,
      onGeneration: ({ generation, evaluations, population }) =>
        onGeneration({ generation, evaluations, best: { fitness: population.length } }),
    });
    const solution = front
      .map(({ genome, fitness }) => ({ weights: fitness, edges: genome }))
      .sort((a, b) => a.weights[0] - b.weights[0])
      .filter(({ weights }, i, all) => weights[0] !== all[i - 1]?.weights[0]);
    const stopped = stopReason === 'predicate' ? 'memory' : stopReason;
    return { value: solution.length, solution, evaluations, stopped };
  },
  check: (graph, { solution }) => checkFront(graph, solution),
  describe({ vertices }, { solution, stopped }) {
    const count = Math.min(SHOWN, solution.length);
    const stride = (solution.length - 1) / Math.max(1, count - 1);
    const shown = Array.from({ length: count }, (_, i) => solution[Math.round(i * stride)]);
    return [
      `${solution.length} non-dominated trees on ${vertices} vertices (stop: ${stopped})`,
      ...shown.map(({ weights }) => `  ${weights.join('  ')}`),
      '--json gives every point with its edges',
    ];
  },
  plot: (_, { solution }) =>
    plotFront(
      solution.map(({ weights }) => weights),
      { labels: ['First weight', 'Second weight'] },
    ),
});
