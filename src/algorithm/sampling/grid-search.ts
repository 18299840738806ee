/* eslint @typescript-eslint/no-unused-vars: ["error", { "varsIgnorePattern": "^_", "argsIgnorePattern": "^_" }]
   -- The factory has the type parameters of cmaEs, so that a list of both can be called. */
import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkInteger, checkOptions, refuse } from '../../core/check';
import type { Bounds } from '../../core/context';
import { checkGoal, type Goal } from '../../core/goal';
import type { FreeGenome, Representation } from '../../core/representation';
import { atGene, checkGeneCount, checkPerGene, type PerGene } from '../../genome/bounds';
import { boxOf } from '../../genome/box';
import { geneAt } from '../../genome/genes';
import { checkMembers } from '../../genome/sizes';
import { tabulate } from '../../util/arrays';

/**
 * Options of {@link gridSearch}.
 *
 * @category Algorithms
 */
export interface GridSearchOptions<F = number> {
  /** Bounded numbers: `reals` or `integers`. */
  readonly representation: Representation<readonly number[]>;
  /** How many values a gene takes, both ends included. With 1 it takes the middle of its range. */
  readonly points: PerGene;
  /** Genomes evaluated in a generation. Default: 100. */
  readonly populationSize?: number;
  /** How to compare fitnesses. Leave it out if the driver is given `minimize` or `maximize`. */
  readonly goal?: Goal<F>;
}

/**
 * The state of {@link gridSearch}.
 *
 * @category Algorithms
 */
export interface GridSearchState<F = number> extends AlgorithmState<readonly number[], F> {
  /** Points of the grid evaluated so far. */
  readonly visited: number;
}

/** How many distinct values an axis has at least, without making them. */
function fewestValues(points: PerGene, i: number, { min, max, integer, scale }: Bounds): number {
  const span = max[i] - min[i];
  const room = !span ? 1 : !integer ? Infinity : scale === 'log' ? 2 : span + 1;
  return Math.min(atGene(points, i), room);
}

/**
 * Grid search: evaluates every combination of evenly spaced values once, and then finishes.
 *
 * Choose it for two or three parameters; beyond that {@link randomSearch} usually does better. The
 * last gene changes fastest, a log scale spaces values by ratio, and a whole number is not tried
 * twice. Three points from 0 to 1 are 0, 0.5 and 1. The run's stop rules still apply.
 *
 * Cost: the product of `points`, in evaluations.
 *
 * @example
 * ```ts
 * import { gridSearch, reals, run } from 'allele';
 *
 * const search = gridSearch({ representation: reals({ length: 2, min: 0, max: 1 }), points: 11 });
 * console.log(run(search, { minimize: ([x, y]) => (x! - 0.3) ** 2 + (y! - 0.8) ** 2 }).best);
 * ```
 * @category Algorithms
 */
export function gridSearch<F = number, _G extends FreeGenome = readonly number[], _Erased = never>(
  options: GridSearchOptions<F>,
): Algorithm<readonly number[], F, GridSearchState<F>> {
  const name = 'gridSearch';
  checkOptions(name, options, ['representation', 'points', 'populationSize', 'goal']);
  const { representation, points, populationSize = 100, goal } = options;
  const bounds = boxOf(name, representation);
  checkPerGene(name, 'points', points, (...given) => checkInteger(...given, 1, 1e6));
  checkGeneCount(name, 'points', points, bounds.min.length);
  checkMembers(name, 'populationSize', populationSize, representation);
  if (goal !== undefined) checkGoal(name, goal);
  const checkSize = (size: number): number =>
    Number.isSafeInteger(size) ? size : refuse(name, 'the size of the grid', 'below 2⁵³', size);
  checkSize(bounds.min.reduce((product, _, i) => product * fewestValues(points, i, bounds), 1));
  let size = 1;
  const axes = bounds.min.map((_, i) => {
    const last = atGene(points, i) - 1;
    const axis = [...new Set(tabulate(last + 1, (k) => geneAt(last ? k / last : 0.5, i, bounds)))];
    size = checkSize(size * axis.length);
    return axis;
  });

  function pointAt(index: number): number[] {
    const genome: number[] = [];
    for (let i = axes.length - 1; i >= 0; index = Math.floor(index / axes[i--].length)) {
      genome.push(axes[i][index % axes[i].length]);
    }
    return genome.reverse();
  }

  function* visit(from: number): Evaluating<readonly number[], F, GridSearchState<F>> {
    const genomes = tabulate(Math.min(populationSize, size - from), (k) => pointAt(from + k));
    const population = yield* evaluate<readonly number[], F>(genomes);
    return { population, visited: from + genomes.length };
  }

  return {
    name,
    populationSize,
    goal,
    representation,
    carryOver: startsAfresh,
    start: () => visit(0),
    step: ({ visited }) => visit(visited % size),
    rescored: (state) => (state.visited === size ? { ...state, visited: 0 } : state),
    finished: ({ visited }) => visited === size,
  };
}
