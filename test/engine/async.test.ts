import { setTimeout as sleep } from 'node:timers/promises';
import { batchEvaluator, bits, createRandom, evolve, evolveAsync } from 'allele';
import { describe, expect, it, vi } from 'vitest';
import { ones } from '../support/population';
import { outcome } from '../support/project';

const base = { representation: bits(30), populationSize: 10, seed: 1, stop: { generations: 3 } };
const expected = outcome(evolve({ ...base, maximize: ones }));
const never = () => new Promise(() => undefined);

describe('equals the synchronous run', () => {
  it.each([1, 3, undefined])('at concurrency %s, in any finishing order', async (concurrency) => {
    const random = createRandom(concurrency ?? 0);
    let [running, peak] = [0, 0];
    const maximize = async (genome) => {
      peak = Math.max(peak, ++running);
      await sleep(concurrency === 1 ? 0 : 1 + random.int(4));
      running--;
      return ones(genome);
    };
    expect(outcome(await evolveAsync({ ...base, maximize, concurrency }))).toEqual(expected);
    expect(peak).toBeGreaterThanOrEqual(Math.min(2, concurrency ?? 2));
    expect(peak).toBeLessThanOrEqual(concurrency ?? 10);
  });

  it('with one batch call a generation', async () => {
    const score = vi.fn(async (genomes) => Float64Array.from(genomes, ones));
    expect(outcome(await evolveAsync({ ...base, maximize: batchEvaluator(score) }))).toEqual(
      expected,
    );
    expect(score).toHaveBeenCalledTimes(4);
  });

  it('under a budget', async () => {
    const options = { ...base, maximize: vi.fn(ones), stop: { evaluations: 25 } };
    const result = await evolveAsync(options);
    expect(options.maximize).toHaveBeenCalledTimes(25);
    expect(outcome(result)).toEqual(outcome(evolve(options)));
  });

  it('after retries', async () => {
    const tried = new Set();
    const onFailure = vi.fn();
    const maximize = async (genome) =>
      tried.has(genome) ? ones(genome) : (tried.add(genome), Promise.reject('busy'));
    expect(outcome(await evolveAsync({ ...base, maximize, retries: 1, onFailure }))).toEqual(
      expected,
    );
    expect(onFailure).toHaveBeenCalledTimes(40);
  });
});

describe('failures', () => {
  it('throws the first, starts nothing more, and hands over the last generation', async () => {
    const error = new Error('down');
    const onError = vi.fn();
    let calls = 0;
    const maximize = async (genome) => (++calls === 25 ? Promise.reject(error) : ones(genome));
    await expect(evolveAsync({ ...base, maximize, concurrency: 1, onError })).rejects.toBe(error);
    expect([calls, onError.mock.calls[0][1].generation]).toEqual([25, 1]);
  });

  it('ranks timed-out evaluations last, and signals them', async () => {
    const signals = [];
    const maximize = (genome, { signal }) =>
      genome[0] ? (signals.push(signal), never()) : ones(genome);
    const result = await evolveAsync({
      ...base,
      maximize,
      timeoutSeconds: 0.01,
      failure: 'rankLast',
    });
    expect(outcome(result)).toEqual(
      outcome(evolve({ ...base, maximize: (g) => (g[0] ? NaN : ones(g)) })),
    );
    expect(new Set(signals.map(({ reason }) => reason.name))).toEqual(new Set(['TimeoutError']));
  });

  it.each([
    [{ maximize: never, timeoutSeconds: 0.001 }, 'longer than timeoutSeconds, 0.001'],
    [{ maximize: batchEvaluator(never), timeoutSeconds: 0.001 }, 'longer than timeoutSeconds'],
    [
      { maximize: async () => undefined, failure: 'rankLast' },
      'evolveAsync: the fitness must be a number, got undefined',
    ],
    [{ maximize: batchEvaluator(() => [1]) }, 'batchEvaluator: the number of fitnesses must be 10'],
    [{ maximize: { evaluate: async () => undefined } }, 'the evaluator did not report on genome 0'],
    [{ maximize: batchEvaluator(never), concurrency: 2 }, 'concurrency must be left out'],
    [{ concurrency: 0 }, 'evolveAsync: concurrency must be a whole number of at least 1, got 0'],
    [{ failure: 'skip' }, 'evolveAsync: failure must be one of "throw", "rankLast", got "skip"'],
    [{ signal: {} }, 'evolveAsync: signal must be an AbortSignal'],
    [{ signal: AbortSignal.abort(new Error('too soon')) }, 'too soon'],
  ])('rejects %o', async (options, message) => {
    await expect(evolveAsync({ ...base, maximize: ones, ...options })).rejects.toThrow(message);
  });
});

describe('ending early', () => {
  it('returns the best so far on abort, with what had finished of the last batch', async () => {
    const controller = new AbortController();
    let calls = 0;
    const maximize = async () => {
      if (++calls === 20) setTimeout(() => controller.abort());
      return calls === 11 ? never() : calls;
    };
    expect(await evolveAsync({ ...base, maximize, signal: controller.signal })).toMatchObject({
      best: { fitness: 20 },
      evaluations: 19,
      generations: 0,
      stopReason: 'aborted',
    });
  });

  it('does not wait for a hung evaluation when time is up', async () => {
    let calls = 0;
    const maximize = async () => (++calls > 1 ? never() : 7);
    expect(await evolveAsync({ ...base, maximize, stop: { seconds: 0.02 } })).toMatchObject({
      best: { fitness: 7 },
      stopReason: 'seconds',
    });
  });

  it('lets timers fire during an endless run with synchronous fitness', async () => {
    const controller = new AbortController();
    const onGeneration = ({ generation }) => generation || setTimeout(() => controller.abort());
    const result = await evolveAsync({
      ...base,
      maximize: ones,
      stop: () => false,
      onGeneration,
      signal: controller.signal,
    });
    expect(result.stopReason).toBe('aborted');
  });
});
