import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  descent,
  maxMinAntSystem,
  parseCheckpoint,
  run,
  stringifyCheckpoint,
  swapNeighbourhood,
  type MaxMinAntSystemOptions,
} from 'allele';
import { RouletteWheel } from '../../src/algorithm/swarm/ant';

const SIZE = 8;
type Order = readonly number[];
const misplaced = (order: Order) => order.filter((item, place) => item !== place).length;
const trails = (order: Order) => order.map((item, place) => place * SIZE + item);

/** All costs are equal, so only the pheromone can teach these ants anything. */
const make = (options: Partial<MaxMinAntSystemOptions<Order>> = {}) =>
  maxMinAntSystem<Order>({
    trailCount: SIZE * SIZE,
    trails,
    populationSize: 5,
    begin() {
      const order: number[] = [];
      return {
        size: SIZE,
        cost: (item) => (order.includes(item) ? Infinity : 1),
        trail: (item) => order.length * SIZE + item,
        add: (item) => order.push(item),
        genome: () => order,
      };
    },
    ...options,
  });

const offering = (costs: number[]) => ({
  size: costs.length,
  cost: (i: number) => costs[i],
  add() {},
  genome: () => [],
});

/** The share of evenly spaced draws that each candidate gets. */
function shares(costs: number[], strengths: number[], beta: number) {
  const wheel = new RouletteWheel();
  wheel.fill(offering(costs), { caller: 'test', strengths: Float64Array.from(strengths), beta });
  const counts = costs.map(() => 0);
  for (let i = 0; i < 1000; i++) counts[wheel.at((i + 0.5) / 1000)]++;
  return counts.map((count) => count / 1000);
}

describe('an ant', () => {
  it('draws in proportion to strength × (1 / cost)^beta', () => {
    const candidates = fc.array(
      fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 })),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(candidates, fc.nat(10), (all, beta) => {
        const weights = all.map(([cost, strength]) => strength / cost ** beta);
        const total = weights.reduce((a, b) => a + b);
        shares(
          all.map(([cost]) => cost),
          all.map(([, strength]) => strength),
          beta,
        ).forEach((share, i) => expect(share).toBeCloseTo(weights[i] / total, 2));
      }),
    );
  });

  it('copes with barred, free and extreme costs', () => {
    expect(shares([NaN, 1, Infinity, 2], [1, 1, 1, 1], 2)).toEqual([0, 0.8, 0, 0.2]);
    expect(shares([1, 0, 0], [1, 1, 1], 2)).toEqual([0, 0.5, 0.5]);
    expect(shares([1e-200, 1e200], [1, 1], 10)).toEqual([1, 0]);
  });
});

describe('maxMinAntSystem', () => {
  it('evaporates, lets only the best ant deposit, and stays within its limits', () => {
    fc.assert(
      fc.property(fc.nat(), fc.double({ min: 0, max: 1, noNaN: true }), (seed, persistence) => {
        let before: Order = new Array(SIZE * SIZE).fill(2);
        run(make({ persistence, pheromone: { min: 0.3, max: 2 } }), {
          minimize: misplaced,
          seed,
          stop: { generations: 5 },
          onGeneration({ state: { pheromone, population }, best }) {
            const leader = population.reduce((a, b) => (b.fitness < a.fitness ? b : a));
            const expected = before.map((amount) => amount * persistence);
            for (const trail of trails(leader.genome))
              expected[trail] += 1 / (1 + leader.fitness - best.fitness);
            expect(pheromone).toEqual(expected.map((amount) => Math.max(0.3, Math.min(2, amount))));
            before = pheromone;
          },
        });
      }),
      { numRuns: 25 },
    );
  });

  it('learns from the pheromone', () => {
    const settings = { minimize: misplaced, seed: 1, stop: { generations: 150 } };
    expect(run(make({ persistence: 0.9 }), settings).best.fitness).toBe(0);
    expect(run(make({ persistence: 0.9, alpha: 0 }), settings).best.fitness).toBeGreaterThan(0);
  });

  it('lays nothing for failed evaluations, and what a deposit of your own says', () => {
    const top = (options: object) =>
      Math.max(
        ...run(make({ persistence: 0.5, ...options }), {
          minimize: () => NaN,
          stop: { generations: 1 },
        }).state!.pheromone,
      );
    expect([top({}), top({ deposit: () => 9 })]).toEqual([1.5, 6]);
  });

  it('resumes through text to the unbroken result, from a generation or within one', () => {
    const algorithm = () =>
      make({ search: descent({ neighbourhood: swapNeighbourhood(), iterations: 1 }) });
    const settings = { minimize: misplaced, stop: { generations: 10 } };
    const whole = run(algorithm(), { ...settings, seed: 2 });
    for (const stop of [{ generations: 5 }, { evaluations: whole.evaluations >> 1 }]) {
      const text = stringifyCheckpoint(
        run(algorithm(), { ...settings, seed: 2, stop }).checkpoint!,
      );
      const rest = run(algorithm(), { ...settings, resume: parseCheckpoint(text) });
      expect([rest.state, rest.best, rest.evaluations]).toEqual([
        whole.state,
        whole.best,
        whole.evaluations,
      ]);
      expect(() =>
        run(make({ trailCount: 99 }), { ...settings, resume: parseCheckpoint(text) }),
      ).toThrow('trails resumed must be 99, got 64');
    }
  });

  it.each([
    { begin: 1 },
    { trails: 1 },
    { trailCount: 0 },
    { populationSize: 0 },
    { alpha: -1 },
    { beta: NaN },
    { persistence: 2 },
    { pheromone: { min: 0, max: 1 } },
    { pheromone: { min: 2, max: 1 } },
    { deposit: 1 },
    { ants: 1 },
  ])('refuses %o', (bad) => {
    expect(() => make(bad as never)).toThrow(new RegExp(`maxMinAntSystem: .*${Object.keys(bad)}`));
  });

  it.each([
    [{ trailCount: 9 }, 'each trail must be a whole number from 0 to 8'],
    [{ trails: () => [0.5] }, 'each trail must be'],
    [{ begin: () => offering([-1]) }, 'a cost must be a number of at least 0, got -1'],
    [{ deposit: () => NaN }, 'the result of deposit'],
  ])('refuses a bad callback, %#', (bad, message) => {
    expect(() => run(make(bad), { minimize: misplaced })).toThrow(message);
  });
});
