/** How often an unblocked clock must be read. A gap of over twice as long is taken for a block. */
export const TICK_MILLISECONDS = 100;

/**
 * Returns a clock in seconds that leaves out the time for which the event loop was blocked. No reply
 * could be heard then, so that time says nothing about the other side.
 */
export function unblockedClock(): () => number {
  let read = performance.now();
  let total = 0;
  return () => {
    const now = performance.now();
    total += Math.min(now - read, 2 * TICK_MILLISECONDS);
    read = now;
    return total / 1000;
  };
}
