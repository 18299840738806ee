import { refuse } from '../../core/check';
import type { Course } from '../course';
import type { Ledger } from '../ledger';
import type { Result } from '../progress';
import type { Scorer } from './failure-policy';
import { createPacer } from './timing';

const WATCH_MILLISECONDS = 10;

export function checkSignal(caller: string, signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    refuse(caller, 'signal', 'an AbortSignal', signal);
  }
}

/** Calls `watch` at short intervals while `work` runs, and at once when `signal` aborts. */
export async function watching<T>(
  signal: AbortSignal | undefined,
  watch: () => void,
  work: () => Promise<T>,
): Promise<T> {
  const timer = setInterval(watch, WATCH_MILLISECONDS);
  signal?.addEventListener('abort', watch);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    signal?.removeEventListener('abort', watch);
  }
}

/** Takes a course to its end, and cancels the batch under way when time is up or `signal` aborts. */
export function driveAsync<G, F, S>(
  course: Course<G, F, S>,
  ledger: Ledger<G, F, S>,
  score: Scorer<G, F>,
  signal: AbortSignal | undefined,
): Promise<Result<G, F, S>> {
  const pace = createPacer();
  let controller = new AbortController();
  let fitnesses: F[] = [];
  const watch = (): void => {
    // A time limit waits for the first fitness, so that there is a result to return.
    if (signal?.aborted || (ledger.expired() && (ledger.best || fitnesses.length)))
      controller.abort(signal?.reason);
  };
  return watching(signal, watch, async () => {
    let event = course.next();
    for (; !event.done; event = course.next(fitnesses)) {
      fitnesses = [];
      await pace();
      if (!Array.isArray(event.value)) continue;
      controller = new AbortController();
      watch();
      await score(event.value, fitnesses, controller).catch((error: unknown) => {
        controller.abort(error);
        course.throw(error);
      });
    }
    return event.value;
  });
}
