import { refuse } from '../../core/check';
import { languageOf } from '../tree/language';
import type { Tree } from '../tree/tree';
import { errorOn } from './measure';
import { EXACT } from './model';
import { toJavaScript, toLatex } from './notation';
import { variableAt, type FormulaSpace } from './space';
import { checkRow, type Table } from './table';
import { tidied } from './tidy';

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

/** Beyond this many rows, more of them do not justify a longer formula. */
const ENOUGH_ROWS = 1000;

/**
 * Which of some formulas is best for a table of so many rows. Each node must lower the error by a share that
 * grows as rows get fewer, in the manner of the Bayesian information criterion.
 */
export function worthOf(error: number, size: number, rows: number): number {
  const count = Math.min(rows, ENOUGH_ROWS);
  // About every third node is a free choice, and a formula with as many of those as rows fits anything.
  const spare = count - size / 3;
  if (size > 1 && spare < 1.5) return Infinity;
  return (
    Math.log(Math.max(error, 3 * EXACT)) + (size * Math.log(count + 1)) / (2 * Math.max(1, spare))
  );
}

/** Makes the function that tidies a tree and presents it. */
export function presenter(
  space: FormulaSpace,
  table: Table,
  names: readonly string[],
): (tree: Tree) => Formula {
  const language = languageOf('fitFormula', space);
  const errorOf = errorOn(table);
  const variables = names.map((_, k) => variableAt(k));
  return (found) => {
    const tree = tidied(language, found, errorOf);
    const compute = space.compile(tree);
    const inputs: Record<string, number> = {};
    function predict(row: ArrayLike<number>): number {
      checkRow('predict', 'the row', row, names.length);
      variables.forEach((variable, k) => {
        if (typeof row[k] !== 'number') refuse('predict', `row[${k}]`, 'a number', row[k]);
        inputs[variable] = row[k];
      });
      return compute(inputs);
    }
    const [text, latex] = [toJavaScript(language, tree, names), toLatex(language, tree, names)];
    return { predict, text, latex, size: tree.length, r2: 1 - errorOf(tree) };
  };
}
