import { solve, solveAsync } from '../../engine/solver/frame';
import type { Setting } from '../../engine/solver/solver';
import type { FitFormulaAsyncOptions, FitFormulaOptions, FormulaResult } from './formula-types';
import { setUp } from './set-up';

const OPTIONS = ['inputs', 'targets', 'names', 'maxSize'];

/**
 * Finds a short formula for a table of numbers (symbolic regression), from + − × ÷, powers, roots, exp, log,
 * sin, cos and tanh.
 *
 * It returns the formula that best trades error against size, and the whole `front` of that trade. It ends
 * early once a formula is exact. A constant target gives that constant. Of more than 10,000 rows, it uses a
 * random 10,000.
 *
 * Source: Keijzer 2003, for linear scaling and interval arithmetic; Kommenda, Burlacu, Kronberger and Affenzeller
 * 2020, for tuning constants by the method of Levenberg 1944 and Marquardt 1963; Schwarz 1978, for the choice.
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
