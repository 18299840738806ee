/* The public types of `fitFormula`. */
import type { Individual } from '../../core/individual';
import type { SolverOptions, SolverProgress, SolverResult } from '../../engine/solver/solver-types';

/**
 * A formula that {@link fitFormula} found.
 *
 * @category Formulas
 */
export interface Formula {
  /** Its value for one row of inputs. Outside the ranges of the table it may be far off, or NaN. */
  readonly predict: (row: ArrayLike<number>) => number;
  /** A JavaScript expression in the columns' names, which computes what `predict` does. */
  readonly text: string;
  /** The same, for LaTeX's mathematics mode. */
  readonly latex: string;
  /** Its nodes: every operation, variable and constant counts 1. */
  readonly size: number;
  /** The share of the target's variance that it explains (R²), on the rows that it was fitted to. */
  readonly r2: number;
}

/**
 * Options of {@link fitFormula}.
 *
 * Each of `initial` is an earlier formula, or a text such as `'2 * Math.sqrt(length / gravity)'` in the columns'
 * names. The search tunes its constants and goes on from it, and the front is no worse than it is.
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
  /** A limit on wall-clock time. Default: 10, unless there is another rule than `target`. */
  readonly seconds?: number;
  /** A limit on generations, of which a second holds about twenty. Unlike `seconds`, it lets a seed repeat a run. */
  readonly generations?: number;
  /** An R² that is high enough, for the formula that would be chosen. A result that stops for it has at least that. */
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
export interface FormulaResult extends Formula, SolverResult<Individual<Formula>> {
  /** The most accurate formula of each size that beats all shorter ones, shortest first. */
  readonly front: readonly Formula[];
  /** The columns' names as the texts have them. */
  readonly names: readonly string[];
}
