import { checkFunction, checkInteger, checkNumber, checkOptions, refuse } from '../../core/check';
import type { Individual, Population } from '../../core/individual';
import type { Seed } from '../../core/random';
import type { CourseOptions } from '../../engine/driver-options';
import type { Checkpoint, Progress, Result, StopReason } from '../../engine/progress';
import { generationsOf, runToEnd, type RunOptions } from '../../engine/run';
import { resultOf } from '../../engine/run-async';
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
export interface FitFormulaOptions {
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
  /** The most nodes in a formula, from 5 to 200. Default: 60. */
  readonly maxSize?: number;
  /** The same seed gives the same run. Default: drawn afresh, and reported in the result. */
  readonly seed?: Seed;
  /** Called with the first formulas (generation 0) and after each generation. */
  readonly onGeneration?: (progress: FormulaProgress) => void;
  /** Goes on from a checkpoint of the same table, with its seed. The limits include the earlier part. */
  readonly resume?: Checkpoint | undefined;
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
export interface FormulaProgress {
  readonly generation: number;
  /** The formulas that were measured on the whole table so far. Far more were tried. */
  readonly evaluations: number;
  /** Wall-clock time so far. */
  readonly seconds: number;
  /** The formula that would be chosen now. */
  readonly formula: Formula;
  /** Its `fitness` is that formula's R². */
  readonly best: { readonly fitness: number };
  /** For `resume`. */
  readonly checkpoint: Checkpoint;
}

/**
 * What {@link fitFormula} found: the chosen formula, and the others to choose from.
 *
 * @category Formulas
 */
export interface FormulaResult extends Formula {
  /** The most accurate formula of each size that beats all shorter ones, shortest first. */
  readonly front: readonly Formula[];
  /** The columns' names as the texts have them. */
  readonly names: readonly string[];
  readonly generations: number;
  /** Wall-clock time. */
  readonly seconds: number;
  /** The seed given or drawn. */
  readonly seed: Seed;
  /** `'finished'` if a formula is exact, or the limit that was met. */
  readonly stopReason: StopReason;
  /** For `resume`; undefined if the run ended before its first generation was whole. */
  readonly checkpoint: Checkpoint | undefined;
}

const OPTIONS = [
  'inputs',
  'targets',
  'names',
  'seconds',
  'generations',
  'maxSize',
  'seed',
  'onGeneration',
  'resume',
];

/** Tidying the front takes about this long for each row. */
const SECONDS_TO_TIDY = 4e-5;

interface Plan {
  readonly algorithm: ReturnType<typeof formulaSearch>;
  readonly runOptions: RunOptions<Tree, Quality, FormulaState> &
    CourseOptions<Tree, Quality, FormulaState>;
  readonly conclude: (result: Result<Tree, Quality, FormulaState>) => FormulaResult;
}

function plan(caller: string, options: FitFormulaOptions): Plan {
  const began = performance.now();
  const { generations = Infinity, maxSize = 60, seed, onGeneration, resume } = options;
  const { seconds = options.generations === undefined ? 10 : Infinity } = options;
  if (seconds !== Infinity) checkNumber(caller, 'seconds', seconds, 0);
  if (generations !== Infinity) checkInteger(caller, 'generations', generations);
  checkInteger(caller, 'maxSize', maxSize, 5, 200);
  if (onGeneration !== undefined) checkFunction(caller, 'onGeneration', onGeneration);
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
  const setUp = (performance.now() - began) / 1000;

  function formulaFor({ genome }: Individual<Tree, Quality>): Formula {
    if (!presented.has(genome)) presented.set(genome, present(genome));
    return presented.get(genome) as Formula;
  }

  const choose = <G>(front: Population<G, Quality>): Individual<G, Quality> =>
    front[leastAt(front.map(({ fitness }) => worthOf(...fitness, rows)))];

  function describe(progress: Progress<Tree, Quality, FormulaState>): FormulaProgress {
    const { generation, evaluations, population, checkpoint } = progress;
    const formula = formulaFor(choose(population));
    return {
      generation,
      evaluations,
      seconds: setUp + progress.seconds,
      formula,
      best: { fitness: formula.r2 },
      checkpoint,
    };
  }

  function conclude(result: Result<Tree, Quality, FormulaState>): FormulaResult {
    const ended = performance.now();
    const front = frontOf(
      result.population.map(formulaFor).map((genome) => ({
        genome,
        fitness: [Math.max(3 * EXACT, 1 - genome.r2), genome.size] as const,
      })),
    );
    return {
      ...choose(front).genome,
      front: front.map(({ genome }) => genome),
      names,
      generations: result.generations,
      seconds: setUp + result.seconds + (performance.now() - ended) / 1000,
      seed: result.seed,
      stopReason: result.stopReason,
      checkpoint: result.checkpoint,
    };
  }

  const runOptions: Plan['runOptions'] = {
    fitness: (tree) => [Math.max(EXACT, errorOf(tree)), tree.length],
    stop: {
      seconds: Math.max(0, seconds - setUp - Math.min(0.2 * seconds, rows * SECONDS_TO_TIDY)),
      generations,
    },
    seed,
    resume,
    isCheap: true,
    onGeneration: onGeneration && ((progress) => onGeneration(describe(progress))),
  };
  return { algorithm, runOptions, conclude };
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
  checkOptions('fitFormula', options, OPTIONS);
  const { algorithm, runOptions, conclude } = plan('fitFormula', options);
  return conclude(runToEnd(generationsOf('fitFormula', algorithm, runOptions)));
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
  checkOptions('fitFormulaAsync', options, [...OPTIONS, 'signal']);
  const { algorithm, runOptions, conclude } = plan('fitFormulaAsync', options);
  return conclude(
    await resultOf('fitFormulaAsync', algorithm, { ...runOptions, signal: options.signal }),
  );
}
