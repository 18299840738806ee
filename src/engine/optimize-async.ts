import {
  assembleAuto,
  autoOptions,
  type AutoAlgorithmOptions,
  type AutoState,
} from '../algorithm/auto/auto-algorithm';
import { MOST_BATCH_SIZE } from '../algorithm/stage/stream-step';
import { checkOptions } from '../core/check';
import { isEvaluator } from './async/evaluator';
import type { WithObjective } from './objective';
import { toOptimizeResult, type OptimizeResult } from './optimize';
import { resultOf, runAsyncOptions, type AsyncDriving, type RunAsyncOptions } from './run-async';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link optimizeAsync}: those of {@link autoAlgorithm} and of {@link runAsync}.
 *
 * @category Running
 */
export type OptimizeAsyncOptions<G, F = number> = AutoAlgorithmOptions<G, F> &
  NoInfer<RunAsyncOptions<G, F, AutoState<G, F>>>;

/** Every search's own batches fill so many slots. */
const ALWAYS_FILLED = 2;
/** A search learns only between batches, so a budget is spread over at least so many. */
const LEAST_BATCHES = 5;
/** Beyond this size a batch is at most the root of the budget, since a high `concurrency` is often meant as no limit. */
const USUAL_SLOTS = 16;
/** What stands for the budget of a run that ends by itself. */
const USUAL_EVALUATIONS = 10_000;

/** The size of batch that fills the slots of a run; undefined if they are few or not known, or if the run is eager. */
function batchSizeFor<G, F>(options: OptimizeAsyncOptions<G, F>): number | undefined {
  const { minimize, maximize, fitness, concurrency, eager, stop } = options;
  const score: unknown = minimize ?? maximize ?? fitness;
  const slots = concurrency ?? (isEvaluator(score) ? score.slots : undefined);
  if (eager || !Number.isInteger(slots)) return undefined;
  const { seconds, evaluations = seconds ? Infinity : USUAL_EVALUATIONS } =
    (typeof stop === 'object' && stop) || {};
  const most = Math.min(evaluations / LEAST_BATCHES, Math.max(USUAL_SLOTS, Math.sqrt(evaluations)));
  const size = Math.min(slots as number, Math.ceil(most), MOST_BATCH_SIZE);
  return size > ALWAYS_FILLED ? size : undefined;
}

/**
 * {@link optimize} with asynchronous fitness or an {@link Evaluator}.
 *
 * It sizes its batches to fill the `concurrency`, or an evaluator's `slots`. A seed repeats a run that has the same
 * number of slots, or the same `batchSize`. If calls differ much in length, `eager` keeps the slots busier.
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
  const { batchSize = batchSizeFor(options) } = options;
  const algorithm = assembleAuto<G, F>('optimizeAsync', { ...options, batchSize });
  return toOptimizeResult(await resultOf('optimizeAsync', algorithm, options));
}
