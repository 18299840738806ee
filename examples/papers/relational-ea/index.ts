import { choiceOption, defineExample, ensure, integerOption, numberOption } from '../../runner';
import { describeLoops } from '../../shared/dimacs';
import { defaultAlgorithm, paperAlgorithm, runRelationally } from './assembly';
import {
  conflictsOf,
  MAX_VERTICES,
  membersOf,
  PROBLEMS,
  randomGraph,
  type Instance,
  type Problem,
} from './problem';
import { readGraph } from './read';

interface Chosen {
  readonly value: number;
  readonly solution: readonly number[];
  /** The names of the chosen vertices. */
  readonly names: readonly string[];
  /** The best size in the first population. */
  readonly start: number;
  readonly evaluations: number;
}

const NAMES = { cover: 'A vertex cover', independent: 'An independent set', clique: 'A clique' };

function checkChosen(
  { vertices, edges }: Instance,
  solution: readonly number[],
  problem: Problem,
): number {
  const chosen = new Set(solution);
  ensure(chosen.size === solution.length, 'a vertex is chosen twice');
  for (const vertex of chosen) {
    ensure(
      Number.isInteger(vertex) && vertex >= 0 && vertex < vertices,
      `there is no vertex ${vertex}`,
    );
  }
  const inside = new Set<number>();
  for (const [u, v] of edges) {
    const ends = +chosen.has(u) + +chosen.has(v);
    if (problem === 'cover' && ends === 0) ensure(false, `the edge ${u}-${v} is not covered`);
    if (ends === 2) inside.add(Math.min(u, v) * vertices + Math.max(u, v));
  }
  if (problem === 'independent') ensure(inside.size === 0, 'two chosen vertices are joined');
  if (problem === 'clique') {
    ensure(
      2 * inside.size === chosen.size * (chosen.size - 1),
      'two chosen vertices are not joined',
    );
  }
  return chosen.size;
}

export default defineExample({
  title: 'Vertex cover, independent set and clique, tested on packed bit matrices',
  options: {
    problem: choiceOption('What to find', PROBLEMS, { default: 'cover' }),
    population: integerOption('By default 50; with --paper, one a vertex', {
      min: 1,
      max: MAX_VERTICES,
    }),
    vertices: integerOption('Vertices to generate', { min: 1, max: MAX_VERTICES, default: 50 }),
    density: numberOption('The probability of each generated edge', {
      min: 0,
      max: 1,
      default: 0.1,
    }),
  },
  read: readGraph,
  generate: ({ options, random }) => randomGraph(options.vertices, options.density, random),
  solve(instance, { options, paper, seed, secondsLeft, onGeneration }): Chosen {
    const conflicts = conflictsOf(instance, options.problem);
    const populationSize = options.population ?? (paper ? instance.vertices : 50);
    const algorithm = (paper ? paperAlgorithm : defaultAlgorithm)({
      conflicts,
      populationSize,
      secondsLeft,
    });
    const limits = paper ? { generations: 100 } : { generations: 2000, stagnation: 100 };
    let start: number | undefined;
    const { best, evaluations } = runRelationally(algorithm, conflicts, {
      stop: { ...limits, seconds: secondsLeft() },
      seed,
      onGeneration: (progress) => {
        const { value } = progress.best.fitness;
        start ??= value;
        onGeneration({ ...progress, best: { fitness: value } });
      },
    });
    const { value } = best.fitness;
    const solution = membersOf(best.genome);
    const names = solution.map((vertex) => instance.names?.[vertex] ?? `${vertex + 1}`);
    return { value, solution, names, start: start ?? value, evaluations };
  },
  check: (instance, { solution }, { problem }) => checkChosen(instance, solution, problem),
  describe: ({ vertices, loops }, { value, names }, { problem }) => [
    `${NAMES[problem]} with ${value} of the ${vertices} vertices:`,
    names.join(', '),
    ...describeLoops(loops),
  ],
});
