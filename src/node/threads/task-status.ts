/** Where a task stands. Its thread writes this, and the main thread reads it without any message. */
export type TaskStatus = Float64Array;

export const Stage = { queued: 0, loading: 1, scoring: 2, done: 3 } as const;

/** The places in a status: the stage, which genome is being scored, and since when. */
export const STAGE = 0;
export const POSITION = 1;
export const SINCE = 2;

export const createStatus = (): TaskStatus =>
  new Float64Array(new SharedArrayBuffer(3 * Float64Array.BYTES_PER_ELEMENT));

/** A clock that all threads share, in milliseconds. */
export const sharedClock = (): number => performance.timeOrigin + performance.now();
