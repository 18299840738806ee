import { TICK_MILLISECONDS, unblockedClock } from '../unblocked-clock';

/** How long a module may go on loading once the run's time is up. A busy machine needs seconds to compile one. */
export const LOAD_GRACE_SECONDS = 5;

/** Returns a function, to be called at every tick, that tells for how many seconds a condition has held. */
export function createStopwatch(): (holds: boolean) => number {
  const clock = unblockedClock();
  let since: number | undefined;
  return (holds) => {
    const now = clock();
    since = holds ? (since ?? now) : undefined;
    return now - (since ?? now);
  };
}

export const stillLoading = (module: string): string =>
  `stop.seconds ran out before the first fitness: ${module} is still loading`;

/** Settles as `work` does, but rejects once `isLate` has been true for the time of grace. */
export async function unlessStuckLoading<T>(
  work: Promise<T>,
  isLate: () => boolean,
  error: () => unknown,
): Promise<T> {
  const lateFor = createStopwatch();
  let timer: ReturnType<typeof setInterval> | undefined;
  const stuck = new Promise<never>((_, reject) => {
    const check = (): unknown => lateFor(isLate()) >= LOAD_GRACE_SECONDS && reject(error());
    timer = setInterval(check, TICK_MILLISECONDS);
  });
  try {
    return await Promise.race([work, stuck]);
  } finally {
    clearInterval(timer);
  }
}
