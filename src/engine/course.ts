import type { Algorithm, AlgorithmState } from '../core/algorithm';
import { makers, openRecheck, type Recheck } from './checkpoint/recheck';
import type { CourseOptions } from './driver-options';
import type { Ledger } from './ledger';
import type { Progress, Result, StopReason } from './progress';
import { serve } from './serve';

/**
 * One run with everything but evaluation, which is all that a driver adds.
 *
 * It yields a batch to score, or a complete generation. A driver answers a batch with its fitnesses,
 * leaving holes once the ledger has expired; it hands in an error with `throw`.
 */
export type Course<G, F, S, R = Result<G, F, S>> = Generator<
  G[] | Progress<G, F, S>,
  R,
  readonly F[] | undefined
>;

/** Makes one generation, or renews a resumed run's fitnesses. It gives a reason once the run must end. */
function* advance<G, F, S extends AlgorithmState<G, F>>(
  ledger: Ledger<G, F, S>,
  algorithm: Algorithm<G, F, S>,
  check: Recheck<G, F, S>,
): Course<G, F, S, StopReason | undefined> {
  const { last } = ledger;
  const verdict = last && ledger.verdict(last);
  // Under a budget, the check first sees what the next generation would need.
  const looksAhead = !verdict && !ledger.openCheck?.stale && ledger.room() < Infinity;
  if (check.isOpen() && !looksAhead) {
    const reason = yield* check.run();
    if (ledger.last !== last) return reason;
  }
  if (verdict) return verdict;
  const context = ledger.context();
  const work = last ? algorithm.step(last.state, context) : algorithm.start(context);
  const first = work.next();
  const isOpen =
    check.isOpen() && !(looksAhead && check.mustWait(first.done ? 0 : first.value.length));
  if (isOpen && looksAhead) {
    const reason = yield* check.run();
    if (reason || ledger.last?.state !== last?.state) return reason;
  }
  // If the fitness was down for the check, the generation gives way to it at the first call that succeeds.
  const isDown = isOpen && check.isOpen() && !ledger.freshBest;
  const outcome = yield* serve(ledger, work, first, isDown);
  if (!outcome) return undefined;
  if (typeof outcome === 'string') return outcome;
  const state = yield* check.stateAfter(outcome);
  if (state) yield ledger.keep(state, 1);
  return undefined;
}

/** @param score - The fitness that the driver calls. Without one, a resumed run is not checked. */
export function* createCourse<G, F, S extends AlgorithmState<G, F>>(
  ledger: Ledger<G, F, S>,
  algorithm: Algorithm<G, F, S>,
  { onError, isOwnFitness }: CourseOptions<G, F, S>,
  score?: object,
): Course<G, F, S> {
  try {
    const check = openRecheck(ledger, algorithm, score, isOwnFitness);
    let reason: StopReason | undefined;
    while (!reason) reason = yield* advance(ledger, algorithm, check);
    const result = ledger.finish(reason);
    if (result.checkpoint && !ledger.openCheck?.probes) makers.set(result.checkpoint, score);
    return result;
  } catch (error) {
    onError?.(error, ledger.last);
    throw error;
  }
}
