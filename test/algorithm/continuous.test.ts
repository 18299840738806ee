import * as allele from 'allele';
import { rosenbrock, sphere } from 'allele/benchmarks';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cholesky } from '../../src/algorithm/continuous/cholesky';

const {
  askTell,
  cmaEs,
  differentialEvolution,
  evolutionStrategy,
  integers,
  iterate,
  minimizing,
  particleSwarm,
  reals,
  run,
} = allele;

describe.each([
  ['cmaEs', cmaEs, {}],
  ['differentialEvolution', differentialEvolution, { populationSize: 20 }],
  ['DE/best/1', differentialEvolution, { populationSize: 20, base: 'best' }],
  ['DE/current-to-best/1', differentialEvolution, { populationSize: 20, base: 'currentToBest' }],
  ['evolutionStrategy', evolutionStrategy, { populationSize: 5 }],
  ['plus strategy', evolutionStrategy, { populationSize: 5, survival: 'plus' }],
  ['particleSwarm', particleSwarm, { populationSize: 15 }],
  ['ring swarm', particleSwarm, { populationSize: 15, topology: allele.ringTopology() }],
])('%s', (_, make, options) => {
  const solve = (representation, objective) =>
    run(make({ representation, ...options }), {
      maximize: (genome) =>
        representation.validate(genome) ? expect.unreachable(`${genome}`) : -objective(genome),
      stop: { target: -1e-6, evaluations: 6000 },
      seed: 1,
    }).stopReason;

  it('converges, with one optimum on a bound and one gene fixed', () => {
    const box = reals({ length: 4, min: [-5, 0, 2, -1e4], max: [5, 1, 2, 1e4] });
    expect(solve(box, ([a, b, , d]) => (a - 1) ** 2 + b + ((d + 300) / 1000) ** 2)).toBe('target');
  });

  it('searches whole numbers and log scales', () => {
    expect(
      solve(integers({ length: 3, min: 0, max: 20 }), ([a, b, c]) => a + (b - 7) ** 2 + (20 - c)),
    ).toBe('target');
    expect(
      solve(
        reals({ length: 2, min: 1e-9, max: 1, scale: 'log' }),
        ([a, b]) => Math.log(a / 1e-7) ** 2 + Math.log(b / 0.1) ** 2,
      ),
    ).toBe('target');
  });

  it('stays in range whatever the fitness', () => {
    const representation = reals({ length: 2, min: -1, max: 1 });
    fc.assert(
      fc.property(fc.constantFrom(NaN, Infinity, 0), fc.nat(), (odd, seed) => {
        const { population } = run(make({ representation, ...options }), {
          minimize: ([x]) => (x > -0.9 ? odd : x),
          stop: { generations: 15 },
          seed,
        });
        return population.every(({ genome }) => !representation.validate(genome));
      }),
      { numRuns: 6 },
    );
  });

  it('needs bounds', () => {
    expect(() => make({ representation: allele.permutation(3), ...options })).toThrow(
      'needs a representation with bounds',
    );
  });
});

describe('cmaEs', () => {
  it('reaches 1e-8 on 10-dimensional Rosenbrock in a median of at most 8,000 evaluations', () => {
    const { representation, fitness } = rosenbrock({ length: 10 });
    const stop = { target: 1e-8, evaluations: 8001 };
    const counts = [1, 2, 3, 4, 5].map(
      (seed) => run(cmaEs({ representation }), { minimize: fitness, stop, seed }).evaluations,
    );
    expect(counts.sort((a, b) => a - b)[2]).toBeLessThanOrEqual(8000);
  });

  it('doubles its population at each restart, and then finishes', () => {
    const algorithm = cmaEs({ representation: sphere({ length: 2 }).representation, restarts: 2 });
    const result = run(algorithm, { minimize: () => 1, seed: 1 });
    expect([result.stopReason, result.population.length]).toEqual(['finished', 24]);
  });

  it('factors a covariance, and notices a degenerate one', () => {
    expect(cholesky([[4], [2, 10]])).toEqual([[2], [1, 3]]);
    expect(cholesky([[1], [1, 1]])).toBeUndefined();
  });
});

it.each([differentialEvolution, particleSwarm])('no place worsens in %o', (make) => {
  const { representation, fitness } = rosenbrock({ length: 3 });
  const all = [
    ...iterate(make({ representation, populationSize: 6 }), {
      minimize: fitness,
      stop: { generations: 20 },
      seed: 1,
    }),
  ];
  const worsened = all
    .slice(1)
    .filter(({ population }, g) =>
      population.some((m, i) => m.fitness > all[g].population[i].fitness),
    );
  expect(worsened).toEqual([]);
});

it('moves scheduled particles one at a time, by rank, towards the newest best', () => {
  const representation = reals({ length: 1, min: 0, max: 100 });
  const swarm = particleSwarm({
    representation,
    initial: [[90], [50], [10]],
    schedule: [2, 0],
    inertia: 0,
    cognitive: 0,
    social: 1,
  });
  const search = askTell(swarm, { goal: minimizing, seed: 1 });
  search.tell([1, 3, 2]);
  const [[moved]] = search.ask();
  expect(moved).toBeGreaterThan(50);
  search.tell([0]);
  const [[follower]] = search.ask();
  expect(follower).toBeLessThan(90);
  expect(follower).toBeGreaterThan(moved);
  search.tell([5]);
  expect(search.progress).toMatchObject({ generation: 1, evaluations: 5 });
});
