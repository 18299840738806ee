import * as allele from 'allele';
import {
  bits,
  createRandom,
  evolve,
  feasibleFirst,
  geneticAlgorithm,
  maximizing,
  minimizing,
  reals,
  retryCrossover,
  retryMutation,
  retryStart,
  run,
  sortByFitness,
  staticPenalty,
  stochasticRanking,
  withAdaptivePenalty,
  withEpsilonLevel,
} from 'allele';
import { checkCrossover, checkMutation, checkReplacement, fitnessArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ones, withFitnesses } from '../support/population';

const members = (pairs: number[][]) =>
  withFitnesses(pairs.map(([value, violation]) => ({ value, violation })));
const order = (goal, pairs) => sortByFitness(members(pairs), goal).map(({ genome }) => genome);
const anyFitness = fc.record({ value: fitnessArbitrary(), violation: fitnessArbitrary() });
const goal = feasibleFirst(minimizing);
const representation = reals({ length: 2, min: 0, max: 5 });
/** The optimum is 4, at (2, 2). */
const fitness = ([x, y]: readonly number[]) => ({ value: x + y, violation: 4 - x * y });

describe('goals', () => {
  const pairs = [
    [0, 5],
    [NaN, 0],
    [9, 0],
    [1, 2],
    [10, -3],
    [NaN, 3],
  ];

  it('feasibleFirst ranks by violation, then value, with failures last', () => {
    expect(order(goal, pairs)).toEqual([2, 4, 3, 5, 0, 1]);
    expect(order(feasibleFirst(maximizing), pairs)).toEqual([4, 2, 3, 5, 0, 1]);
  });

  it('staticPenalty worsens the value in either direction', () => {
    expect(order(staticPenalty(minimizing, { weight: 3 }), pairs)).toEqual([3, 2, 4, 0, 1, 5]);
    expect(staticPenalty(maximizing, { weight: 3 }).cost!({ value: 1, violation: 2 })).toBe(5);
  });

  it.each([goal, staticPenalty(maximizing, { weight: 2 })])('$name is an order', (each) => {
    const { compare, failed } = each;
    fc.assert(
      fc.property(anyFitness, anyFitness, anyFitness, (a, b, c) => {
        expect(compare(a, b) + compare(b, a)).toBe(0);
        expect(compare(a, failed)).toBeLessThanOrEqual(0);
        if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0);
      }),
    );
  });

  it('refuses bad input by name', () => {
    expect(() => feasibleFirst(goal as never)).toThrow('goal must be minimizing or maximizing');
    expect(() => staticPenalty(minimizing, { weight: 0 })).toThrow('staticPenalty: weight');
    expect(() => evolve({ representation, goal, fitness: () => 1 as never })).toThrow(
      '{ value, violation }',
    );
    const plain = withAdaptivePenalty(geneticAlgorithm({ representation }) as never);
    expect(() => run(plain, { minimize: ones } as never)).toThrow('must be feasibleFirst');
  });
});

describe('schemes', () => {
  const options = { representation, goal, populationSize: 30 };
  const genetic = geneticAlgorithm(options);

  it.each([
    genetic,
    geneticAlgorithm({ ...options, replacement: stochasticRanking() }),
    withAdaptivePenalty(genetic),
    withEpsilonLevel(genetic, { generations: 30 }),
  ])('$name ends feasible near the optimum, and resumes (%#)', (algorithm) => {
    const whole = run(algorithm, { fitness, stop: { generations: 60 }, seed: 1 });
    expect(whole.best.fitness.violation).toBeLessThanOrEqual(0);
    expect(whole.best.fitness.value).toBeLessThan(4.1);
    const resume = structuredClone(
      run(algorithm, { fitness, stop: { generations: 9 }, seed: 1 }).checkpoint,
    );
    expect(run(algorithm, { fitness, stop: { generations: 60 }, resume }).population).toEqual(
      whole.population,
    );
  });

  /** What `read` makes of the goal that each of four steps is given. */
  function observe(wrap, violations: number[], read) {
    const seen: unknown[] = [];
    const scored = function* (violation) {
      return { population: yield* allele.evaluate([violation]) };
    };
    const probe = {
      name: 'probe',
      goal,
      start: () => scored(8),
      step: (_, context) => (seen.push(read(context.goal)), scored(violations[context.generation])),
    };
    run(wrap(probe), {
      fitness: (violation) => ({ value: 0, violation }),
      stop: { generations: 4 },
    });
    return seen;
  }

  it('moves the weight with the leader', () => {
    const wrap = (probe) => withAdaptivePenalty(probe, { factor: 2 });
    expect(observe(wrap, [1, 1, 0, 0], ({ cost }) => cost({ value: 0, violation: 1 }))).toEqual([
      1, 2, 4, 2,
    ]);
  });

  it('lowers the level to zero', () => {
    const wrap = (probe) => withEpsilonLevel(probe, { generations: 2, exponent: 2 });
    const tolerated = ({ compare }) =>
      [9, 8, 3, 2, 1e-9, 0].find(
        (violation) => compare({ value: 0, violation }, { value: 1, violation: 0 }) < 0,
      );
    expect(observe(wrap, [1, 1, 1, 1], tolerated)).toEqual([8, 2, 0, 0]);
  });

  it('ranks stochastically between the two plain orders', () => {
    checkReplacement(stochasticRanking(), { goal, fitness: anyFitness });
    checkReplacement(stochasticRanking({ keepParents: false }), { goal, fitness: anyFitness });
    const all = members([
      [5, 0],
      [1, 9],
      [7, 0],
      [2, 1],
    ]);
    const survivors = (probability) =>
      stochasticRanking({ probability })(all.slice(0, 2), all.slice(2), {
        goal,
        random: createRandom(1),
      }).map(({ genome }) => genome);
    expect([survivors(0), survivors(1)]).toEqual([
      [0, 2],
      [1, 3],
    ]);
  });
});

describe('retry', () => {
  const feasible = (genome: readonly number[]) => ones(genome) <= 4;
  const mutation = retryMutation(allele.bitFlipMutation({ rate: 0.3 }), { feasible, attempts: 2 });
  const crossover = retryCrossover(bits(10).crossover, { feasible, attempts: 2 });

  it('obeys the laws', () => {
    checkMutation(mutation, { representation: bits });
    checkCrossover(crossover, { representation: bits });
  });

  it('never lets an infeasible genome be evaluated', () => {
    const initial = retryStart({ feasible });
    const { best } = evolve({
      representation: bits(10),
      initial,
      mutation,
      crossover,
      maximize: ones,
      stop: { generations: 10 },
      seed: 1,
    });
    expect(best.fitness).toBe(4);
  });

  it('gives up on a start that cannot be met', () => {
    const initial = retryStart<readonly number[]>({ feasible: () => false, attempts: 3 });
    expect(() => evolve({ representation: bits(2), initial, maximize: ones })).toThrow('none of 3');
  });
});
