// What `optimize` makes of a budget. `npm run bench -- real-sizes` has the same checks at full size.
import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { median } from '../../examples/runner/figures';
import { fallsBack } from '../support/ladder';
import { ones } from '../support/population';

const SEEDS = [1, 2, 3, 4, 5];
const table = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const stored = (checkpoint) => a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));
const results = (problem, stop) =>
  SEEDS.map((seed) => a.optimize({ ...problem, stop, seed }).best.fitness);

const random = a.createRandom('budgets');
const flows = table(12, (i) => table(i, () => random.int(10)));
const towns = table(60, () => [random.float(), random.float()]);
const leg = (i, j) => Math.abs(towns[i][0] - towns[j][0]) + Math.abs(towns[i][1] - towns[j][1]);
const sphere = {
  representation: a.reals({ length: 10, min: -5, max: 5 }),
  minimize: (x) => ones(x.map((value) => (value - 2.5) ** 2)),
};
const tour = {
  representation: a.permutation(60),
  minimize: (order) => order.reduce((sum, town, i) => sum + leg(town, order[(i + 1) % 60]), 0),
};
const floor = {
  representation: a.permutation(12),
  minimize: (place) =>
    ones(flows.map((row, i) => ones(row.map((flow, j) => flow * leg(place[i], place[j]))))),
};

describe('more budget is no worse', () => {
  it.each([
    ['a sphere, as the model hands over', sphere, [50, 380, 450, 2000]],
    ['a tour', tour, [50, 500, 5000, 15_000, 25_000]],
  ])('on %s', (_, problem, budgets) => {
    const rungs = budgets.map((evaluations) => results(problem, { evaluations }));
    const falls = budgets.filter((_, i) => i && fallsBack(rungs[i - 1], rungs[i]));
    expect(falls).toEqual([]);
    expect(fallsBack(rungs.at(-1), rungs[0])).toBe(true);
  });

  it('where annealing begins to keep several results', () => {
    const search = a.adaptiveAnnealing({ representation: floor.representation });
    const [below, above] = [90_000, 130_000].map((evaluations) =>
      a.run(search, { minimize: floor.minimize, stop: { evaluations }, seed: 1 }),
    );
    expect([below.population.length, above.population.length]).toEqual([1, 2]);
    expect(above.best.fitness).toBeLessThanOrEqual(below.best.fitness + 1e-9);
  });
});

it('is no worse when stopped at a quarter than when planned for a twentieth', () => {
  const predicate = ({ evaluations }) => evaluations >= 10_000;
  const early = results(tour, { evaluations: 40_000, predicate });
  expect(median(early)).toBeLessThan(median(results(tour, { evaluations: 2000 })));
});

it('anneals under a budget that it is given only on resuming', () => {
  const search = a.adaptiveAnnealing({ representation: tour.representation });
  const options = { minimize: tour.minimize, seed: 1 };
  const { checkpoint, evaluations } = a.run(search, { ...options, stop: { generations: 230 } });
  const stop = { evaluations: evaluations + 30_000 };
  const { state } = a.run(search, { ...options, stop, resume: stored(checkpoint) });
  expect(state.walk.origin).toBeCloseTo(evaluations / stop.evaluations);
  expect(state.walk.cooling.present.fitness).toBeLessThanOrEqual(checkpoint.best.fitness + 1e-9);
});

it('has in its population a best that ends the run in mid-generation', () => {
  const stop = { evaluations: 100_000, target: 200 };
  const { population } = a.optimize({ representation: a.bits(200), maximize: ones, stop, seed: 1 });
  expect([population.length, population[0].fitness]).toEqual([10, 200]);
});

describe('searches for numbers earn', () => {
  const representation = a.integers({ length: 50, min: 0, max: 29 });
  function shareOf(minimize) {
    const { parts } = a.optimize({
      representation,
      minimize,
      stop: { evaluations: 20_000 },
      seed: 1,
    });
    return 1 - parts.find(({ name }) => name === 'adaptiveAnnealing').evaluations / 20_000;
  }

  it('little where whole numbers are only labels', () => {
    const costs = table(50, () => table(30, () => random.float()));
    expect(shareOf((slots) => ones(slots.map((slot, i) => costs[i][slot])))).toBeLessThan(0.2);
  });

  it('most of the budget in a curved valley', () => {
    const minimize = (x) =>
      ones(x.slice(1).map((y, i) => 100 * (y - x[i] ** 2) ** 2 + (1 - x[i]) ** 2));
    const { parts } = a.optimize({ ...sphere, minimize, stop: { evaluations: 8000 }, seed: 1 });
    expect(parts.find(({ name }) => name === 'cmaEs').evaluations).toBeGreaterThan(4000);
  });
});

describe('hard rules', () => {
  /** Each of 10 people works 9 of 14 days, in runs of 3 to 5 with at least 2 days off. The cover wants more. */
  function fitness(roster) {
    let violation = 0;
    for (const row of roster) {
      const text = row.join('');
      violation += Math.abs(text.replaceAll('-', '').length - 9);
      violation += text.match(/(?<=-)w{1,2}(?=-)|(?<=w)-(?=w)|w(?=w{5})/g)?.length ?? 0;
    }
    const staffed = table(14, (day) => roster.filter((row) => row[day] === 'w').length);
    return { value: ones(staffed.map((count) => 100 * (10 - count) ** 2)), violation };
  }
  const representation = a.matrix({ rows: 10, columns: 14, items: ['w', '-'] });
  const problem = { representation, goal: a.feasibleFirst(a.minimizing), fitness };

  it('hold soon, though the value pulls against them', () => {
    const violations = results(problem, { evaluations: 3000 }).map(({ violation }) => violation);
    expect(violations).toEqual([0, 0, 0, 0, 0]);
  });

  it('that change late in a run are met again, and do not count as hard for that', () => {
    const search = a.adaptiveAnnealing({
      representation: a.bits(60),
      goal: a.feasibleFirst(a.maximizing),
    });
    const holding = (most) => (bits) => ({ value: ones(bits), violation: ones(bits) - most });
    const stop = { evaluations: 20_000 };
    const predicate = ({ evaluations }) => evaluations > 18_000;
    const first = a.run(search, { fitness: holding(40), stop: { ...stop, predicate }, seed: 1 });
    const { best, state } = a.run(search, {
      fitness: holding(20),
      stop,
      resume: stored(first.checkpoint),
    });
    expect([best.fitness, state.walk.strictness]).toEqual([{ value: 20, violation: 0 }, 1]);
  });

  it('that cannot all hold are broken least, and the value is still lowered', () => {
    const { best } = a.optimize({
      representation: a.bits(60),
      goal: a.feasibleFirst(a.maximizing),
      fitness: (bits) => ({ value: ones(bits.slice(10)), violation: 1 + ones(bits.slice(0, 10)) }),
      stop: { evaluations: 4000 },
      seed: 1,
    });
    expect(best.fitness).toEqual({ value: 50, violation: 1 });
  });
});

describe('a small space', () => {
  const settings = a.record({
    depth: a.integer({ min: 1, max: 20 }),
    width: a.integer({ min: 1, max: 25, scale: 'log' }),
    kind: a.oneOf(['a', 'b', 'c', 'd']),
  });
  function counting(representation) {
    const calls = [];
    const minimize = (genome) => {
      const text = JSON.stringify(genome);
      calls.push(text);
      return ones([...text].map((letter, i) => Math.sin(i * letter.charCodeAt(0))));
    };
    return { calls, options: { representation, minimize, seed: 1 } };
  }

  it.each([
    ['2,000 settings', settings, 600],
    ['orders', a.permutation(7), 3000],
    ['a space too large to remember whole', a.bits(20), 3000],
  ])('has no genome scored twice: %s', (_, representation, evaluations) => {
    const { calls, options } = counting(representation);
    a.optimize({ ...options, stop: { evaluations } });
    expect([calls.length, new Set(calls).size]).toEqual([evaluations, evaluations]);
  });

  it.each([
    [a.oneOf(['only']), 1],
    [a.permutation(5), 120],
    [a.fixedSum({ sum: 5, length: 3 }), 21],
    [a.groupLabels({ sizes: [2, 2, 1] }), 30],
    [settings, 2000],
  ])('ends the run once all of it is scored %#', (representation, size) => {
    const { calls, options } = counting(representation);
    const result = a.optimize({ ...options, stop: { evaluations: 1e6 } });
    expect([calls.length, new Set(calls).size, result.stopReason]).toEqual([
      size,
      size,
      'finished',
    ]);
    expect(result.best.fitness).toBe(
      Math.min(...calls.map((text) => options.minimize(JSON.parse(text)))),
    );
  });

  it('is forgotten if it is large and the run is long', () => {
    const sizeAfter = (evaluations) =>
      a.stringifyCheckpoint(
        a.optimize({ ...counting(a.permutation(10)).options, stop: { evaluations } }).checkpoint,
      ).length;
    expect(sizeAfter(6000)).toBeLessThan(sizeAfter(4000) - 50_000);
  });

  it('is remembered by a checkpoint that is resumed twice', () => {
    const { calls, options } = counting(a.permutation(6));
    let resume;
    for (const generations of [20, 40, 60])
      resume = stored(
        a.optimize({ ...options, stop: { evaluations: 700, generations }, resume }).checkpoint,
      );
    // Each resumed run scores the best again, to see whether the data has changed.
    expect(calls.length - new Set(calls).size).toBe(2);
  });

  it('is scored whole though a given genome has other labels', () => {
    for (const seed of SEEDS) {
      const { calls, options } = counting(a.groupLabels({ length: 3 }));
      a.optimize({ ...options, initial: [[1, 1, 0]], stop: { evaluations: 1000 }, seed });
      expect(new Set(calls).size).toBe(6);
    }
  });

  it('does not score the members of an earlier result again', () => {
    const { calls, options } = counting(a.bits(4));
    const { population } = a.optimize({ ...options, stop: { evaluations: 3 } });
    a.optimize({ ...options, initial: population, stop: { evaluations: 100 } });
    expect([calls.length, new Set(calls).size]).toEqual([16, 16]);
  });

  it.each([100, 300])('outlasts an outage in its first %i evaluations', (evaluations) => {
    let calls = 0;
    const options = { representation: a.bits(8), seed: 1 };
    const failing = (bits) => (calls++ < 12 ? ones(bits) : NaN);
    const first = a.optimize({ ...options, maximize: failing, stop: { evaluations } });
    expect([first.stopReason, first.best.fitness < 8]).toEqual(['evaluations', true]);
    const resume = stored(first.checkpoint);
    expect(
      a.optimize({ ...options, maximize: ones, resume, stop: { evaluations: 2000 } }).best.fitness,
    ).toBe(8);
  });

  it('is searched again once the data has changed', () => {
    const options = { representation: a.bits(5), stop: { evaluations: 1000 }, seed: 1 };
    const resume = stored(a.optimize({ ...options, minimize: ones }).checkpoint);
    expect(
      a.optimize({ ...options, minimize: (bits) => 9 - ones(bits), resume }).best.fitness,
    ).toBe(4);
  });

  it.each([false, true])('has no genome scored twice on 16 slots (eager: %s)', async (eager) => {
    const { calls, options } = counting(settings);
    await a.optimizeAsync({ ...options, stop: { evaluations: 640 }, concurrency: 16, eager });
    // An eager driver fills the slots that the first genomes leave free with random ones.
    const later = calls.filter((text, i) => i >= 16 * +eager && calls.indexOf(text) < i);
    expect([calls.length, later]).toEqual([640, []]);
  });

  it('still spends the budget of a wrapper that does not ask whether it is finished', () => {
    const { name, start, step } = a.autoAlgorithm({ representation: a.bits(3) });
    expect(
      a.run({ name, start, step }, { minimize: ones, stop: { evaluations: 50 } }).evaluations,
    ).toBe(50);
  });

  it('leaves each member of the population its data', () => {
    const minimize = (bits) => ({ fitness: ones(bits), data: bits.join('') });
    const { population } = a.optimize({
      representation: a.bits(9),
      minimize,
      stop: { evaluations: 450 },
    });
    expect(population.map(({ data }) => data)).toEqual(
      population.map(({ genome }) => genome.join('')),
    );
    expect(population.map(({ fitness }) => fitness)).toEqual([0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
  });
});

describe('optimizeAsync', () => {
  async function batchesOf(problem, slots, more = {}) {
    const { minimize, fitness = minimize, ...options } = problem;
    const sizes = [];
    async function evaluate(genomes, { succeed }) {
      sizes.push(genomes.length);
      genomes.forEach((genome, i) => succeed(i, fitness(genome)));
    }
    const run = { goal: a.minimizing, ...options, fitness: { slots, evaluate }, seed: 1 };
    const result = await a.optimizeAsync({ ...run, stop: { evaluations: 3200 }, ...more });
    return { sizes, result };
  }
  const front = {
    representation: a.bits(30),
    goal: a.pareto(['minimize', 'maximize']),
    fitness: (bits) => [ones(bits), ones(bits.map((bit, i) => bit * i))],
  };

  it.each([
    ['reals', sphere, 0.001],
    ['an order', tour, 16],
    ['bits', { representation: a.bits(50), minimize: ones }, 1],
    ['a front', front, 31],
  ])('fills 16 slots on %s', async (_, problem, bound) => {
    const { sizes, result } = await batchesOf(problem, 16);
    expect(sizes.filter((size) => size % 16)).toEqual([]);
    expect([result.best.fitness].flat()[0]).toBeLessThan(bound);
  });

  it('repeats optimize at the same batchSize, whatever the slots', async () => {
    const { result } = await batchesOf(tour, 16, { batchSize: 6 });
    const { best } = a.optimize({ ...tour, batchSize: 6, stop: { evaluations: 3200 }, seed: 1 });
    expect(result.best).toEqual(best);
  });

  it.each([
    [40, 8],
    [160, 16],
    [1600, 40],
  ])('on 1,000 slots, spends %i evaluations in batches of %i', async (evaluations, size) => {
    const { sizes } = await batchesOf(tour, 1000, { stop: { evaluations } });
    expect(new Set(sizes.slice(1))).toEqual(new Set([size]));
  });

  it('refuses a bad batchSize in its own name', async () => {
    await expect(a.optimizeAsync({ ...tour, batchSize: 0 })).rejects.toThrow(
      /^optimizeAsync: batchSize/,
    );
  });
});
