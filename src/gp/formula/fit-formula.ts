import { checkInteger, refuse } from '../../core/check';
import { maximizing } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { atOnce, PAUSE, type Pausing } from '../../core/pause';
import type { Added } from '../../engine/added-fields';
import { solve, solveAsync } from '../../engine/solver/frame';
import type { Setting, Solver } from '../../engine/solver/solver';
import type { SolverOptions, SolverProgress, SolverResult } from '../../engine/solver/solver-types';
import { fitnessStatistics } from '../../engine/statistics';
import { leastAt } from '../../util/arrays';
import type { Tree } from '../tree/tree';
import { presenter, worthOf, type Formula } from './formula';
import { formulaSearch, frontOf, type FormulaState, type Quality } from './formula-search';
import { errorOn } from './measure';
import { EXACT } from './model';
import { identifiersFor } from './notation';
import { formulaSpace } from './space';
import { readTable } from './table';

/**
 * Options of {@link fitFormula}.
 *
 * @category Formulas
 */
export interface FitFormulaOptions extends SolverOptions<Formula | string, FormulaProgress> {
  /** One row for each target, with the same number of finite numbers in each. */
  readonly inputs: readonly ArrayLike<number>[];
  /** The value to predict for each row. */
  readonly targets: ArrayLike<number>;
  /** The columns' names, which become identifiers: `wind speed` reads `wind_speed`. Default: `x0`, `x1` and so on. */
  readonly names?: readonly string[];
  /** A limit on wall-clock time. Default: 10, or none if `generations` is given. */
  readonly seconds?: number;
  /** A limit on generations, of which a second holds about twenty. Unlike `seconds`, it lets a seed repeat a run. */
  readonly generations?: number;
  /** An R² that is high enough, for the formula that would be chosen. */
  readonly target?: number;
  /** The most nodes in a formula, from 5 to 200. Default: 60. */
  readonly maxSize?: number;
}

/**
 * Options of {@link fitFormulaAsync}.
 *
 * @category Formulas
 */
export interface FitFormulaAsyncOptions extends FitFormulaOptions {
  /** Ends the run with the best formula so far. Before there is one, the run rejects instead. */
  readonly signal?: AbortSignal;
}

/**
 * A run of {@link fitFormula} after a generation. `progressLine` and `checkpointFile` both take it.
 *
 * @category Formulas
 */
export interface FormulaProgress extends SolverProgress {
  /** The formula that would be chosen now. */
  readonly formula: Formula;
  /** Its `fitness` is that formula's R². */
  readonly best: { readonly fitness: number };
}

/**
 * What {@link fitFormula} found: the chosen formula, and the others to choose from.
 *
 * @category Formulas
 */
export interface FormulaResult
  extends
    Formula,
    SolverResult,
    Added<{
      /** The chosen formula with its R², as a member that `initial` takes. */
      readonly best?: Individual<Formula>;
    }> {
  /** The most accurate formula of each size that beats all shorter ones, shortest first. */
  readonly front: readonly Formula[];
  /** The columns' names as the texts have them. */
  readonly names: readonly string[];
}

const OPTIONS = ['inputs', 'targets', 'names', 'maxSize'];

const DEFAULT_SECONDS = 10;
/** Tidying the front takes about this long for each row. */
const SECONDS_TO_TIDY = 4e-5;

type Chosen = { readonly best: Individual<Formula> };
type FormulaSolver = Solver<
  Tree,
  Quality,
  FormulaState,
  Chosen & { formula: Formula },
  Chosen & Formula & Pick<FormulaResult, 'front' | 'names'>
>;

function* setUp(
  options: FitFormulaOptions,
  { caller, limits, resume }: Setting,
): Pausing<FormulaSolver> {
  const { maxSize = 60 } = options;
  checkInteger(caller, 'maxSize', maxSize, 5, 200);
  const table = readTable(caller, options.inputs, options.targets);
  const rows = table.targets.length;
  const names = identifiersFor(caller, options.names, table.columns.length);
  const columns = (resume?.state as Partial<FormulaState> | undefined)?.columns ?? names.length;
  if (columns !== names.length)
    refuse(caller, 'the number of columns', `${columns}, as in the checkpoint`, names.length);
  const space = formulaSpace(names.length, maxSize);
  const algorithm = formulaSearch(space, table, maxSize);
  const [errorOf, present] = [errorOn(table), presenter(space, table, names)];
  const presented = new WeakMap<Tree, Formula>();
  yield PAUSE;

  function formulaFor({ genome }: Individual<Tree, Quality>): Formula {
    if (!presented.has(genome)) presented.set(genome, present(genome));
    return presented.get(genome) as Formula;
  }

  const choose = <G>(front: Population<G, Quality>): Individual<G, Quality> =>
    front[leastAt(front.map(({ fitness }) => worthOf(...fitness, rows)))];

  const seconds = limits.seconds < Infinity ? limits.seconds : DEFAULT_SECONDS;
  return {
    algorithm,
    fitness: (tree) => [Math.max(EXACT, errorOf(tree)), tree.length],
    defaultLimits: { seconds: DEFAULT_SECONDS },
    secondsToPresent: Math.min(0.2 * seconds, rows * SECONDS_TO_TIDY),
    statistics({ population }) {
      const explained = population.map(({ genome, fitness }) => ({
        genome,
        fitness: 1 - fitness[0],
      }));
      return {
        ...fitnessStatistics(explained, maximizing),
        best: 1 - choose(population).fitness[0],
      };
    },
    describe({ population }) {
      const formula = formulaFor(choose(population));
      return atOnce({ formula, best: { genome: formula, fitness: formula.r2 } });
    },
    present({ population }) {
      const front = frontOf(
        population.map(formulaFor).map((genome) => ({
          genome,
          fitness: [Math.max(3 * EXACT, 1 - genome.r2), genome.size] as const,
        })),
      );
      const formula = choose(front).genome;
      const best = { genome: formula, fitness: formula.r2 };
      return atOnce({ ...formula, best, front: front.map(({ genome }) => genome), names });
    },
  };
}

/**
 * Finds a short formula for a table of numbers (symbolic regression), from + − × ÷, powers, roots, exp, log,
 * sin, cos and tanh.
 *
 * It returns the formula that best trades error against size, and the whole `front` of that trade. It ends
 * early once a formula is exact. A constant target gives that constant. Of more than 10,000 rows, it uses a
 * random 10,000.
 *
 * @example
 * ```ts
 * import { fitFormula } from 'allele/gp';
 *
 * const inputs = Array.from({ length: 30 }, (_, i) => [1 + (i % 5), 1 + i / 3]);
 * const targets = inputs.map(([mass, speed]) => (mass! * speed! ** 2) / 2);
 * const { text, predict } = fitFormula({ inputs, targets, names: ['mass', 'speed'], seed: 1 });
 * console.log(text, predict([2, 3])); // 0.5 * mass * speed ** 2, or the like, and 9
 * ```
 * @throws If a value is missing or infinite, or the rows differ in length. The error names the row.
 * @category Formulas
 */
export function fitFormula(options: FitFormulaOptions): FormulaResult {
  return solve('fitFormula', (setting: Setting) => setUp(options, setting), options, OPTIONS);
}

/**
 * {@link fitFormula}, with the same result, but it lets the event loop turn and obeys a signal.
 *
 * @example
 * ```ts
 * import { fitFormulaAsync } from 'allele/gp';
 *
 * const inputs = [[1], [2], [3], [4], [5], [6]];
 * const signal = AbortSignal.timeout(5000);
 * console.log((await fitFormulaAsync({ inputs, targets: [3, 5, 7, 9, 11, 13], signal })).text);
 * ```
 * @category Formulas
 */
export async function fitFormulaAsync(options: FitFormulaAsyncOptions): Promise<FormulaResult> {
  return solveAsync(
    'fitFormulaAsync',
    (setting: Setting) => setUp(options, setting),
    options,
    OPTIONS,
  );
}
