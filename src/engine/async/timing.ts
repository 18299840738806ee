import { timeoutError } from './evaluator';

/** A longer delay overflows, and the timer then fires at once. */
const LONGEST_TIMER = 0x7fff_ffff;
const BUSY_MILLISECONDS = 20;
/** A timeout runs as this many timers in turn. A blocked event loop, which no result can reach, uses up only one. */
const TIMEOUT_PARTS = 4;

/** Returns a function that gives a pause to await, if the event loop has waited long enough. */
export function createPacer(): () => Promise<void> | undefined {
  let since = performance.now();
  return () => {
    if (performance.now() - since < BUSY_MILLISECONDS) return undefined;
    return new Promise((resolve) => setTimeout(resolve)).then(
      () => void (since = performance.now()),
    );
  };
}

/** One call of a user's function. Its signal is made on demand, since most functions ignore it. */
export class Call {
  private controller?: AbortController;

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  cancel(reason: unknown): void {
    (this.controller ??= new AbortController()).abort(reason);
  }

  /** Settles as `work` does, or rejects and cancels when the time is up. */
  async run<T>(work: () => T | PromiseLike<T>, timeoutSeconds?: number): Promise<T> {
    if (timeoutSeconds === undefined) return work();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancelled = new Promise<never>((_, reject) => {
      this.signal.addEventListener('abort', () => reject(this.signal.reason));
      const delay = Math.min(Math.ceil((1000 * timeoutSeconds) / TIMEOUT_PARTS), LONGEST_TIMER);
      const wait = (parts: number): void => {
        if (parts) timer = setTimeout(wait, delay, parts - 1);
        else this.cancel(timeoutError(timeoutSeconds));
      };
      wait(TIMEOUT_PARTS);
    });
    try {
      return await Promise.race([cancelled, work()]);
    } finally {
      clearTimeout(timer);
    }
  }
}
