import { expect, it } from 'vitest';
import { evaluate, relaxationGuidedDescent, run, type BoundedSearch } from 'allele';

/** The searches that are called, when each has a fixed bound and can reach one genome. */
function trace(plan: readonly (readonly [number | undefined, number])[], count?: number) {
  const calls: number[] = [];
  const searches = plan.map(([bound, reach], i): BoundedSearch<number> => ({
    bound: () => bound,
    *search(start) {
      calls.push(i);
      return reach > start.fitness ? (yield* evaluate<number, number>([reach]))[0] : start;
    },
  }));
  const { best } = run(relaxationGuidedDescent({ initial: 0, searches, count }), {
    maximize: (x) => x,
  });
  return { calls, best: best.genome };
}

const plan = [
  [3, 3],
  [9, 0],
  [undefined, 0],
  [9, 5],
  [7, 6],
] as const;

it('goes by bound, then by position, starts again after a gain, and skips the hopeless', () => {
  expect(trace(plan)).toEqual({ calls: [1, 3, 1, 3, 4, 1, 3, 4], best: 6 });
});

it('tries no more than count searches from one genome', () => {
  expect(trace(plan, 2)).toEqual({ calls: [1, 3, 1, 3], best: 5 });
});

it('refuses bad options and bounds', () => {
  expect(() => trace([])).toThrow('searches must be a non-empty array');
  expect(() => trace(plan, 0)).toThrow('count must be');
  expect(() => trace([['9' as never, 1]])).toThrow('a bound must be');
});
