/** How often an attentive clock must be read. */
export const TICK_MILLISECONDS = 100;

/**
 * Returns a clock in seconds that leaves out the time for which the event loop was blocked. No reply
 * could be heard then, so that time says nothing about the other side.
 */
export function attentiveClock(): () => number {
  let read = performance.now();
  let total = 0;
  return () => {
    const now = performance.now();
    total += Math.min(now - read, 2 * TICK_MILLISECONDS);
    read = now;
    return total / 1000;
  };
}

/** True if `work` is fulfilled in time. While Redis is down, BullMQ's calls never settle. */
export function inTime(work: Promise<unknown>, seconds: number): Promise<boolean> {
  const clock = attentiveClock();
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
