/** Makes the function that gives a run's seconds, from those that it has had. They never run backwards. */
export function startClock(seconds: number): () => number {
  let read = performance.now();
  let began = read - 1000 * seconds;
  return () => {
    const now = performance.now();
    if (now < read) began -= read - now;
    read = now;
    return (now - began) / 1000;
  };
}

/** The clock must be this much of the remaining run ahead of the counts, which a slow start alone is not. */
const LEAD = 0.1;

/**
 * Makes the function that gives the share of its budget that a run has spent. With a limit on counts as well as
 * on time, it goes by the counts until the clock is clearly the nearer limit, so that a seed repeats the run.
 */
export function createPace(isCounted: boolean): (counted: number, timed: number) => number {
  let followsClock = !isCounted;
  return (counted, timed) => {
    followsClock ||= timed > counted + LEAD * (1 - counted);
    return Math.min(1, followsClock ? Math.max(counted, timed) : counted);
  };
}
