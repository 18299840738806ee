/**
 * Yielded in the midst of long work, so that an asynchronous driver can let the event loop turn. Unlike
 * any other batch it never ends the run, so the work must poll `expired` itself.
 */
export const PAUSE: never[] = [];

/** Long work that yields {@link PAUSE} every few milliseconds, and ends with an `R`. */
export type Pausing<R> = Generator<never[], R, unknown>;

/** The result of a generator, with no pause. */
export function runToEnd<R>(work: Generator<unknown, R, undefined>): R {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Work that is already done. */
// eslint-disable-next-line require-yield
export function* atOnce<R>(result: R): Pausing<R> {
  return result;
}
