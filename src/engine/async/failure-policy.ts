import { indices } from '../../util/arrays';
import { checkFunction, checkInteger, checkOneOf, checkPositive } from '../../core/check';
import type { Ledger } from '../ledger';
import type { Evaluator } from './evaluator';
import { following, untilAborted } from './signals';

/**
 * What to do about an evaluation that throws, rejects or takes too long.
 *
 * @category Running
 */
export interface FailureOptions<G> {
  /** An evaluation that takes longer fails. Only threads can interrupt one that blocks. */
  readonly timeoutSeconds?: number;
  /** Further attempts after a failure. They do not count as evaluations. Default: 0. */
  readonly retries?: number;
  /** When the attempts are used up: end the run with the error (the default), or go on. */
  readonly failure?: 'throw' | 'rankLast';
  /** Told of each failed attempt, whatever the policy. */
  readonly onFailure?: (error: unknown, genome: G) => void;
}

export const failureOptions = ['timeoutSeconds', 'retries', 'failure', 'onFailure'];

/**
 * Scores a batch into `fitnesses` until all is done or `controller` is aborted, which leaves holes.
 * Aborts `controller` itself on a failure that ends the run.
 */
export type Scorer<G, F> = (
  batch: readonly G[],
  fitnesses: F[],
  controller: AbortController,
) => Promise<void>;

export function createScorer<G, F, S>(
  caller: string,
  evaluator: Evaluator<G, F>,
  ledger: Ledger<G, F, S>,
  options: FailureOptions<G>,
): Scorer<G, F> {
  const { timeoutSeconds, retries = 0, failure = 'throw', onFailure } = options;
  if (timeoutSeconds !== undefined) checkPositive(caller, 'timeoutSeconds', timeoutSeconds);
  checkInteger(caller, 'retries', retries);
  checkOneOf(caller, 'failure', failure, ['throw', 'rankLast']);
  if (onFailure !== undefined) checkFunction(caller, 'onFailure', onFailure);

  return async (batch, fitnesses, controller) => {
    const { signal } = controller;
    const fatal: unknown[] = [];
    let open = indices(batch.length);
    for (let attempt = 0; attempt <= retries && open.length && !signal.aborted; attempt++) {
      const asked = open;
      const succeed = (index: number, fitness: F): void => {
        if (!signal.aborted) fitnesses[asked[index]] = fitness;
      };
      const fail = (index: number, error: unknown): void => {
        if (signal.aborted) return;
        try {
          onFailure?.(error, batch[asked[index]]);
          if (attempt < retries) return;
          if (failure === 'throw') throw error;
          ledger.firstError ??= error;
          ledger.hasCaughtError = true;
          succeed(index, ledger.goal.failed);
        } catch (cause) {
          fatal.push(cause);
          controller.abort(cause);
        }
      };
      const genomes = asked.map((index) => batch[index]);
      // A signal for each attempt, so that evaluators' listeners do not pile up on one.
      await following(signal, (own) => {
        const { expired } = ledger;
        const request = { signal: own.signal, timeoutSeconds, expired, succeed, fail };
        return untilAborted(evaluator.evaluate(genomes, request), signal);
      });
      open = asked.filter((index) => !(index in fitnesses));
    }
    if (fatal.length) throw fatal[0];
    if (open.length && !signal.aborted) {
      throw new Error(`${caller}: the evaluator did not report on genome ${open[0]} of the batch`);
    }
  };
}
