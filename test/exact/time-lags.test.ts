import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveClosure, solvePresentValue, timeWindows, type LagNetwork } from 'allele';
import { earliestTree, lagGraph } from '../../src/exact/lags/lag-graph';
import { cutSubtrees, shiftSets } from '../../src/exact/lags/recursive-search';
import { closeNetwork } from '../../src/exact/time-windows';

const between = (min: number, max: number) => fc.integer({ min, max });
const exactly = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

const projects = between(1, 5).chain((n) =>
  fc.record({
    durations: exactly(between(0, 2), n),
    lags: fc.array(
      fc.record({ from: between(0, n - 1), to: between(0, n - 1), lag: between(-3, 2) }),
      { maxLength: 6 },
    ),
    deadline: between(2, 5),
    cashFlows: exactly(between(-4, 4), n),
  }),
);

function schedules({ durations, lags, deadline }: Required<LagNetwork>): number[][] {
  let all = [[0]];
  for (const duration of durations.slice(1)) {
    const times = Array.from({ length: deadline - duration + 1 }, (_, time) => time);
    all = all.flatMap((starts) => times.map((time) => [...starts, time]));
  }
  return all.filter((starts) =>
    lags.every(({ from, to, lag }) => starts[to] - starts[from] >= lag),
  );
}

describe('timeWindows', () => {
  it('gives the extremes of all feasible schedules, or throws if there is none', () => {
    fc.assert(
      fc.property(projects, ({ durations, lags, deadline }) => {
        const network = { durations, lags, deadline };
        const all = schedules(network);
        if (!all.length) return void expect(() => timeWindows(network)).toThrow(/lags|deadline/);
        expect(timeWindows(network)).toEqual({ earliest: all[0], latest: all.at(-1), deadline });
      }),
    );
  });

  it('names a positive cycle, and a bad lag', () => {
    const lags = [
      { from: 1, to: 2, lag: 3 },
      { from: 2, to: 1, lag: -2 },
    ];
    expect(() => timeWindows({ durations: [0, 1, 1], lags })).toThrow(/activities \[(1,2|2,1)\]/);
    expect(() => timeWindows({ durations: [0, 1], lags })).toThrow('lags[0].to must be');
  });
});

describe('solvePresentValue', () => {
  it('equals enumeration in every variant', () => {
    fc.assert(
      fc.property(projects, fc.constantFrom(0, 0.016, 0.7), (project, discountRate) => {
        const all = schedules(project);
        fc.pre(all.length > 0);
        const worth = (time: number) => (discountRate ? Math.exp(-discountRate * time) : -time);
        const score = (starts: number[]) =>
          starts.reduce(
            (sum, s, i) => sum + project.cashFlows[i] * worth(s + project.durations[i]),
            0,
          );
        const optimum = Math.max(...all.map(score));
        for (const shift of ['one', 'all'] as const) {
          for (const direction of ['forward', 'backward'] as const) {
            const { starts } = solvePresentValue({ ...project, discountRate, shift, direction });
            expect(all.map(String)).toContain(String(starts));
            expect(score(starts)).toBeCloseTo(optimum, 10);
          }
        }
      }),
      { numRuns: 200 },
    );
  });

  it('cuts disjoint sets without the root, and shifts them to a feasible tree of tight arcs', () => {
    fc.assert(
      fc.property(projects, (project) => {
        fc.pre(schedules(project).length > 0);
        const { arcs } = closeNetwork('test', project);
        const graph = lagGraph(project.durations.length, arcs);
        const tree = earliestTree('test', graph);
        const sets = cutSubtrees(tree, Float64Array.from(project.cashFlows), Infinity);
        expect(new Set([0, ...sets.flat()]).size).toBe(sets.flat().length + 1);
        for (const set of sets)
          expect(set.reduce((sum, i) => sum + project.cashFlows[i], 0)).toBeLessThan(0);
        shiftSets(graph, tree, sets);
        const { times, parents, pushed } = tree;
        expect(arcs.every(({ from, to, lag }) => times[to] - times[from] >= lag)).toBe(true);
        for (let node = 1; node < times.length; node++) {
          const [from, to] = pushed[node] ? [parents[node], node] : [node, parents[node]];
          const lag = times[to] - times[from];
          expect(arcs.some((a) => a.from === from && a.to === to && a.lag === lag)).toBe(true);
        }
      }),
    );
  });

  it("closes a crew's idle time at a rate of 0", () => {
    const lags = [
      { from: 1, to: 2, lag: 2 },
      { from: 0, to: 2, lag: 7 },
    ];
    const crew = { durations: [0, 2, 2], lags, cashFlows: [0, -1, 1], discountRate: 0 };
    expect(solvePresentValue(crew).starts).toEqual([0, 5, 7]);
  });

  it('follows a chain too long for recursion', () => {
    const durations = Array.from({ length: 20_000 }, () => 0);
    const lags = durations.slice(1).map((_, from) => ({ from, to: from + 1, lag: 1 }));
    const cashFlows = durations.map((_, i) => (i === 1 ? -1 : 0));
    const chain = { durations, lags, cashFlows, deadline: 20_004, discountRate: 0.001 };
    expect(solvePresentValue({ ...chain, direction: 'forward' }).starts[1]).toBe(6);
  });

  const small = { durations: [0, 1], lags: [], cashFlows: [0, -1], deadline: 9, discountRate: 1 };

  it('says when it stopped early', () => {
    const stopped = solvePresentValue({ ...small, direction: 'forward', expired: () => true });
    expect(stopped).toMatchObject({ starts: [0, 0], optimal: false });
  });

  it.each([
    [{ cashFlows: [0] }, 'cashFlows'],
    [{ cashFlows: [0, NaN] }, 'each cash flow'],
    [{ discountRate: 100 }, 'discountRate'],
    [{ deadline: 0 }, 'deadline'],
    [{ durations: [0, 1.5] }, 'each duration'],
  ])('refuses %o', (bad, name) => {
    expect(() => solvePresentValue({ ...small, ...bad })).toThrow(
      `solvePresentValue: ${name} must`,
    );
  });
});

describe('solveClosure', () => {
  it('finds the largest of the heaviest closed sets', () => {
    const pits = between(1, 8).chain((n) =>
      fc.record({
        weights: exactly(between(-5, 5), n),
        predecessors: exactly(fc.array(between(0, n - 1), { maxLength: 2 }), n),
      }),
    );
    fc.assert(
      fc.property(pits, ({ weights, predecessors }) => {
        const weigh = (set: number[]) => set.reduce((sum, i) => sum + weights[i], 0);
        const [best] = Array.from({ length: 2 ** weights.length }, (_, mask) =>
          [...weights.keys()].filter((i) => (mask >> i) & 1),
        )
          .filter((set) => set.every((i) => predecessors[i].every((j) => set.includes(j))))
          .sort((a, b) => weigh(b) - weigh(a) || b.length - a.length);
        expect(solveClosure({ weights, predecessors })).toEqual(best);
      }),
      { numRuns: 300 },
    );
  });

  it('takes no items, and refuses an unknown one', () => {
    expect(solveClosure({ weights: [], predecessors: [] })).toEqual([]);
    expect(() => solveClosure({ weights: [1], predecessors: [[1]] })).toThrow('predecessors[0]');
  });
});
