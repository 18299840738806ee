import { describe, expect, it, vi } from 'vitest';
import { createRandom, parseCheckpoint, stringifyCheckpoint } from 'allele';
import { greedyScore, singleESets, solveTsp, solveTspAsync, tourLength } from 'allele/tsp';
import { withClock } from '../support/clock';
import { edgesOf, inOrder, randomMatrix, randomPoints } from '../support/tours';

const points = randomPoints(150);
const stored = (checkpoint) => parseCheckpoint(stringifyCheckpoint(checkpoint));

describe('stop.evaluations', () => {
  it.each([1, 6])('ends a population of %i exactly there, and resumes', (populationSize) => {
    const solve = (evaluations: number, resume?) =>
      solveTsp(points, { seed: 1, populationSize, start: 'random', stop: { evaluations }, resume });
    const whole = solve(333);
    for (const evaluations of [1, 4, 6, 7, 151, 200]) {
      const part = solve(evaluations);
      expect([part.evaluations, part.stopReason]).toEqual([evaluations, 'evaluations']);
      const resumed = solve(333, part.checkpoint && stored(part.checkpoint));
      expect([resumed.evaluations, resumed.tour]).toEqual([333, whole.tour]);
    }
  });

  it('counts each first tour, child and kick', () => {
    let children = 0;
    const eSets = (...given: Parameters<ReturnType<typeof singleESets>>) => {
      const chosen = singleESets()(...given);
      children += chosen.length;
      return chosen;
    };
    const stages = [{ eSets, score: greedyScore(), stagnation: 9 }];
    const options = { seed: 1, generations: 2, stages };
    expect(solveTsp(points, { ...options, populationSize: 6 }).evaluations).toBe(6 + children);
    expect(solveTsp(points, { ...options, populationSize: 1 }).evaluations).toBe(1 + 2 * 150);
  });

  it('gets a population that it can pay for, with or without a clock', async () => {
    const sizeFor = (evaluations: number, seconds?: number) =>
      solveTsp(randomPoints(30), { seed: 1, seconds, stop: { evaluations } }).populationSize;
    expect([sizeFor(100), sizeFor(900), sizeFor(1e6)]).toEqual([1, 30, 100]);
    expect(await withClock(0.001, {}, () => sizeFor(100, 100))).toBe(1);
  });

  it('spends a small budget better than a full population would', () => {
    const many = randomPoints(600);
    const mean = (populationSize?: number) =>
      [1, 2].reduce((sum, seed) => {
        const options = { seed, populationSize, start: 'random' as const };
        return sum + solveTsp(many, { ...options, stop: { evaluations: 200 } }).length / 2;
      }, 0);
    expect(mean()).toBeLessThan(0.98 * mean(100));
  });
});

describe('initial', () => {
  const good = solveTsp(points, { seed: 1, populationSize: 20 });
  const poor = [1, 2, 3].map((seed) => createRandom(seed).shuffle(inOrder(150)));

  it.each([
    { stop: { evaluations: 1 } },
    { seconds: 0 },
    { generations: 0, populationSize: 1 },
    { generations: 1, populationSize: 2, start: 'random' as const },
    { generations: 0, populationSize: 1, start: poor[0] },
  ])('gives no worse than its best under %j', (options) => {
    const result = solveTsp(points, { seed: 2, initial: [...poor, good.best], ...options });
    expect(result.length).toBeLessThanOrEqual(good.length);
    expect(result.length).toBe(tourLength(points, result.tour));
  });

  // No search changes a tour where all are equally long, so each can be recognised.
  const level = inOrder(12).map((i) => inOrder(12).map((j) => +(i !== j)));
  const tours = [1, 2, 3].map((seed) => createRandom(seed).shuffle(inOrder(12)));
  const membersOf = ({ state }) =>
    [...state.population, state.champion ?? []].flat().map(({ genome }) => edgesOf([...genome]));

  it('puts each tour into the population, with that of start', () => {
    const [start, ...initial] = tours;
    const { checkpoint } = solveTsp(level, { start, initial, populationSize: 5, generations: 0 });
    expect(membersOf(checkpoint!)).toEqual(expect.arrayContaining(tours.map(edgesOf)));
    expect(membersOf(checkpoint!)).toHaveLength(5);
  });

  it('puts them into the first population that the clock allows', async () => {
    const { checkpoint } = await withClock(0.001, {}, () =>
      solveTsp(level, {
        seed: 1,
        initial: tours,
        seconds: 100,
        stop: ({ checkpoint: { state } }) => state.population.length > 1,
      }),
    );
    expect(membersOf(checkpoint)).toEqual(expect.arrayContaining(tours.slice(1).map(edgesOf)));
  });

  it('keeps the shortest if there is no room for all', () => {
    const options = { initial: [...poor, good.tour], populationSize: 1, generations: 0 };
    const { state } = solveTsp(points, options).checkpoint!;
    expect(state.population[0].fitness).toBeCloseTo(good.length, 9);
  });

  it('takes one-way paths', () => {
    const matrix = randomMatrix(20, 1).map((row, i) => row.map((d, j) => d + 50 * +(i < j)));
    const path = { from: 3 };
    const { tour, length } = solveTsp(matrix, { seed: 1, path, populationSize: 5 });
    const result = solveTsp(matrix, { path, initial: [tour], stop: { evaluations: 1 } });
    expect([result.tour, result.length]).toEqual([tour, length]);
  });

  it.each([
    [{ initial: [poor[0], [0, 1]] }, /solveTsp: the length of initial\[1\] must be 150.*got 2/],
    [{ initial: [inOrder(150).fill(7)] }, /solveTsp: initial\[0\]\[1\].*got 7/],
    [{ initial: [null] }, /solveTsp: initial\[0\] must be an array of cities.*got null/],
    [{ initial: [inOrder(150)], path: { from: 5 } }, /initial\[0\].*the first city 5/],
  ])('refuses a bad tour (%#)', (bad, message) => {
    expect(() => solveTsp(points, bad as object)).toThrow(message);
  });
});

describe('solveTspAsync', () => {
  const size = 150;

  /** A matrix that counts how often it is read. */
  function watched(onRead: () => void) {
    const get = (row, key) => (onRead(), row[key]);
    return { matrix: randomMatrix(size, 1).map((row) => new Proxy(row, { get })) };
  }

  it('turns the event loop throughout, after a bounded amount of work', async () => {
    let [reads, most, clock] = [0, 0, 0];
    const input = watched(() => (reads++, clock++));
    const turn = () => ([most, reads] = [Math.max(most, reads), 0]);
    const timer = setInterval(turn);
    // Time passes only as the matrix is read, and a pause is due after about 2,000 reads.
    vi.stubGlobal('performance', { now: () => clock / 100 });
    try {
      await solveTspAsync(input, { seed: 1, populationSize: 1, generations: 1 });
    } finally {
      vi.unstubAllGlobals();
      clearInterval(timer);
    }
    turn();
    expect(most).toBeLessThan(0.8 * size * size);
  });

  it.each([
    ['its input is checked', 1],
    ['its neighbours are listed', 4.6 * size * size],
  ])('rejects at once on a signal while %s', async (_, at) => {
    const controller = new AbortController();
    let reads = 0;
    const input = watched(() => ++reads >= at && controller.abort(new Error('enough')));
    await expect(solveTspAsync(input, { signal: controller.signal })).rejects.toThrow('enough');
    expect(reads - at).toBeLessThan((size * size) / 4);
  });

  it('gives the best so far on a signal amid the first tours', async () => {
    const controller = new AbortController();
    let reads = 0;
    const input = watched(() => ++reads > 10 * size * size && controller.abort());
    const result = await solveTspAsync(input, { seed: 1, signal: controller.signal });
    expect([result.stopReason, result.checkpoint]).toEqual(['aborted', undefined]);
    expect(result.length).toBe(tourLength(input, result.tour));
  });
});
