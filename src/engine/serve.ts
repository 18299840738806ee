import type { Evaluating } from '../core/algorithm';
import { PAUSE } from '../core/pause';
import type { Ledger } from './ledger';
import type { StopReason } from './progress';

/**
 * Serves the batches of one piece of work, such as a start or a step, within the budgets.
 *
 * @param first - Its first turn, if it has begun.
 * @param untilSuccess - Drops the work, and gives undefined, once any call of the run has succeeded.
 */
export function* serve<G, F, S, R extends object>(
  ledger: Ledger<G, F, S>,
  work: Evaluating<G, F, R>,
  first = work.next(),
  untilSuccess = false,
): Generator<G[], R | StopReason | undefined, readonly F[] | undefined> {
  let next = first;
  while (!next.done) {
    if (next.value === PAUSE) {
      yield PAUSE;
      next = work.next([]);
      continue;
    }
    const reason = ledger.interruption();
    if (reason) return reason;
    const batch = next.value.slice(0, ledger.room());
    const fitnesses = ledger.record(batch, (yield ledger.send(batch)) ?? []);
    if (untilSuccess && ledger.freshBest) return undefined;
    // `includes` takes a hole for undefined.
    if (fitnesses.length < next.value.length || fitnesses.includes(undefined as F))
      return ledger.interruption() ?? 'aborted';
    next = work.next(fitnesses);
  }
  return next.value;
}
