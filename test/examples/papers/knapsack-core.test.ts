import { bits, createRandom, knapsackCore, knapsackEfficiencies, run, type Knapsack } from 'allele';
import { relaxationGuidedDescent } from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/knapsack-core';
import { greedyStart } from '../../../examples/papers/knapsack-core/assembly';
import { checkItems } from '../../../examples/papers/knapsack-core/check';
import * as moves from '../../../examples/papers/knapsack-core/moves';
import * as oscillation from '../../../examples/papers/knapsack-core/oscillation';
import { generateKnapsack, total, type Bits } from '../../../examples/papers/knapsack-core/problem';
import { knapsackProgram, relax } from '../../../examples/papers/knapsack-core/programs';
import { solveExample } from '../../../examples/runner';
import { loadHighs, solveProgram } from '../../../examples/shared/highs';
import { readExample, runExample } from '../../support/example';

const FILE = '2\n3 1 0\n8 9.5 3\n4 5 2\n7\n2 2 0\n5 6\n1 1\n2 9\n1 3\n';
const SOLVERS = ['tabu', 'ilp', 'ma', 'rgvns'] as const;
const solver = await loadHighs();
const knapsack = generateKnapsack(12, 3, createRandom(1));
const { values, duals } = relax(solver, knapsack)!;
const start = greedyStart(knapsack, values);

const fits = ({ weights, capacities }: Knapsack, genome: Bits) =>
  weights.every((row, i) => total(row, genome) <= capacities[i]);
const optimum = (problem: Knapsack) =>
  Math.max(
    ...Array.from({ length: 2 ** problem.profits.length }, (_, mask) => {
      const genome = problem.profits.map((_, i) => (mask >> i) & 1);
      return fits(problem, genome) ? total(problem.profits, genome) : 0;
    }),
  );

describe('knapsack-core', () => {
  it.each(SOLVERS)('equals enumeration with %s', async (name) => {
    const options = { solver: name, radius: 12, generations: name === 'ma' ? 10 : 1 };
    const answer = await solveExample(example, knapsack, { paper: name !== 'tabu', options });
    expect(answer.value).toBe(optimum(knapsack));
  });

  it.each(SOLVERS)('copes with zeros, misfits and room for all with %s', async (name) => {
    for (const text of ['1 1 1 0 0 0 0', '1 2 1 0 5 4 9 0 3', '1 3 2 0 1 2 3 1 1 1 0 0 0 9 0']) {
      const odd = readExample(example, text);
      const answer = await solveExample(example, odd, {
        options: { solver: name, generations: 1 },
      });
      expect(answer.value).toBe(optimum(odd));
    }
  });

  it('has efficiencies above 1 only for whole items, and below 1 only for absent ones', () => {
    knapsackEfficiencies(knapsack, { relevance: duals }).forEach((efficiency, item) => {
      if (Math.abs(efficiency - 1) > 1e-7) expect(values[item]).toBe(+(efficiency > 1));
    });
    expect(values.filter((value) => value % 1).length).toBeLessThanOrEqual(3);
  });

  it('keeps classical moves feasible, and tabu moves true to their fitness', () => {
    const classical = [
      moves.swapMoves(knapsack),
      ...[0, 1].map((b) => moves.greedyMoves(knapsack, b)),
    ];
    for (const neighbourhood of classical) {
      checkNeighbourhood(neighbourhood, {
        representation: { ...bits(12), create: () => start },
        fitness: (genome) => total(knapsack.profits, genome),
        invariant: (genome) => fits(knapsack, genome),
        runs: 5,
      });
    }
    const tables = oscillation.createTables(knapsack, duals);
    checkNeighbourhood<Bits>(
      (g, { random }) => new oscillation.OscillatingMoves(tables, g, random),
      {
        representation: bits(12),
        fitness: (genome) => oscillation.oscillatingFitness(tables, genome),
        runs: 20,
      },
    );
  });

  it.each([0, 1])('flips exactly two bits of value %i, within the bound', (bit) => {
    const [bound, whole] = [false, true].map(
      (integer) =>
        solveProgram(solver, knapsackProgram(knapsack, integer, moves.flipsExactly(start, bit, 2)))
          .solution!,
    );
    expect(start.filter((was, i) => was === bit && whole.values[i] !== bit)).toHaveLength(2);
    expect(bound.value).toBeGreaterThanOrEqual(whole.value - 1e-6);
  });

  it('counts the fixed profit in the bound of an integer neighbourhood', () => {
    const core = knapsackCore(
      { profits: [100, 2, 3, 1], weights: [[1, 1, 2, 2]], capacities: [3] },
      { efficiencies: [100, 2, 1.5, 0.5], relaxed: [1, 1, 0.5, 0], radius: 1 },
    );
    const searches = [moves.integerSearch(core, { bit: 1, count: 1 }, solver, () => ({}))];
    const { best } = run(relaxationGuidedDescent<Bits>({ initial: [1, 0, 0], searches }), {
      maximize: (genome) => core.fixedProfit + total(core.profits, genome),
    });
    expect(best.fitness).toBe(103);
  });

  it.each([
    [[], { value: 12.5, solution: [1, 2] }],
    [['--instance', '1'], { value: 5, solution: [0] }],
    [['--seconds', '0'], { value: 11, solution: [0, 2] }],
  ])('prints the chosen items with %j', async (args, expected) => {
    const all = ['in.txt', '--json', '--generations', '1', ...args];
    expect((await runExample(example, all, { 'in.txt': FILE })).json).toMatchObject(expected);
  });

  it('refuses bad files and answers', () => {
    expect(() => readExample(example, FILE, { instance: 2 })).toThrow('from 0 to 1, got 2');
    expect(() => readExample(example, FILE.replace('4 5', '4 -5'))).toThrow('line 4: a weight');
    expect(() => readExample(example, `${FILE} 1`)).toThrow('unexpected "1"');
    expect(() => readExample(example, '1 99999999 5 0')).toThrow('above the limit');
    expect(() => checkItems(readExample(example, FILE), [0, 1])).toThrow('its load is 9');
  });
});
