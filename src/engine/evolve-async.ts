import {
  assembleGenetic,
  geneticOptions,
  type GeneticAlgorithmOptions,
} from '../algorithm/genetic/genetic-algorithm';
import { checkOptions } from '../core/check';
import type { Result } from './progress';
import { resultOf, runAsyncOptions, type RunAsyncOptions } from './run-async';

/**
 * Options of {@link evolveAsync}: those of {@link geneticAlgorithm} and of {@link runAsync}.
 *
 * @category Running
 */
export type EvolveAsyncOptions<G, F = number> = GeneticAlgorithmOptions<G, F> &
  NoInfer<RunAsyncOptions<G, F>>;

/**
 * {@link evolve} with asynchronous fitness or an {@link Evaluator}. The same seed gives the same
 * result.
 *
 * @example
 * ```ts
 * import { bits, evolveAsync } from 'allele';
 *
 * const { best, stopReason } = await evolveAsync({
 *   representation: bits(20),
 *   maximize: async (genome) => genome.reduce((sum, bit) => sum + bit),
 *   signal: AbortSignal.timeout(5000),
 *   stop: { target: 20 },
 * });
 * console.log(best.fitness, stopReason);
 * ```
 * @category Running
 */
export async function evolveAsync<G, F = number>(
  options: EvolveAsyncOptions<G, F>,
): Promise<Result<G, F>> {
  checkOptions('evolveAsync', options, [...geneticOptions(), ...runAsyncOptions()]);
  return resultOf('evolveAsync', assembleGenetic<G, F>('evolveAsync', options), options);
}
