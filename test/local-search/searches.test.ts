import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bitFlipMutation,
  bitFlipNeighbourhood,
  bits,
  descent,
  genePath,
  grasp,
  iteratedLocalSearch,
  localSearchMutation,
  maximizing,
  minimizing,
  pathRelinking,
  run,
  sampledDescent,
  simulatedAnnealing,
  tabuSearch,
  variableNeighbourhoodDescent,
  variableNeighbourhoodSearch,
  type Neighbourhood,
  type SearchAlgorithm,
} from 'allele';
import { checkMutation } from 'allele/testing';
import { contextOf, drive, quadratic, type Bits } from './problem';

function searches(
  length: number,
  neighbourhood: Neighbourhood<Bits>,
  limits: { iterations?: number } = {},
): Record<string, SearchAlgorithm<Bits>> {
  const common = { representation: bits(length), ...limits };
  const search = descent({ neighbourhood });
  const shake = (count: number) => bitFlipMutation({ count });
  const tabu = tabuSearch({ neighbourhood, stagnation: 3 });
  const reactive = { min: 1, max: 6, step: 2, quiet: 20, window: 30 };
  return {
    first: descent({ ...common, neighbourhood }),
    best: descent({ ...common, neighbourhood, pick: 'best' }),
    sampled: sampledDescent({
      ...common,
      neighbourhoods: [neighbourhood, (x, c) => neighbourhood(x, c)],
    }),
    annealing: simulatedAnnealing({ ...common, neighbourhood, length: 10 }),
    tabu: tabuSearch({ ...common, neighbourhood, tenure: { min: 2, max: 5 } }),
    expiring: tabuSearch({ ...common, neighbourhood, tenure: { expiry: 0.3 }, pick: 'first' }),
    reactive: tabuSearch({ ...common, neighbourhood, tenure: reactive }),
    vnd: variableNeighbourhoodDescent({ ...common, searches: [search, tabu] }),
    vns: variableNeighbourhoodSearch({ ...common, perturbations: [2, 4].map(shake), search: tabu }),
    ils: iteratedLocalSearch({ ...common, perturbation: shake(3), search, accept: 'always' }),
    grasp: grasp({
      ...limits,
      construct: bits(length).create,
      search,
      relinking: pathRelinking({ path: genePath(), direction: 'both' }),
    }),
  };
}

describe.each(Object.keys(quadratic(0).forms))('with %s moves', (form) => {
  test('no search returns worse than its start, or a wrong fitness', () => {
    const cases = fc.property(fc.nat(7), fc.nat(), fc.boolean(), (length, seed, up) => {
      const { fitness, forms } = quadratic(length, seed, seed % 2 ? 1 : 0.1);
      const context = contextOf(seed, up ? maximizing : minimizing);
      const genome = Object.freeze(bits(length).create(context));
      for (const search of Object.values(searches(length, forms[form], { iterations: 5 }))) {
        const found = drive(search({ genome, fitness: fitness(genome) }, context), fitness);
        expect(found.fitness).toBe(fitness(found.genome));
        expect(context.goal.compare(found.fitness, fitness(genome))).toBeLessThanOrEqual(0);
      }
    });
    fc.assert(cases, { numRuns: 20 });
  });

  test('a resumed run equals the unbroken one', () => {
    const { fitness: minimize, forms } = quadratic(7);
    for (const search of Object.values(searches(7, forms[form]))) {
      const whole = run(search, { minimize, seed: 1, stop: { generations: 2 } });
      const half = run(search, { minimize, seed: 1, stop: { generations: 1 } });
      const resume = structuredClone(half.checkpoint);
      const rest = run(search, { minimize, resume, stop: { generations: 2 } });
      expect({ ...rest.checkpoint, seconds: 0 }).toEqual({ ...whole.checkpoint, seconds: 0 });
      expect(resume).toEqual(half.checkpoint);
    }
  });

  test('the searches that escape local optima find the optimum', () => {
    const { fitness, forms } = quadratic(9, 5);
    const all = Array.from({ length: 512 }, (_, n) =>
      Array.from({ length: 9 }, (_, i) => (n >> i) & 1),
    );
    const target = Math.min(...all.map(fitness));
    const { tabu, expiring, reactive, annealing, vns, ils, grasp } = searches(9, forms[form]);
    for (const search of [tabu, expiring, reactive, annealing, vns, ils, grasp]) {
      const stop = { target, generations: 100 };
      expect(run(search, { minimize: fitness, seed: 3, stop }).best.fitness).toBe(target);
    }
  });
});

test.each(['evaluated', 'exact', 'incremental'])(
  'a descent by %s moves ends at a local optimum',
  (form) => {
    const cases = fc.property(
      fc.nat(10),
      fc.nat(),
      fc.constantFrom('first', 'best'),
      (length, seed, pick) => {
        const { fitness, delta, forms } = quadratic(length, seed);
        const { best, stopReason } = run(searches(length, forms[form])[pick], {
          maximize: fitness,
          seed,
        });
        expect(stopReason).toBe('finished');
        expect(best.genome.every((_, i) => delta(best.genome, i) <= 0)).toBe(true);
      },
    );
    fc.assert(cases);
  },
);

test('an evaluation budget ends every search, though deltas do not count', () => {
  const { fitness, forms } = quadratic(6);
  for (const search of Object.values(searches(6, forms.incremental))) {
    const result = run(search, { minimize: fitness, stop: { evaluations: 4 }, seed: 1 });
    expect(result.evaluations).toBeLessThanOrEqual(4);
  }
  const neighbourhood = bitFlipNeighbourhood({ delta: (x, i) => 1 - 2 * x[i] });
  const climb = descent({ initial: Array<number>(50).fill(0), neighbourhood });
  const result = run(climb, { maximize: (x) => x.reduce((a, b) => a + b) });
  expect([result.best.fitness, result.evaluations]).toEqual([50, 2]);
});

test('a search returns once time is up', () => {
  const { fitness, forms } = quadratic(6);
  for (const search of Object.values(searches(6, forms.incremental, { iterations: Infinity }))) {
    let polls = 0;
    const context = { ...contextOf(), expired: () => ++polls > 5 };
    const genome = bits(6).create(context);
    drive(search({ genome, fitness: fitness(genome) }, context), fitness);
    expect(polls).toBeLessThan(20);
  }
});

test('a failed start is left by evaluating in full', () => {
  const neighbourhood = bitFlipNeighbourhood({ delta: (x, i) => 1 - 2 * x[i] });
  const ones = (x: Bits) => x.reduce((a, b) => a + b) || NaN;
  expect(run(descent({ initial: [0, 0, 0], neighbourhood }), { maximize: ones }).best.fitness).toBe(
    3,
  );
});

test('a wrong delta is reported, and rounding error is no gain', () => {
  const wrong = descent({
    initial: [0, 0],
    neighbourhood: bitFlipNeighbourhood({ delta: () => -1 }),
  });
  expect(() => run(wrong, { minimize: () => 5 })).toThrow(/deltas add up to .* -95, .* gives 5/);
  const noisy = descent({
    initial: [0],
    neighbourhood: bitFlipNeighbourhood({ delta: () => -1e-15 }),
  });
  expect(run(noisy, { minimize: () => 0.7 }).state?.iterations).toBe(0);
});

test('annealing takes a loss d with probability exp(-d / temperature)', () => {
  let [asked, taken] = [0, 0];
  const uphill: Neighbourhood<number> = (x) => ({
    size: 1,
    delta: () => (asked++, 2),
    neighbour: () => (taken++, x + 2),
  });
  const options = { initial: 0, neighbourhood: uphill, length: 5000, iterations: 1 };
  run(simulatedAnnealing({ ...options, temperature: 4 }), { minimize: (x) => x, seed: 1 });
  expect(taken / asked).toBeCloseTo(Math.exp(-0.5), 1);
  taken = 0;
  run(simulatedAnnealing({ ...options, temperature: 0 }), { minimize: (x) => x, seed: 1 });
  expect(taken).toBe(0);
});

test('VNS shakes harder after a failure and starts again after a gain', () => {
  const used: number[] = [];
  const perturbations = [0, 1, 2].map(
    (k) => (x: number) => (used.push(k), used.length === 2 ? x - 1 : x),
  );
  const search = descent<number>({ neighbourhood: (x) => ({ size: 0, neighbour: () => x }) });
  run(variableNeighbourhoodSearch({ initial: 0, perturbations, search, iterations: 7 }), {
    minimize: (x) => x,
  });
  expect(used).toEqual([0, 1, 0, 1, 2, 0]);
});

test('a sampled descent changes neighbourhood on each failure, and crosses plateaus', () => {
  const used: number[] = [];
  const neighbourhoods = [1, 10].map((by): Neighbourhood<number> => (x) => ({
    size: 1,
    neighbour: () => (used.push(by), x + by),
  }));
  const minimize = (x: number) => (x < 11 ? 1 : 0);
  const options = { initial: 0, neighbourhoods, iterations: 4 };
  expect(run(sampledDescent(options), { minimize }).population[0].genome).toBe(22);
  expect(used).toEqual([1, 10, 10, 1]);
  expect(run(sampledDescent({ ...options, accept: 'better' }), { minimize }).best.genome).toBe(0);
});

test('a search lifts into a mutation', () => {
  const fitness = (x: Bits) => x.reduce((sum, bit, i) => sum + bit * (i % 2 ? 1 : -1), 0);
  const search = tabuSearch({ neighbourhood: bitFlipNeighbourhood(), stagnation: 2 });
  checkMutation(localSearchMutation({ search, fitness }), {
    representation: bits,
    invariant: (child) => child.every((bit, i) => bit === 1 - (i % 2)),
  });
});

test('bad options are refused by name', () => {
  const neighbourhood = bitFlipNeighbourhood();
  expect(() => descent({ neighbourhood, pick: 'last' as never })).toThrow(/descent: pick/);
  expect(() => tabuSearch({ neighbourhood, tenure: { min: 5, max: 2 } })).toThrow(/tenure.max/);
  expect(() => tabuSearch({ neighbourhood, tenure: { expiry: 0 } })).toThrow(/tenure.expiry/);
  expect(() => variableNeighbourhoodDescent({ searches: [] })).toThrow(
    /searches must be a non-empty/,
  );
  const minimize = () => 0;
  expect(() => run(descent({ neighbourhood }) as never, { minimize } as never)).toThrow(
    /representation or initial/,
  );
  expect(() =>
    run(descent({ neighbourhood, representation: bits(2), initial: [1] }), { minimize }),
  ).toThrow(/initial must be/);
});
