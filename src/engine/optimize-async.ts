import {
  assembleAuto,
  autoOptions,
  type AutoAlgorithmOptions,
  type AutoState,
} from '../algorithm/auto/auto-algorithm';
import { checkOptions } from '../core/check';
import type { WithObjective } from './objective';
import { withParts, type OptimizeResult } from './optimize';
import { resultOf, runAsyncOptions, type AsyncDriving, type RunAsyncOptions } from './run-async';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link optimizeAsync}: those of {@link autoAlgorithm} and of {@link runAsync}.
 *
 * @category Running
 */
export type OptimizeAsyncOptions<G, F = number> = AutoAlgorithmOptions<G, F> &
  NoInfer<RunAsyncOptions<G, F, AutoState<G, F>>>;

/**
 * {@link optimize} with asynchronous fitness or an {@link Evaluator}.
 *
 * The same seed gives the same result, and its batches are mostly of two to four genomes. To keep more
 * slots busy than that, set `eager`.
 *
 * @param options - {@link OptimizeAsyncOptions}, with an objective.
 * @example
 * ```ts
 * import { optimizeAsync, real } from 'allele';
 *
 * const { best } = await optimizeAsync({
 *   representation: real({ min: 1e-5, max: 1, scale: 'log' }),
 *   minimize: async (rate) => Math.abs(Math.log10(rate) + 3),
 *   stop: { evaluations: 50 },
 * });
 * console.log(best.genome);
 * ```
 * @category Running
 */
export function optimizeAsync<
  G,
  F = number,
  D = never,
  K extends keyof OptimizeAsyncOptions<G, F> = 'minimize',
>(
  options: AutoAlgorithmOptions<G, F> & AsyncDriving<G, F, AutoState<G, F>, D> & WithObjective<K>,
): Promise<ResultWithData<OptimizeResult<G, F>, D>>;
export async function optimizeAsync<G, F>(
  options: OptimizeAsyncOptions<G, F>,
): Promise<OptimizeResult<G, F>> {
  checkOptions('optimizeAsync', options, [...autoOptions, ...runAsyncOptions()]);
  return withParts(
    await resultOf('optimizeAsync', assembleAuto<G, F>('optimizeAsync', options), options),
  );
}
