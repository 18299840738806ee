import { vi } from 'vitest';

/**
 * Runs `work` under a clock that gains `tick` milliseconds at each reading. `jumps` maps the number of a
 * reading to the milliseconds by which the clock then jumps, forwards or back.
 */
export async function withClock(tick: number, jumps: Record<number, number>, work) {
  let [now, readings] = [1e6, 0];
  // Not a spy, which would keep every call.
  vi.stubGlobal('performance', { now: () => (now += tick + (jumps[readings++] ?? 0)) });
  try {
    return await work();
  } finally {
    vi.unstubAllGlobals();
  }
}
