import type { Algorithm, AlgorithmState } from '../core/algorithm';
import { makers, recheck } from './checkpoint/recheck';
import type { DriverOptions } from './driver-options';
import type { Ledger } from './ledger';
import type { Progress, Result } from './progress';
import { serve } from './serve';

/**
 * One run with everything but evaluation, which is all that a driver adds.
 *
 * It yields a batch to score, or a complete generation. A driver answers a batch with its fitnesses,
 * leaving holes once the ledger has expired; it hands in an error with `throw`.
 */
export type Course<G, F, S> = Generator<
  G[] | Progress<G, F, S>,
  Result<G, F, S>,
  readonly F[] | undefined
>;

/** @param score - The fitness that the driver calls. Without one, a resumed run is not checked. */
export function* createCourse<G, F, S extends AlgorithmState<G, F>>(
  ledger: Ledger<G, F, S>,
  algorithm: Algorithm<G, F, S>,
  { onError }: DriverOptions<G, F, S>,
  score?: object,
): Course<G, F, S> {
  try {
    let reason = score && (yield* recheck(ledger, score));
    while (!(reason ??= ledger.last && ledger.verdict(ledger.last))) {
      const context = ledger.context();
      const work = ledger.last
        ? algorithm.step(ledger.last.state, context)
        : algorithm.start(context);
      const outcome = yield* serve(ledger, work);
      if (typeof outcome === 'string') reason = outcome;
      else yield ledger.keep(outcome, 1);
    }
    if (ledger.last) makers.set(ledger.last.checkpoint, score);
    return ledger.finish(reason);
  } catch (error) {
    onError?.(error, ledger.last);
    throw error;
  }
}
