import * as a from 'allele';
import { describe, expect, it } from 'vitest';

const representation = a.reals({ length: 2, min: 0, max: 1 });
const stop = { generations: 3 };

describe('a value that is no fitness', () => {
  it.each([
    [{ value: 1, violation: 0 }, 'fitness with the goal feasibleFirst(maximizing)'],
    [[1, 2], 'fitness with the goal pareto('],
    [{ value: [1, 2], violation: 0 }, 'constrainedPareto('],
    [{ value: 1, features: [0] }, 'mapElites'],
    [undefined, 'Return NaN to mark a failure'],
  ])('is met with the part that would take it: %j', (value, advice) => {
    expect(() => a.optimize({ representation, maximize: () => value })).toThrow(advice);
  });

  it('is met with the asynchronous form, if it is a promise', () => {
    const options = { representation, minimize: async () => 1 };
    expect(() => a.optimize(options)).toThrow('got a promise. Use optimizeAsync.');
    expect(() => a.evolve(options)).toThrow('Use evolveAsync');
  });
});

describe.each([
  [
    'a Pareto goal',
    a.nsga2({ representation, goal: a.pareto(['minimize', 'minimize']) }),
    (x) => x,
  ],
  [
    'constraints',
    a.steadyStateAlgorithm({ representation, goal: a.feasibleFirst(a.minimizing) }),
    ([value]) => ({ value, violation: 0 }),
  ],
  [
    'features',
    a.mapElites({ representation, goal: a.minimizing, features: [{ min: 0, max: 1 }] }),
    ([value, at]) => ({ value, features: [at] }),
  ],
])('NaN under %s', (_, algorithm, score) => {
  it.each([NaN, { fitness: NaN, data: 'why' }])(
    'is a failure in every driver, as %j',
    async (mark) => {
      const fitness = (x) => (x[0] < 0.3 ? mark : score(x));
      const search = a.askTell(algorithm, { stop });
      while (!search.result) search.tell(search.ask().map(fitness));
      const eager = await a.runAsync(algorithm, { fitness, stop, eager: true });
      for (const { failures, front } of [
        a.run(algorithm, { fitness, stop }),
        search.result,
        eager,
      ]) {
        expect(failures).toBeGreaterThan(0);
        expect(front.every(({ genome }) => genome[0] >= 0.3)).toBe(true);
      }
    },
  );
});

describe('a fitness that edits its genome', () => {
  const cause = 'the fitness function changed its genome in place';
  const order = a.permutation(5);

  it.each([
    [order, (x) => x.sort()[0]],
    [a.record({ order }), (x) => x.order.reverse()[0]],
    [a.list({ element: a.record({ at: representation }), length: 2 }), (x) => x[1].at.pop()],
    [a.record({ rate: a.real({ min: 0, max: 1 }) }), (x) => ++x.rate],
    [
      { ...representation, create: () => new Float64Array(2), validate: () => undefined },
      (x) => ++x[0],
    ],
  ])('is named as the cause %#', async (representation, minimize) => {
    const options = { representation, minimize, stop };
    expect(() => a.evolve(options)).toThrow(`evolve: ${cause}`);
    expect(() => a.optimize(options)).toThrow(`optimize: ${cause}`);
    await expect(a.evolveAsync({ ...options, eager: true })).rejects.toThrow(cause);
  });

  it("may still write to the user's own items, declared or not", () => {
    const jobs = [{ end: 0 }, { end: 0 }, { end: 0 }];
    const declared = a.permutation(jobs);
    const others = jobs.map((job) => ({ ...job }));
    const own = {
      ...declared,
      create: () => others.slice(),
      validate: () => undefined,
      items: undefined,
    };
    for (const representation of [declared, own]) {
      const minimize = (order) => ++order[0].end;
      expect(a.evolve({ representation, minimize, stop }).generations).toBe(3);
    }
  });
});

it('lets a fitness fill in an empty field of its genome', () => {
  const own = {
    ...representation,
    validate: () => undefined,
    create: () => ({ x: 2, memo: undefined }),
  };
  const minimize = (genome) => (genome.memo ??= genome.x ** 2);
  expect(a.evolve({ representation: own, minimize, stop: { generations: 0 } }).best.fitness).toBe(
    4,
  );
});

it('does not believe the deltas of a genome that fails while others do not', () => {
  const neighbourhood = a.bitFlipNeighbourhood({ delta: (bits, i) => 1 - 2 * bits[i] });
  const ones = (bits) => bits.reduce((sum, bit) => sum + bit);
  const search = a.descent({
    representation: a.bits(40),
    neighbourhood,
    initial: Array(40).fill(0),
  });
  const maximize = (bits) => (ones(bits) > 30 ? NaN : ones(bits));
  expect(() => a.run(search, { maximize })).toThrow('a fitness of 40, but the objective gives NaN');
});

it('refuses a fitness function that reuses its result, but not one that repeats a constant', () => {
  const options = {
    representation: a.bits(30),
    goal: a.feasibleFirst(a.minimizing),
    stop: { evaluations: 3000 },
    seed: 1,
  };
  const result = { value: 0, violation: 0 };
  const reusing = (bits) => Object.assign(result, { value: parseInt(bits.join(''), 2) });
  for (const driver of ['optimize', 'evolve']) {
    expect(() => a[driver]({ ...options, fitness: reusing })).toThrow(
      `${driver}: the fitness function changed an earlier result`,
    );
  }
  let calls = 0;
  const late = (bits) => (calls++ < 200 ? { value: 1e10, violation: 0 } : reusing(bits));
  expect(() => a.evolve({ ...options, fitness: late })).toThrow('changed an earlier result');
  const counting = () => Object.assign(result, { calls: calls++ });
  expect(a.evolve({ ...options, fitness: counting }).best.fitness).toBe(result);
});
