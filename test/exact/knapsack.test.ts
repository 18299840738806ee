import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bits, knapsackCore, knapsackEfficiencies, knapsackRepair, type Knapsack } from 'allele';
import { checkMutation } from 'allele/testing';

const exactly = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });
const cases = fc.tuple(fc.nat(12), fc.nat(3)).chain(([n, m]) =>
  fc.record({
    knapsack: fc.record({
      profits: exactly(fc.nat(9), n),
      weights: exactly(exactly(fc.nat(9), n), m),
      capacities: exactly(fc.nat(30), m),
    }),
    genome: exactly(fc.nat(1), n),
    order: fc.shuffledSubarray([...Array(n).keys()], { minLength: n }),
    relaxed: exactly(fc.constantFrom(0, 0.5, 1), n),
  }),
);
const total = (amounts: readonly number[], genome: readonly number[]) =>
  genome.reduce((sum, bit, i) => sum + bit * amounts[i], 0);
const fits = ({ weights, capacities }: Knapsack, genome: readonly number[]) =>
  weights.every((row, i) => total(row, genome) <= capacities[i]);
const small = { profits: [8, 9, 3], weights: [[4, 5, 2]], capacities: [7] };

describe('knapsackRepair', () => {
  it('is feasible, full and idempotent, and drops nothing from what fits', () => {
    fc.assert(
      fc.property(cases, ({ knapsack, genome, order }) => {
        const repair = knapsackRepair(knapsack, { order });
        const child = repair(genome);
        expect(fits(knapsack, child)).toBe(true);
        expect(child.every((bit, i) => bit || !fits(knapsack, child.with(i, 1)))).toBe(true);
        expect(repair(child)).toEqual(child);
        if (fits(knapsack, genome)) expect(child.every((bit, i) => bit >= genome[i])).toBe(true);
      }),
    );
    checkMutation(knapsackRepair(small), { representation: bits(3) });
  });

  it('follows the order, and fills past a misfit', () => {
    expect(knapsackRepair(small)([0, 0, 0])).toEqual([1, 0, 1]);
    expect(knapsackRepair(small, { order: [1, 0, 2] })([1, 1, 1])).toEqual([0, 1, 1]);
  });

  it('refuses bad input', () => {
    expect(() => knapsackRepair(small, { order: [0, 0, 1] })).toThrow('order must be');
    expect(() => knapsackRepair({ ...small, weights: [[1, 2]] })).toThrow('length of weights[0]');
    expect(() => knapsackRepair({ ...small, capacities: [-1] })).toThrow('each of capacities');
    expect(() => knapsackRepair(small)([1, 2, 0])).toThrow('gene 1 must be 0 or 1');
  });
});

describe('knapsackEfficiencies', () => {
  it.each([
    ['simple', 6 / 4],
    ['scaled', 6 / (1 / 2 + 3 / 4)],
    ['excess', 6 / (1 * 2 + 3 * 6)],
    ['relativeExcess', 6 / (1 * 0.5 + 3 * 0.6)],
    [[2, 0], 3],
  ] as const)('weighs by %s', (relevance, expected) => {
    const weights = [
      [1, 3],
      [3, 7],
    ];
    const knapsack = { profits: [6, 1], weights, capacities: [2, 4] };
    expect(knapsackEfficiencies(knapsack, { relevance })[0]).toBeCloseTo(expected, 12);
  });

  it('handles zeros, and refuses too few relevances', () => {
    const knapsack = { profits: [0, 1, 1], weights: [[0, 0, 1]], capacities: [0] };
    expect(knapsackEfficiencies(knapsack)).toEqual([0, Infinity, 0]);
    expect(() => knapsackEfficiencies(knapsack, { relevance: [] })).toThrow('length of relevance');
  });
});

describe('knapsackCore', () => {
  it('lifts to a feasible genome, and adds the fixed profit', () => {
    fc.assert(
      fc.property(cases, fc.nat(4), ({ knapsack, genome, relaxed }, radius) => {
        const efficiencies = knapsackEfficiencies(knapsack);
        const core = knapsackCore(knapsack, { efficiencies, relaxed, radius });
        const part = knapsackRepair(core)(genome.slice(0, core.items.length));
        const whole = core.lift(part);
        expect(fits(knapsack, whole)).toBe(true);
        expect(total(knapsack.profits, whole)).toBe(core.fixedProfit + total(core.profits, part));
      }),
    );
  });

  it('changes nothing but the order when it is full', () => {
    fc.assert(
      fc.property(cases, ({ knapsack, genome, order, relaxed }) => {
        const core = knapsackCore(knapsack, { efficiencies: order, relaxed, radius: Infinity });
        expect(core).toMatchObject({ capacities: knapsack.capacities, fixedProfit: 0 });
        expect(core.lift(core.items.map((item) => genome[item]))).toEqual(genome);
      }),
    );
  });

  it('centres on the last whole item of an integral relaxation', () => {
    const options = { efficiencies: [3, 1, 2], relaxed: [1, 0, 1], radius: 0 };
    expect(knapsackCore(small, options)).toMatchObject({ items: [2], fixedProfit: 8 });
    expect(() => knapsackCore(small, { ...options, relaxed: [1, 0, 2] })).toThrow('relaxed value');
  });
});
