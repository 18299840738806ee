import {
  assembleGenetic,
  geneticOptions,
  type GeneticAlgorithmOptions,
} from '../algorithm/genetic/genetic-algorithm';
import { assembleSteadyState } from '../algorithm/genetic/steady-state-algorithm';
import type { AlgorithmState } from '../core/algorithm';
import { checkOptions, refuse } from '../core/check';
import type { WithObjective } from './objective';
import type { Result } from './progress';
import { resultOf, runAsyncOptions, type AsyncDriving, type RunAsyncOptions } from './run-async';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link evolveAsync}: those of {@link geneticAlgorithm} and of {@link runAsync}.
 *
 * @category Running
 */
export type EvolveAsyncOptions<G, F = number> = GeneticAlgorithmOptions<G, F> &
  NoInfer<RunAsyncOptions<G, F>>;

/**
 * {@link evolve} with asynchronous fitness or an {@link Evaluator}. The same seed gives the same
 * result. With `eager`, it runs {@link steadyStateAlgorithm} on the same operators.
 *
 * @param options - {@link EvolveAsyncOptions}, with an objective.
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
export function evolveAsync<
  G,
  F = number,
  D = never,
  K extends keyof EvolveAsyncOptions<G, F> = 'minimize',
>(
  options: GeneticAlgorithmOptions<G, F> &
    AsyncDriving<G, F, AlgorithmState<G, F>, D> &
    WithObjective<K>,
): Promise<ResultWithData<Result<G, F>, D>>;
export async function evolveAsync<G, F>(options: EvolveAsyncOptions<G, F>): Promise<Result<G, F>> {
  checkOptions('evolveAsync', options, [...geneticOptions(), ...runAsyncOptions()]);
  if (options.eager !== true)
    return resultOf('evolveAsync', assembleGenetic<G, F>('evolveAsync', options), options);
  for (const name of ['replacement', 'reevaluate'] as const) {
    const rule = 'left out with eager, since it needs whole generations';
    if (options[name]) refuse('evolveAsync', name, rule, options[name]);
  }
  return resultOf('evolveAsync', assembleSteadyState<G, F>('evolveAsync', options), options);
}
