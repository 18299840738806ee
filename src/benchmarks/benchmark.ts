import { checkOptions } from '../core/check';
import type { Goal } from '../core/goal';
import { checkGenomeLength } from '../core/limits';
import type { Representation } from '../core/representation';

/**
 * A test problem with one objective. Give `representation` and `goal` to an algorithm, and
 * `fitness` to its driver.
 *
 * @category Benchmarks
 */
export interface Benchmark {
  readonly name: string;
  readonly representation: Representation<readonly number[]>;
  readonly goal: Goal;
  /** Scores a genome. */
  readonly fitness: (genome: readonly number[]) => number;
  /** The best fitness that any genome has. */
  readonly optimum: number;
}

/**
 * The size of a test problem.
 *
 * @category Benchmarks
 */
export interface BenchmarkOptions {
  /** The number of genes. Default: 10, unless the problem states its own. */
  readonly length?: number;
}

export function readLength(
  caller: string,
  options: BenchmarkOptions,
  standard: number,
  least = 1,
): number {
  checkOptions(caller, options, ['length']);
  const { length = standard } = options;
  checkGenomeLength(caller, 'length', length, least);
  return length;
}
