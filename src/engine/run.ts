import { checkAlgorithm, type Algorithm, type AlgorithmState } from '../core/algorithm';
import { checkFunction, checkOptions } from '../core/check';
import { runToEnd } from '../core/pause';
import { createCourse, type Course } from './course';
import { driverOptions, type DriverOptions } from './driver-options';
import { openLedger } from './ledger';
import {
  objectiveOptions,
  resolveObjective,
  type Objective,
  type ObjectiveName,
  type Once,
  type Scored,
  type WithObjective,
} from './objective';
import type { Progress, Result } from './progress';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link run} and {@link iterate}.
 *
 * @category Running
 */
export interface RunOptions<G, F = number, S = AlgorithmState<G, F>>
  extends Objective<G, F>, DriverOptions<G, F, S> {}

/** The options of a synchronous driver, as it infers the type `D` of any data from them. */
export type Driving<G, F, S, D> = NoInfer<DriverOptions<G, F, S>> & {
  readonly [K in ObjectiveName]?: Once<F, (genome: NoInfer<G>) => Scored<K, F, D>>;
};

export const runOptions = (): string[] => [...objectiveOptions, ...driverOptions];

function scoreBatch<G, F>(
  batch: readonly G[],
  score: (genome: G) => F,
  expired: () => boolean,
): F[] {
  const fitnesses: F[] = [];
  for (let i = 0; i < batch.length; i++) {
    fitnesses.push(score(batch[i]));
    if (expired()) break;
  }
  return fitnesses;
}

function* scoreCourse<G, F, S>(
  events: Course<G, F, S>,
  score: (genome: G) => F,
  expired: () => boolean,
): Generator<Progress<G, F, S>, Result<G, F, S>, void> {
  let event = events.next();
  while (!event.done) {
    let fitnesses: F[] | undefined;
    if (Array.isArray(event.value)) {
      try {
        fitnesses = scoreBatch(event.value, score, expired);
      } catch (error) {
        events.throw(error);
      }
    } else yield event.value;
    event = events.next(fitnesses);
  }
  return event.value;
}

/** Checks the objective at once, and returns the run's generations. Other options are ignored. */
export function generationsOf<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  algorithm: Algorithm<G, F, S>,
  options: RunOptions<G, F, S>,
): Generator<Progress<G, F, S>, Result<G, F, S>, void> {
  const { goal, name, score } = resolveObjective<F, (genome: G) => F>(
    caller,
    algorithm.goal,
    options,
  );
  checkFunction(caller, name, score);
  const ledger = openLedger(caller, algorithm, goal, options);
  return scoreCourse(createCourse(ledger, algorithm, options, score), score, ledger.expired);
}

// TypeScript checks the options once before it looks into a local search that is written inline. The
// default G = never lets any fitness function pass that first look, here and in the other drivers.

/**
 * Runs any algorithm until a stop rule is met.
 *
 * @param options - {@link RunOptions}, with an objective.
 * @example
 * ```ts
 * import { bits, geneticAlgorithm, run } from 'allele';
 *
 * const result = run(geneticAlgorithm({ representation: bits(30) }), {
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   stop: { target: 30, evaluations: 20_000 },
 *   seed: 1,
 * });
 * console.log(result.best.fitness, result.stopReason);
 * ```
 * @category Running
 */
export function run<
  G = never,
  F = unknown,
  S extends AlgorithmState<G, F> = AlgorithmState<G, F>,
  D = never,
  K extends keyof RunOptions<G, F, S> = 'minimize',
>(
  algorithm: Algorithm<G, F, S>,
  options: Driving<G, F, S, D> & WithObjective<K>,
): ResultWithData<Result<G, F, S>, D>;
export function run<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options: RunOptions<G, F, S>,
): Result<G, F, S> {
  checkOptions('run', options, runOptions());
  checkAlgorithm('run', algorithm);
  return runToEnd(generationsOf('run', algorithm, options));
}

/**
 * Runs any algorithm lazily, one generation for each turn of your loop. The generator's return
 * value is the {@link Result}.
 *
 * @param options - {@link RunOptions}, with an objective.
 * @example
 * ```ts
 * import { bits, geneticAlgorithm, iterate } from 'allele';
 *
 * const algorithm = geneticAlgorithm({ representation: bits(30) });
 * const ones = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit);
 * for (const { generation, statistics } of iterate(algorithm, { maximize: ones })) {
 *   console.log(generation, statistics.mean);
 *   if (statistics.mean > 25) break;
 * }
 * ```
 * @category Running
 */
export function iterate<
  G = never,
  F = unknown,
  S extends AlgorithmState<G, F> = AlgorithmState<G, F>,
  D = never,
  K extends keyof RunOptions<G, F, S> = 'minimize',
>(
  algorithm: Algorithm<G, F, S>,
  options: Driving<G, F, S, D> & WithObjective<K>,
): Generator<Progress<G, F, S>, ResultWithData<Result<G, F, S>, D>, void>;
export function iterate<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options: RunOptions<G, F, S>,
): Generator<Progress<G, F, S>, Result<G, F, S>, void> {
  checkOptions('iterate', options, runOptions());
  checkAlgorithm('iterate', algorithm);
  return generationsOf('iterate', algorithm, options);
}
