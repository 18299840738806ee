import {
  askTell,
  bits,
  evaluate,
  fitnessStatistics,
  geneticAlgorithm,
  iterate,
  maximizing,
  minimizing,
  run,
} from 'allele';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ones, withFitnesses } from '../support/population';

const algorithm = geneticAlgorithm({ representation: bits(40), populationSize: 10 });
const options = { maximize: ones, seed: 1 };
const outcome = ({ best, population, evaluations, generations }) => ({
  best,
  population,
  evaluations,
  generations,
});

afterEach(() => vi.restoreAllMocks());

describe('stop rules', () => {
  it('spends an evaluation budget exactly, the first population included', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 45 }), (evaluations) => {
        const maximize = vi.fn(ones);
        const result = run(algorithm, { maximize, seed: 1, stop: { evaluations } });
        expect(maximize).toHaveBeenCalledTimes(evaluations);
        expect(result).toMatchObject({ evaluations, stopReason: 'evaluations' });
        expect(result.population).toHaveLength(Math.min(10, evaluations));
        expect(result.best.fitness).toBe(
          Math.max(...maximize.mock.results.map(({ value }) => value)),
        );
      }),
      { examples: [[25], [10], [1]] },
    );
  });

  it('runs out of evaluations even if no operator is ever applied', () => {
    const idle = geneticAlgorithm({ representation: bits(4), crossoverRate: 0, mutationRate: 0 });
    expect(run(idle, { ...options, stop: { evaluations: 110 } }).evaluations).toBe(110);
  });

  it('checks the clock between evaluations', () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const result = run(algorithm, { maximize: () => (now += 1000), stop: { seconds: 25 } });
    expect(result).toMatchObject({
      evaluations: 25,
      generations: 1,
      seconds: 25,
      stopReason: 'seconds',
    });
  });

  it.each([
    [{ generations: 0 }, ones, { generations: 0, evaluations: 10, stopReason: 'generations' }],
    [{ seconds: 0 }, ones, { evaluations: 1, stopReason: 'seconds' }],
    [{ target: 40 }, ones, { best: { fitness: 40 }, stopReason: 'target' }],
    [{ target: 0 }, () => 0, { generations: 0, stopReason: 'target' }],
    [{ stagnation: 7 }, () => 1, { generations: 7, stopReason: 'stagnation' }],
    [({ generation }) => generation === 3, ones, { generations: 3, stopReason: 'predicate' }],
    [{ generations: Infinity, evaluations: 30 }, ones, { stopReason: 'evaluations' }],
  ])('stops on %o', (stop, maximize, expected) => {
    expect(run(algorithm, { maximize, seed: 1, stop })).toMatchObject(expected);
  });
});

describe('drivers', () => {
  const stop = { generations: 10 };
  const unbroken = outcome(run(algorithm, { ...options, stop }));

  it('iterates lazily to the same result', () => {
    const maximize = vi.fn(ones);
    const generations = iterate(algorithm, { maximize, seed: 1, stop });
    expect(maximize).not.toHaveBeenCalled();
    const seen = [...generations];
    expect(seen.map(({ generation }) => generation)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect(seen[10].population).toEqual(unbroken.population);
  });

  it('asks and tells to the same result, and survives a refused tell', () => {
    const search = askTell(algorithm, { goal: maximizing, seed: 1, stop });
    expect(() => search.tell([1])).toThrow('tell: the number of fitnesses must be 10');
    expect(() => search.tell(Array(10).fill('1'))).toThrow('tell: the fitness must be a number');
    while (!search.result) search.tell(search.ask().map(ones));
    expect(outcome(search.result)).toEqual(unbroken);
    expect(search.ask()).toEqual([]);
    expect(() => search.tell([])).toThrow('the run has ended');
  });

  it.each([{ generations: 5 }, { evaluations: 55 }])(
    'resumes after %o to the same result',
    (first) => {
      const resume = structuredClone(run(algorithm, { ...options, stop: first }).checkpoint);
      expect(outcome(run(algorithm, { maximize: ones, stop, resume }))).toEqual(unbroken);
      expect(() => run(algorithm, { minimize: ones, resume })).toThrow(
        'resume must be a checkpoint of geneticAlgorithm, minimizing',
      );
    },
  );

  it('hands over the last complete generation when the fitness throws', () => {
    const failure = new Error('simulation failed');
    const onError = vi.fn();
    let calls = 0;
    const maximize = (genome) => {
      if (++calls > 35) throw failure;
      return ones(genome);
    };
    expect(() => run(algorithm, { maximize, seed: 1, onError })).toThrow(failure);
    const [[error, last]] = onError.mock.calls;
    expect([error, last.generation]).toEqual([failure, 2]);
    expect(outcome(run(algorithm, { ...options, stop, resume: last.checkpoint }))).toEqual(
      unbroken,
    );
  });

  it("drives a user's own algorithm to its end", () => {
    const countdown = {
      name: 'countdown',
      goal: minimizing,
      *start() {
        return { population: yield* evaluate([3]) };
      },
      *step({ population }) {
        return { population: yield* evaluate([population[0].genome - 1]) };
      },
      finished: ({ population }) => population[0].genome === 0,
    };
    expect(run(countdown, { fitness: (x) => x })).toMatchObject({
      best: { genome: 0 },
      generations: 3,
      stopReason: 'finished',
    });
    expect(() => run(countdown, { maximize: (x) => x })).toThrow('since the goal is minimizing');
  });
});

describe('statistics', () => {
  it('summarises finite fitnesses without cancellation', () => {
    expect(fitnessStatistics(withFitnesses([1e12 + 3, Infinity, 1e12 + 1]), minimizing)).toEqual({
      best: 1e12 + 1,
      worst: Infinity,
      mean: 1e12 + 2,
      deviation: 1,
    });
  });

  it('keeps a history only when asked', () => {
    const stop = { generations: 2 };
    expect(run(algorithm, { ...options, stop }).history).toEqual([]);
    const { history, best } = run(algorithm, { ...options, stop, history: true });
    expect(history.map(({ evaluations }) => evaluations)).toEqual([10, 20, 30]);
    expect(history[2].best).toBe(best.fitness);
  });
});
