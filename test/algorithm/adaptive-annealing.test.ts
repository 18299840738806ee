import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { ones } from '../support/population';

const representation = a.permutation(15);
const disorder = (order) => ones(order.map((x, i) => Math.abs(x - i)));
const settings = { stop: { evaluations: 4000 }, seed: 1 };

it('makes the same walk whatever the units of the fitness', () => {
  const walk = (unit) =>
    a.run(a.adaptiveAnnealing({ representation }), {
      minimize: (order) => unit * disorder(order),
      stop: { evaluations: 300 },
      seed: 1,
    }).best.genome;
  expect(walk(2 ** 30)).toEqual(walk(2 ** -30));
});

it('learns which move pays', () => {
  const moves = [a.swapMutation(), (order, { random }) => random.shuffle(order)];
  const search = a.adaptiveAnnealing({ representation, moves });
  const { best, state } = a.run(search, { minimize: disorder, ...settings });
  expect(best.fitness).toBe(0);
  expect(state.moves['moves[0]']).toBeGreaterThan(0.5);
});

it('reports only fitnesses that it measured', () => {
  const search = a.adaptiveAnnealing({ representation, populationSize: 3 });
  const { population } = a.run(search, { minimize: disorder, ...settings });
  expect(population).toHaveLength(4);
  for (const { genome, fitness } of population) expect(fitness).toBe(disorder(genome));
});

describe('under feasibleFirst', () => {
  // Every single flip breaks the rule, so a walk must cross infeasible ground to gain.
  const goal = a.feasibleFirst(a.maximizing);
  const fitness = (bits) => ({
    value: ones(bits.map((bit, i) => bit * i)),
    violation: Math.abs(ones(bits) - 4),
  });
  const space = { representation: a.bits(20), goal };
  const flips = { ...space, neighbourhood: a.bitFlipNeighbourhood() };
  const solve = (search) => a.run(search, { fitness, ...settings }).best.fitness;

  it.each([
    ['adaptiveAnnealing', { ...space, moves: [a.bitFlipMutation({ count: 1 })] }],
    ['simulatedAnnealing', flips],
    ['tabuSearch', flips],
  ])('%s crosses it by a penalty', (name, options) => {
    expect(solve(a[name](options))).toEqual({ value: 70, violation: 0 });
  });

  it('a descent stops at the first feasible genome', () => {
    const initial = Array.from({ length: 20 }, (_, i) => +(i < 4));
    expect(solve(a.descent({ ...flips, initial }))).toEqual({ value: 6, violation: 0 });
  });
});

it('simulatedAnnealing has cooled by the end of a short budget', () => {
  const search = a.simulatedAnnealing({ representation, neighbourhood: a.swapNeighbourhood() });
  expect(a.run(search, { minimize: disorder, ...settings }).best.fitness).toBe(0);
});

it('refuses bad options by name', () => {
  const make = (options) => () => a.adaptiveAnnealing({ representation, ...options });
  expect(make({ moves: [] })).toThrow('adaptiveAnnealing: moves must be a non-empty array');
  expect(make({ populationSize: 0 })).toThrow('adaptiveAnnealing: populationSize');
  expect(make({ goal: a.pareto(['minimize', 'minimize']) })).toThrow(/^adaptiveAnnealing: /);
  expect(() => a.linkageLearning({ representation })).toThrow(/^linkageLearning: /);
  expect(() =>
    a.treeStructuredParzenEstimator({ representation: a.bits(3), batchSize: 1e9 }),
  ).toThrow(/^treeStructuredParzenEstimator: batchSize/);
});
