import { readFileSync } from 'node:fs';
import * as a from 'allele';
import { describe, expect, it, vi } from 'vitest';
import { ones } from '../support/population';
import { outcome } from '../support/project';
import { runs } from './programs/runs.js';

const stored = ({ checkpoint }) => a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));
const near = (centre) => (x) => ones(x.map((value) => (value - centre) ** 2));
const space = (max) => a.reals({ length: 3, min: 0, max });
const base = { representation: space(10), populationSize: 10, seed: 1 };
const expectFresh = ({ best, front, population }, score) => {
  for (const { genome, fitness } of [best, ...front, ...population])
    expect(fitness).toEqual(score(genome));
};

describe('after the fitness has changed', () => {
  const worse = (value) =>
    typeof value === 'number'
      ? value + 1000
      : Array.isArray(value)
        ? value.map(worse)
        : { ...value, value: worse(value.value) };

  it.each(runs)('$name reports no stale figure', ({ make, objective, score }) => {
    const first = a.run(make(), { [objective]: score, seed: 1, stop: { generations: 3 } });
    const shift = objective === 'maximize' ? (value) => value - 1000 : worse;
    const changed = (genome) => shift(score(genome));
    for (const generations of [3, 5]) {
      const options = { [objective]: changed, resume: stored(first), stop: { generations } };
      expectFresh(a.run(make(), options), changed);
    }
  });

  it.each([
    undefined,
    { target: 0.5 },
    { stagnation: 3 },
    { tolerance: 0.1 },
    { seconds: 0.01 },
    { evaluations: 205 },
  ])('nor does a run that had ended by %o', async (stop) => {
    const resume = stored(a.evolve({ ...base, minimize: near(1), stop }));
    for (const driver of [a.evolve, a.evolveAsync]) {
      const result = await driver({ ...base, minimize: near(8), stop, resume });
      expectFresh(result, near(8));
      expect(() => stored(result)).not.toThrow();
    }
  });

  it('renews the data beside each fitness, and keeps the items', () => {
    const items = [1, 2, 3, 4].map((size) => ({ size }));
    const options = (factor) => ({
      representation: a.permutation(items),
      minimize: ([first]) => ({ fitness: factor * first.size, data: factor }),
      stop: { generations: 1 },
    });
    const result = a.evolve({ ...options(2), resume: stored(a.evolve(options(1))) });
    expect(result.best).toMatchObject({ fitness: 2, data: 2 });
    expect(result.best.genome[0]).toBe(items[0]);
    expect(new Set(result.population.map(({ data }) => data))).toEqual(new Set([2]));
  });
});

describe('the check of a resumed run', () => {
  const first = a.evolve({ ...base, minimize: near(1), stop: { generations: 4 } });

  it('is one call, which changes nothing', () => {
    const minimize = vi.fn(near(1));
    const stop = { generations: 6 };
    const resumed = a.evolve({ ...base, minimize, stop, resume: stored(first) });
    expect(minimize).toHaveBeenCalledTimes(21);
    expect(outcome(resumed)).toEqual(outcome(a.evolve({ ...base, minimize, stop })));
  });

  it.each([50, 51, 52, 55, 61, 100])(
    'stays within a budget of %d, noise or none',
    (evaluations) => {
      const random = a.createRandom(1);
      for (const noise of [0, 1]) {
        const minimize = vi.fn((x) => near(1)(x) + noise * random.float());
        const result = a.evolve({
          ...base,
          minimize,
          stop: { evaluations },
          resume: stored(first),
        });
        expect([minimize.mock.calls.length, result.evaluations]).toEqual([
          evaluations - 50,
          evaluations,
        ]);
      }
    },
  );

  it('costs a budget nothing when one program spends it in slices', () => {
    const options = { ...base, minimize: vi.fn(near(1)) };
    let result;
    for (const evaluations of [30, 60, 90])
      result = a.evolve({ ...options, stop: { evaluations }, resume: result?.checkpoint });
    expect(options.minimize).toHaveBeenCalledTimes(90);
    expect(outcome(result)).toEqual(outcome(a.evolve({ ...options, stop: { evaluations: 90 } })));
  });

  it('lets a noisy run go on', () => {
    const random = a.createRandom(1);
    const minimize = (x) => near(1)(x) + random.float();
    const onGeneration = vi.fn();
    const options = { ...base, minimize, reevaluate: true };
    const resume = stored(a.evolve({ ...options, stop: { generations: 4 } }));
    a.evolve({ ...options, resume, onGeneration, stop: { generations: 6 } });
    expect(onGeneration.mock.calls.map(([{ generation }]) => generation)).toEqual([5, 6]);
  });
});

describe('another representation', () => {
  const resume = (before, after, more = {}) => {
    const options = { minimize: () => 0, populationSize: 30, stop: { generations: 0 }, seed: 1 };
    const first = a.evolve({ ...options, ...more, representation: before });
    return () => a.evolve({ ...options, ...more, representation: after, resume: stored(first) });
  };
  const tuned = (max) => a.record({ rate: a.real({ min: 0, max }), on: a.bits(2) });

  it.each([
    [space(10), space(8), 'is not a number from 0 to 8', [[1, 1, 1]]],
    [tuned(10), tuned(8), 'where rate is a number from 0 to 8', [{ rate: 1, on: [0, 0] }]],
    [a.oneOf([1, 2, 3]), a.oneOf([1, 2, 4]), 'one of [1,2,4], got 3', [1]],
    [a.subset(6), a.subset(6, { maxSize: 3 }), 'an array of 0 to 3 of the 6 items', [[0]]],
    [a.bits(3), space(1), 'the genes must be discrete, as in the checkpoint, got "reals"', []],
    [a.permutation(3), space(10), 'the genes must be discrete', []],
    [space(1), a.bits(3), 'an array of 3 bits', []],
  ])('is refused, though the best may fit it %#', (before, after, reason, initial) => {
    expect(resume(before, after, { initial })).toThrow(reason);
  });

  it('may be wider', () => {
    expect(resume(space(8), space(10))().generations).toBe(0);
  });

  it('is not blamed for operators that stray', () => {
    const more = { mutation: (x) => [11, x[1], x[2]], mutationRate: 0.2, crossoverRate: 0 };
    const options = { ...more, maximize: ones, minimize: undefined, stop: { generations: 1 } };
    expect(resume(space(10), space(10), options)().best.genome[0]).toBe(11);
  });

  it("is refused in the first release's checkpoints only if no member fits", () => {
    const lines = readFileSync('test/engine/fixtures/states-1.jsonl', 'utf8').trim().split('\n');
    const old = lines.map(a.parseCheckpoint).find(({ algorithm }) => algorithm === 'particleSwarm');
    const resumed = (min, max) => () =>
      a.run(a.particleSwarm({ representation: a.reals({ length: 3, min, max }) }), {
        minimize: ones,
        resume: old,
        stop: { generations: 3 },
      });
    expect(resumed(5, 6)).toThrow("the checkpoint's genome");
    expect(resumed(-0.9, 1.9)().generations).toBe(3);
  });
});

describe('another populationSize', () => {
  const without =
    /escent|Annealing|tabuSearch|iteratedLocal|NeighbourhoodSearch|auto|linkage|Parzen|mapElites|cmaMae/;

  it.each(runs.filter(({ name }) => !without.test(name)))('is refused by $name', (each) => {
    const options = { [each.objective]: each.score, stop: { generations: 0 } };
    const checkpoint = stored(a.run(each.make(), options));
    const size = checkpoint.populationSize;
    const resume = { ...checkpoint, populationSize: size + 1 };
    expect(() => a.run(each.make(), { ...options, resume })).toThrow(
      `run: populationSize must be ${size + 1}, as in the checkpoint, got ${size}`,
    );
  });

  it('goes by its value, given or not, and moead knows it of an old checkpoint', () => {
    const options = { representation: space(1), minimize: ones, stop: { generations: 0 } };
    const resume = stored(a.evolve(options));
    expect(a.evolve({ ...options, populationSize: 100, resume }).population).toHaveLength(100);
    expect(() => a.evolve({ ...options, populationSize: 50, resume })).toThrow('must be 100');

    const goal = a.pareto(['minimize', 'minimize']);
    const moead = (populationSize) => a.moead({ representation: space(1), goal, populationSize });
    const fitness = ([x, y]) => [x, y];
    const old = stored(a.run(moead(8), { fitness, stop: { generations: 0 } }));
    expect(() =>
      a.run(moead(12), { fitness, resume: { ...old, populationSize: undefined } }),
    ).toThrow('moead: populationSize must be 8, as in the checkpoint, got 12');
  });
});
