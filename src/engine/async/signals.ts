/**
 * Runs `work` with a controller that aborts when `signal` does, and unlinks the two afterwards.
 * `AbortSignal.any` will not do: Node 20.0 lacks it, and later releases never free one that has a listener.
 */
export async function following<T>(
  signal: AbortSignal,
  work: (controller: AbortController) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal.reason);
  let followers = followersOf.get(signal);
  if (!followers) {
    const all = (followers = new Set());
    followersOf.set(signal, all);
    signal.addEventListener('abort', () => all.forEach((each) => each()));
  }
  followers.add(abort);
  if (signal.aborted) abort();
  try {
    return await work(controller);
  } finally {
    followers.delete(abort);
  }
}

/** They share one listener, since Node warns of a leak at the eleventh. */
const followersOf = new WeakMap<AbortSignal, Set<() => void>>();

/** Waits for `work`, but no longer than until `signal` aborts. */
export function untilAborted(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const end = (): void => {
      signal.removeEventListener('abort', end);
      resolve();
    };
    signal.addEventListener('abort', end);
    if (signal.aborted) end();
    work.catch(reject).then(end);
  });
}
