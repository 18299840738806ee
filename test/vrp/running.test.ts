import { readFileSync } from 'node:fs';
import { parseCheckpoint, stringifyCheckpoint } from 'allele';
import { routePlans, solveVrp, solveVrpAsync } from 'allele/vrp';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runToEnd } from '../../src/core/pause';
import { Model } from '../../src/vrp/model/model';
import { RuinAndRecreate } from '../../src/vrp/search/ruin-and-recreate';
import { admission } from '../../src/vrp/solver/population';
import { underWay } from '../engine/programs/under-way.js';
import { withClock } from '../support/clock';
import { scattered } from './problems';
import { workspaceFor } from './workspace';

/** A generation has 400 steps, a fresh member takes 6 generations, and a child 1. */
const small = scattered(8);
const stored = ({ checkpoint }) => parseCheckpoint(stringifyCheckpoint(checkpoint));
const alone = ({ points }) => points.slice(1).map((_, i) => ({ vehicle: 0, stops: [i + 1] }));

function statesOf(problem, options) {
  const states = [];
  const onGeneration = ({ checkpoint }) => void states.push(checkpoint.state);
  return { ...solveVrp(problem, { seed: 1, onGeneration, ...options }), states };
}

describe('evaluations', () => {
  it('pace a run as the same number of generations would', () => {
    const problem = scattered(40);
    const counted = solveVrp(problem, { seed: 1, stop: { evaluations: 3000 } });
    expect(counted).toMatchObject({ stopReason: 'evaluations', evaluations: 3000, generations: 3 });
    expect(counted.checkpoint!.state).toEqual(
      solveVrp(problem, { seed: 1, generations: 3 }).checkpoint!.state,
    );
  });

  it('cut the last generation to fit, which still cools its member, and go on across a resume', () => {
    const first = solveVrp(small, { seed: 1, stop: { evaluations: 407 } });
    expect(first).toMatchObject({ evaluations: 407, generations: 2 });
    expect(first.checkpoint!.state.pupil.cooled).toBe(1);
    expect(solveVrp(small, { generations: 3, resume: stored(first) }).evaluations).toBe(807);
  });

  it('follow from the generations in a checkpoint of release 1.1.0', () => {
    const name = 'solveVrp with one member';
    const lines = readFileSync('test/engine/fixtures/under-way-1.1.jsonl', 'utf8').split('\n');
    const resume = parseCheckpoint(lines[Object.keys(underWay).indexOf(name)]);
    const { generation } = resume;
    const steps = underWay[name]({ generations: 1 }).evaluations;
    const { evaluations } = underWay[name]({ resume, generations: generation + 1 });
    expect([generation > 0, evaluations]).toEqual([true, (generation + 1) * steps]);
  });
});

it.each([{ generations: 16 }, { stop: ({ generation }) => generation === 16 }])(
  'allows its steps ever smaller losses under %o',
  (limits) => {
    const { step } = RuinAndRecreate.prototype;
    onTestFinished(() => void (RuinAndRecreate.prototype.step = step));
    const allowed: number[] = [];
    RuinAndRecreate.prototype.step = function (random, limit) {
      allowed[allowed.length - 1] += limit - this.routes.cost - this.routes.penalty();
      return step.call(this, random, limit);
    };
    solveVrp(small, { ...limits, seed: 1, onGeneration: () => void allowed.push(0) });
    expect(allowed[0]).toBeGreaterThan(2 * allowed[7]);
    expect(allowed[7]).toBeGreaterThan(2 * allowed[15]);
    expect(allowed[15]).toBeGreaterThan(0);
  },
);

describe('a run with no limit', () => {
  it('cools one member for ever longer, and then breeds a population', () => {
    const { states } = statesOf(scattered(4), { stop: ({ generation }) => generation === 70 });
    const ends = states.flatMap(({ pupil }, generation) =>
      pupil.cooled === 1 ? [generation] : [],
    );
    expect(ends.slice(0, 3)).toEqual([16, 32, 38]);
    expect(states.at(-1).population.length).toBeGreaterThan(3);
    expect(states.some(({ pupil }) => pupil.isChild)).toBe(true);
  });

  it('ends by itself at last', () =>
    expect(solveVrp(scattered(2), { generations: Infinity }).stopReason).toBe('finished'));
});

it.each([{}, { generations: 9 }])(
  'lets stagnation wait until the member has cooled, under %o',
  (limits) => {
    const { stopReason, states } = statesOf(scattered(3), { stop: { stagnation: 2, ...limits } });
    expect(stopReason).toBe(limits.generations ? 'generations' : 'stagnation');
    expect(states.findIndex(({ pupil }) => pupil.cooled === 1)).toBe(states.length - 1);
  },
);

describe('initial', () => {
  const problem = scattered(40);
  const good = solveVrp(problem, { seed: 1, generations: 3 });

  it.each([{ seconds: 0 }, { generations: 0 }, { stop: { evaluations: 1 } }])(
    'gives no worse than the best of them and `start` under %o',
    (limit) => {
      const poor = alone(problem);
      for (const plans of [
        { start: poor, initial: [poor, good.best, []] },
        { start: good.routes, initial: [poor] },
      ])
        expect(solveVrp(problem, { ...plans, ...limit }).cost).toBeLessThan(good.cost + 1e-9);
    },
  );

  it('stays feasible where an optional stop is worth a tiny breach', () => {
    const tight = {
      points: [
        [0, 0],
        [1, 0],
        [1, 0],
      ],
      demands: [0, 1, 1e-8],
      skipCosts: [null, null, 5],
      vehicles: [{ count: 1, capacity: 1 }],
    };
    const { feasible, checkpoint } = solveVrp(tight, {
      initial: [[{ vehicle: 0, stops: [1] }]],
      seconds: 0,
    });
    expect([feasible, checkpoint!.state.population[0].fitness.violation]).toEqual([true, 0]);
  });

  it('anneals each in turn, best first, before any fresh plan, and across a resume', () => {
    const { split, fitness } = routePlans(small);
    const initial = [
      alone(small),
      split([1, 2, 3, 4, 5, 6, 7, 8]),
      split([8, 1, 7, 2, 6, 3, 5, 4]),
    ];
    const first = solveVrp(small, { seed: 1, initial, generations: 0 });
    const costs = initial.map((plan) => fitness(plan).value).sort((a, b) => a - b);
    expect(first.checkpoint!.state.waiting.map(({ fitness }) => fitness.value)).toEqual(
      costs.slice(1),
    );
    const stop = { generations: 60, predicate: ({ generation }) => generation === 9 };
    const { states } = statesOf(small, { resume: stored(first), stop });
    expect(
      states.slice(5).map(({ waiting, population }) => [waiting.length, population.length]),
    ).toEqual([
      [2, 1],
      [1, 2],
      [0, 3],
      [0, 3],
    ]);
  });

  it('names a plan that is none', () =>
    expect(() => solveVrp(small, { initial: [[], [{ vehicle: 0, stops: [1, 1] }]] })).toThrow(
      'solveVrp: initial[1] must be routes that serve each stop once, but 1 comes twice',
    ));
});

it('drops a copy from a full population before a dearer plan that differs', () => {
  const { split, fitness, goal } = routePlans(small);
  const member = (genome) => ({ genome, fitness: fitness(genome) });
  const [cheap, dear] = [split([1, 3, 5, 7, 2, 4, 6, 8]), alone(small)].map(member);
  const admit = admission(workspaceFor(small).model);
  const copy = member(cheap.genome.toReversed());
  const kept = runToEnd(admit([cheap, copy], dear, 2, { goal }));
  expect(kept).toHaveLength(2);
  expect(kept).toContain(dear);
});

it('measures a plan from the matrices themselves if there is no time to tabulate them', () => {
  const matrix = (scale) =>
    [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? NaN : scale * (1 + i + 2 * j))));
  const problem = {
    distances: matrix(1),
    durations: matrix(7),
    vehicles: [{ count: 1, end: null }],
  };
  const { routes } = solveVrp(problem, { seconds: 0 });
  expect(routes).toEqual(routePlans(problem).measure(routes).routes);
});

describe('solveVrpAsync', () => {
  const { distance } = Model.prototype;
  afterEach(() => void (Model.prototype.distance = distance));

  const large = scattered(300);
  const windows = large.points.map(([x], i) => (i ? [10 * x, 10 * x + 300] : null));

  it.each([
    ['capacities', large],
    ['windows', { ...large, windows }],
    ['one long route', { points: large.points, vehicles: [{ count: 1 }] }],
    ['too few vehicles', { ...large, vehicles: [{ count: 30, capacity: 40 }] }],
  ])('offers a pause after a bounded amount of work, with %s', async (_, problem) => {
    let [read, most] = [0, 0];
    Model.prototype.distance = function (from, to) {
      read++;
      return distance.call(this, from, to);
    };
    // With no limit on time, the clock is read only to see whether to pause, and between generations.
    vi.stubGlobal('performance', { now: () => ((most = Math.max(most, read)), (read = 0)) });
    try {
      await solveVrpAsync(problem, { seed: 1, generations: 1 });
    } finally {
      vi.unstubAllGlobals();
    }
    expect(Math.max(most, read)).toBeLessThan(150 * large.points.length);
  });

  it('lets the event loop turn while it reads a matrix, and rejects soon after an abort', async () => {
    const controller = new AbortController();
    let rowsRead = 0;
    const row = Array(200).fill(1);
    const distances = new Proxy(Array(200).fill(row), {
      get: (rows, key) => (rows[key] === row && rowsRead++, rows[key]),
    });
    setTimeout(() => controller.abort(new Error('enough')));
    const solving = withClock(5, {}, () =>
      solveVrpAsync({ distances }, { signal: controller.signal }),
    );
    await expect(solving).rejects.toThrow('enough');
    expect(rowsRead).toBeLessThan(100);
  });
});
