import { TICK_MILLISECONDS, unblockedClock } from '../node/unblocked-clock';

/** The time for each step of closing. A Redis that serves needs far less, and another is not waited for. */
export const CLOSING_SECONDS = 1;

/** True if `work` is fulfilled in time. While Redis is down, BullMQ's calls never settle. */
export function inTime(work: Promise<unknown>, seconds: number): Promise<boolean> {
  const clock = unblockedClock();
  return new Promise((resolve) => {
    const end = (isDone: boolean): void => {
      clearInterval(timer);
      resolve(isDone);
    };
    const timer = setInterval(() => clock() >= seconds && end(false), TICK_MILLISECONDS);
    work.then(
      () => end(true),
      () => end(false),
    );
  });
}

/** Settles as `work` does, but rejects if `work` goes on for `seconds` after `signal` has aborted. */
export function withGrace<T>(
  work: T | PromiseLike<T>,
  signal: AbortSignal,
  seconds: number,
): Promise<T> {
  const settling = Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const wait = (): void => void inTime(settling, seconds).then(() => reject(signal.reason));
    if (signal.aborted) wait();
    else signal.addEventListener('abort', wait);
    void settling.then(resolve, reject).then(() => signal.removeEventListener('abort', wait));
  });
}
