import { checkAlgorithm, type Algorithm, type AlgorithmState } from '../core/algorithm';
import { checkBoolean, checkFunction, checkInteger, checkOptions, refuse } from '../core/check';
import { checkSignal, driveAsync } from './async/drive';
import { isEvaluator, type AsyncFitness, type Evaluator } from './async/evaluator';
import { createScorer, failureOptions, type FailureOptions } from './async/failure-policy';
import { functionEvaluator } from './async/function-evaluator';
import { createCourse } from './course';
import type { DriverOptions } from './driver-options';
import { driveEagerly } from './eager/drive-eagerly';
import { checkStreams, EagerCourse } from './eager/eager-course';
import { openLedger } from './ledger';
import {
  resolveObjective,
  type ObjectiveName,
  type Once,
  type Scored,
  type WithObjective,
} from './objective';
import type { Result } from './progress';
import { runOptions } from './run';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link runAsync}. Give exactly one of `minimize`, `maximize` and `fitness`.
 *
 * @category Running
 */
export interface RunAsyncOptions<G, F = number, S = AlgorithmState<G, F>>
  extends DriverOptions<G, F, S>, FailureOptions<G> {
  /** Scores genomes; lower is better. */
  readonly minimize?: AsyncFitness<G, F & number> | Evaluator<G, F & number>;
  /** Scores genomes; higher is better. */
  readonly maximize?: AsyncFitness<G, F & number> | Evaluator<G, F & number>;
  /** Scores genomes for the algorithm's `goal`. */
  readonly fitness?: AsyncFitness<G, F> | Evaluator<G, F>;
  /**
   * The most calls of a fitness function under way at once. Default: a whole batch. An evaluator sets
   * its own, which only an `eager` run may override.
   */
  readonly concurrency?: number;
  /**
   * Sends a new genome out as soon as a slot is free, and takes each result in as it comes. The run then
   * depends on timing, so a seed does not repeat it. The algorithm must have a `stream`. Default: false.
   */
  readonly eager?: boolean;
  /** Ends the run with the best so far. Before any fitness is known, the run rejects instead. */
  readonly signal?: AbortSignal;
}

/** The options of an asynchronous driver, as it infers the type `D` of any data from them. */
export type AsyncDriving<G, F, S, D> = NoInfer<Omit<RunAsyncOptions<G, F, S>, ObjectiveName>> & {
  readonly [K in ObjectiveName]?: Once<
    F,
    AsyncFitness<NoInfer<G>, Scored<K, F, D>> | Evaluator<NoInfer<G>, Scored<K, F, D>>
  >;
};

export const runAsyncOptions = (): string[] => [
  ...runOptions(),
  ...failureOptions,
  'concurrency',
  'eager',
  'signal',
];

function checkConcurrency(caller: string, concurrency: number | undefined): void {
  if (concurrency !== undefined && concurrency !== Infinity)
    checkInteger(caller, 'concurrency', concurrency, 1);
}

/** An evaluator as it is, or a function wrapped as one. */
export function toEvaluator<G, F>(
  caller: string,
  name: string,
  score: AsyncFitness<G, F> | Evaluator<G, F>,
  concurrency: number | undefined,
): Evaluator<G, F> {
  if (isEvaluator<G, F>(score)) {
    if (concurrency === undefined) return score;
    refuse(caller, 'concurrency', 'left out with an evaluator, which sets its own', concurrency);
  }
  checkFunction(caller, name, score);
  checkConcurrency(caller, concurrency);
  return functionEvaluator(score, concurrency ?? Infinity);
}

/** {@link runAsync} under the name by which the user called it. Other options are ignored. */
export function resultOf<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  algorithm: Algorithm<G, F, S>,
  options: RunAsyncOptions<G, F, S>,
): Promise<Result<G, F, S>> {
  const { signal, concurrency, eager = false } = options;
  checkAlgorithm(caller, algorithm);
  checkSignal(caller, signal);
  checkBoolean(caller, 'eager', eager);
  if (eager) checkStreams(caller, algorithm);
  const { goal, name, score } = resolveObjective<F, AsyncFitness<G, F> | Evaluator<G, F>>(
    caller,
    algorithm.goal,
    options,
  );
  // An eager driver counts the slots itself.
  const evaluator = toEvaluator(caller, name, score, eager ? undefined : concurrency);
  const ledger = openLedger(caller, algorithm, goal, options, signal);
  const scorer = createScorer(caller, evaluator, ledger, options);
  if (!eager)
    return driveAsync(createCourse(ledger, algorithm, options, score), ledger, scorer, signal);
  checkConcurrency(caller, concurrency);
  const slots = (): number | undefined => {
    const count = concurrency ?? evaluator.slots;
    return count === undefined || count === Infinity ? undefined : Math.max(1, count || 1);
  };
  return driveEagerly(new EagerCourse(ledger, algorithm, options, score), scorer, slots, signal);
}

/**
 * Runs any algorithm with asynchronous fitness or an {@link Evaluator}, and lets the event loop
 * turn meanwhile. Unless `eager` is on, the result equals that of {@link run} with the same seed, at
 * any concurrency.
 *
 * @param options - {@link RunAsyncOptions}, with an objective.
 * @example
 * ```ts
 * import { bits, geneticAlgorithm, runAsync } from 'allele';
 *
 * const { best } = await runAsync(geneticAlgorithm({ representation: bits(20) }), {
 *   maximize: async (genome) => genome.reduce((sum, bit) => sum + bit),
 *   concurrency: 8,
 *   timeoutSeconds: 30,
 *   retries: 2,
 *   failure: 'rankLast',
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Running
 */
export function runAsync<
  G = never,
  F = unknown,
  S extends AlgorithmState<G, F> = AlgorithmState<G, F>,
  D = never,
  K extends keyof RunAsyncOptions<G, F, S> = 'minimize',
>(
  algorithm: Algorithm<G, F, S>,
  options: AsyncDriving<G, F, S, D> & WithObjective<K>,
): Promise<ResultWithData<Result<G, F, S>, D>>;
export async function runAsync<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options: RunAsyncOptions<G, F, S>,
): Promise<Result<G, F, S>> {
  checkOptions('runAsync', options, runAsyncOptions());
  return resultOf('runAsync', algorithm, options);
}
