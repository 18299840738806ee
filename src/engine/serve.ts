import type { Evaluating } from '../core/algorithm';
import type { Ledger } from './ledger';
import type { StopReason } from './progress';

/** Serves the batches of one piece of work, such as a start or a step, within the budgets. */
export function* serve<G, F, S, R extends object>(
  ledger: Ledger<G, F, S>,
  work: Evaluating<G, F, R>,
): Generator<G[], R | StopReason, readonly F[] | undefined> {
  let next = work.next();
  while (!next.done) {
    const reason = ledger.interruption();
    if (reason) return reason;
    const batch = next.value.slice(0, ledger.room());
    const fitnesses = ledger.record(batch, (yield batch) ?? []);
    // `includes` takes a hole for undefined.
    if (fitnesses.length < next.value.length || fitnesses.includes(undefined as F))
      return ledger.interruption() ?? 'aborted';
    next = work.next(fitnesses);
  }
  return next.value;
}
