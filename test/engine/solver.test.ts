// What the frame gives every solver.
import * as a from 'allele';
import { fitFormula, fitFormulaAsync } from 'allele/gp';
import { checkpointFile, progressLine } from 'allele/node';
import { plotHistory } from 'allele/plot';
import { solveTsp, solveTspAsync } from 'allele/tsp';
import { solveVrp, solveVrpAsync } from 'allele/vrp';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { withClock } from '../support/clock';
import { randomPoints } from '../support/tours';

const folder = mkdtempSync(join(tmpdir(), 'allele-'));
afterAll(() => rmSync(folder, { recursive: true }));

const points = randomPoints(200);
const deliveries = {
  points: points.slice(0, 13),
  demands: [0, ...Array(12).fill(1)],
  vehicles: [{ capacity: 4 }],
};
const inputs = Array.from({ length: 20 }, (_, i) => [1 + (i % 5), 1 + i / 3]);
const table = {
  inputs,
  targets: inputs.map(([x, y], i) => x * Math.sqrt(y) + (i % 3) / 9),
  maxSize: 12,
};

/** `costOf` reads a member so that lower is better, and `target` is one that the first generation meets. */
const solvers = [
  {
    name: 'solveTsp',
    forms: [solveTsp, solveTspAsync].map(
      (form) => (options) => form(points, { populationSize: 8, start: 'random', ...options }),
    ),
    costOf: ({ fitness }) => fitness,
    target: 100,
    evaluations: 150,
  },
  {
    name: 'solveVrp',
    forms: [solveVrp, solveVrpAsync].map((form) => (options) => form(deliveries, options)),
    costOf: ({ fitness }) => fitness.value,
    target: 100,
    evaluations: 1500,
  },
  {
    name: 'fitFormula',
    forms: [fitFormula, fitFormulaAsync].map((form) => (options) => form({ ...table, ...options })),
    costOf: ({ fitness }) => -fitness,
    target: 0.2,
    evaluations: 8,
  },
];

describe.each(solvers)('$name', ({ name, forms, costOf, target, evaluations }) => {
  const [solve, solveAsync] = forms.map((form) => (options) => form({ seed: 1, ...options }));
  const seen = [];
  const three = solve({
    stop: { generations: 3 },
    history: true,
    onGeneration: (p) => seen.push(p),
  });
  const outcome = ({ best, generations, evaluations }) => [costOf(best), generations, evaluations];

  it('gives one result by stop, by the flat option and in the asynchronous form', async () => {
    expect(three.stopReason).toBe('generations');
    expect(outcome(solve({ generations: 3 }))).toEqual(outcome(three));
    expect(outcome(await solveAsync({ generations: 3 }))).toEqual(outcome(three));
  });

  it('keeps to a budget in evaluations, across a resumption too', () => {
    const first = solve({ stop: { evaluations }, generations: Infinity });
    expect([first.stopReason, first.evaluations]).toEqual(['evaluations', evaluations]);
    const resume = a.parseCheckpoint(a.stringifyCheckpoint(first.checkpoint));
    const second = solve({ stop: { evaluations: 2 * evaluations }, resume });
    expect(second.evaluations).toBeGreaterThan(evaluations);
    expect(second.evaluations).toBeLessThanOrEqual(2 * evaluations);
  });

  it('obeys a target, stagnation and a predicate on its own progress', () => {
    expect(solve({ stop: { target, generations: 0 } }).stopReason).toBe('target');
    expect(solve({ stop: { stagnation: 1, tolerance: 1e6 } }).stopReason).toBe('stagnation');
    const { stopReason, generations } = solve({
      stop: ({ generation, best }) => best && generation === 1,
    });
    expect([stopReason, generations]).toEqual(['predicate', 1]);
  });

  it('starts from an earlier best, and ends no worse under any limit', () => {
    for (const limit of [{ generations: 0 }, { seconds: 0 }, { evaluations: 1 }]) {
      const { best } = solve({
        initial: [limit.generations === 0 ? three : three.best],
        seed: 2,
        stop: limit,
      });
      expect(costOf(best), JSON.stringify(limit)).toBeLessThanOrEqual(costOf(three.best) + 1e-6);
    }
  });

  it('has a history that can be plotted, and none unless asked', () => {
    expect(three.history).toEqual(
      seen.map(({ generation, evaluations, statistics }) => ({
        generation,
        evaluations,
        ...statistics,
      })),
    );
    expect(three.history.map(({ generation }) => generation)).toEqual([0, 1, 2, 3]);
    expect(three.history[3].best).toBeCloseTo(Math.abs(costOf(three.best)), 3);
    expect(three.history[3].evaluations).toBe(three.evaluations);
    expect(plotHistory(three.history)).toContain('Best');
    expect(solve({ generations: 0 }).history).toEqual([]);
  });

  it('shows its best on the progress line, and goes on from a checkpoint file', () => {
    const write = vi.fn();
    progressLine({ stream: { write }, logEvery: 0 })(seen[3]);
    expect(+/best (\S+)/.exec(write.mock.calls[0][0])[1]).toBeCloseTo(
      Math.abs(costOf(seen[3].best)),
      5,
    );
    const file = checkpointFile(join(folder, name));
    file.onGeneration(seen[1]);
    expect(outcome(solve({ generations: 3, resume: file.load() }))).toEqual(outcome(three));
  });

  it('tells onError of the last generation', () => {
    const [error, onError] = [new Error('the disk is full'), vi.fn()];
    const onGeneration = ({ generation }) => {
      if (generation) throw error;
    };
    expect(() => solve({ generations: 3, onGeneration, onError })).toThrow(error);
    expect(onError.mock.calls).toEqual([
      [error, expect.objectContaining({ generation: 1, best: expect.anything() })],
    ]);
  });

  it('rejects if it is aborted before it has a solution, and otherwise gives the best so far', async () => {
    const onError = vi.fn();
    await expect(solveAsync({ signal: AbortSignal.abort('no'), onError })).rejects.toBe('no');
    expect(onError.mock.calls).toEqual([['no', undefined]]);
    const controller = new AbortController();
    const onGeneration = () => controller.abort();
    const { stopReason, generations } = await solveAsync({
      onGeneration,
      signal: controller.signal,
    });
    expect([stopReason, generations]).toEqual(['aborted', 0]);
  });

  it('lets the event loop turn before its first generation', async () => {
    const order = [];
    setTimeout(() => order.push('timer'));
    await withClock(25, {}, () =>
      solveAsync({ generations: 0, onGeneration: () => order.push('start') }),
    );
    expect(order).toEqual(['timer', 'start']);
  });

  it.each([
    [
      { stop: { generations: 2 }, generations: 3 },
      'generations must be left out when stop.generations is given, got 3',
    ],
    [{ stop: { evaluations: 0 } }, 'stop.evaluations must be a whole number of at least 1, got 0'],
    [{ seconds: -1 }, 'seconds must be a finite number of at least 0, got -1'],
    [{ stop: { target: NaN } }, 'stop.target must be a finite number, got NaN'],
    [{ stop: { second: 1 } }, 'stop: each option must be one of'],
    [{ initial: 3 }, 'initial must be an array of solutions, got 3'],
    [{ initial: [3] }, 'initial[0]'],
    [{ history: 1 }, 'history must be true or false, got 1'],
    [{ resume: '{}' }, 'resume must be a checkpoint of'],
  ])('refuses %j', (options, message) => {
    expect(() => solve(options)).toThrow(`${name}: ${message}`);
  });
});

it("takes solveVrp's target as optimize has it under constraints", () => {
  const stop = { target: { value: 100, violation: 0 } };
  expect(solveVrp(deliveries, { stop }).stopReason).toBe('target');
});

it('gives every algorithm a budget that covers generations', () => {
  const budgets = [];
  const inner = a.randomSearch({ representation: a.bits(2), populationSize: 10 });
  const watched = {
    ...inner,
    step: (state, context) => (budgets.push(context.budget), inner.step(state, context)),
  };
  a.run(watched, { minimize: () => 0, stop: { generations: 4, evaluations: 1000 } });
  expect(budgets.map(({ spent }) => spent)).toEqual([0.01, 0.25, 0.5, 0.75]);
  expect(budgets[2]).toMatchObject({ generations: 4, effort: 0.03, secondsLeft: Infinity });
});

it("lets a wrapper pace the algorithm inside it by the budget's spent", () => {
  const inner = a.adaptiveAnnealing({ representation: a.reals({ length: 8, min: -1, max: 1 }) });
  const step = (state, context) =>
    inner.step(state, { ...context, budget: { ...context.budget, spent: 0.99 } });
  const options = { minimize: (x) => Math.hypot(...x), seed: 1, stop: { evaluations: 3000 } };
  expect(a.run({ ...inner, step }, options).best.fitness).toBeLessThan(
    a.run(inner, options).best.fitness / 10,
  );
});

it("keeps solveVrp's default limit under seconds: Infinity", () => {
  const { stopReason, generations } = solveVrp(
    { points: points.slice(0, 21) },
    { seconds: Infinity, seed: 1 },
  );
  expect([stopReason, generations]).toEqual(['generations', 100]);
});

describe('fitFormula keeps what a generation had found', () => {
  const first = fitFormula({ ...table, seed: 1, generations: 0 });

  it('when the evaluations cut it short', () => {
    const { evaluations } = fitFormula({ ...table, seed: 1, generations: 1 });
    const cut = fitFormula({ ...table, seed: 1, stop: { evaluations: evaluations - 1 } });
    expect([cut.generations, cut.r2 > first.r2]).toEqual([0, true]);
  });

  it('through a checkpoint that is resumed twice', () => {
    const { evaluations } = fitFormula({ ...table, seed: 1, generations: 1 });
    const options = { ...table, seed: 1, stop: { evaluations: evaluations - 1 } };
    const resumed = ({ checkpoint }, more = {}) =>
      fitFormula({
        ...options,
        resume: a.parseCheckpoint(a.stringifyCheckpoint(checkpoint)),
        stop: { generations: 0 },
        ...more,
      });
    const cut = fitFormula(options);
    expect(resumed(resumed(cut)).r2).toBe(cut.r2);
    const targets = table.targets.map((y, i) => y + (i % 2));
    expect(resumed(cut, { targets }).r2).toBeLessThan(cut.r2);
  });

  it('when the clock does', async () => {
    const cut = await withClock(1, {}, () => fitFormula({ ...table, seed: 1, seconds: 0.04 }));
    expect([cut.generations, cut.r2 > first.r2]).toEqual([0, true]);
  });
});
