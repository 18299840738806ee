import { describe, expect, it } from 'vitest';
import { Schedule } from '../../src/vrp/solver/schedule';
import { scattered } from './problems';
import { workspaceFor } from './workspace';

const { model } = workspaceFor(scattered(200));
const NO_LIMITS = { generations: Infinity, evaluations: Infinity, seconds: Infinity };

/** The temperatures of the first member, until it has cooled. A generation has 1,000 steps and takes a second. */
function temperatures(limits, first = 0) {
  const given = { ...NO_LIMITS, ...limits };
  const state = { setUp: 0, annealed: 0, current: { plan: [], cooled: 0, isChild: false } };
  const all: number[] = [];
  for (let generation = first; state.current.cooled < 1; generation++) {
    const evaluations = 1000 * generation;
    const spent = Math.max(
      generation / given.generations,
      evaluations / given.evaluations,
      generation / given.seconds,
    );
    const schedule = new Schedule(model, state, {
      generation,
      evaluations,
      budget: { ...given, spent },
    });
    state.current.cooled = schedule.nextCooled(state);
    all.push(schedule.temperature(false, state.current.cooled));
  }
  return all;
}

describe('the temperature', () => {
  it.each([
    [{ generations: 50 }, 0, 50],
    [{ evaluations: 49_001 }, 0, 50],
    [{ evaluations: 50_000, generations: 80, seconds: 90 }, 0, 50],
    [{ seconds: 50 }, 1, 49],
    [{ seconds: 50, evaluations: 1e6 }, 1, 49],
    [{}, 0, 16],
    [{}, 64, 64],
  ])(
    'falls from hot to cold under %o from generation %d, in %d generations',
    (limits, first, count) => {
      const all = temperatures(limits, first);
      expect(all).toHaveLength(count);
      expect(all.filter((now, i) => now >= all[i - 1])).toEqual([]);
      expect(all[0]).toBeGreaterThan(10 * all.at(-1)!);
    },
  );

  it('starts lower in a shorter run, and cold until the pace against the clock is known', () => {
    const long = temperatures({ generations: 50 });
    expect(temperatures({ generations: 10 })[0]).toBeLessThan(long[0] / 2);
    expect(temperatures({ seconds: 50 })[0]).toBeCloseTo(long.at(-1)!, 9);
  });
});
