import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { median } from '../../examples/runner';

const sum = (x, term) => x.reduce((total, value, i) => total + term(value, i), 0);
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);
const box = (length) => a.reals({ length, min: -5, max: 5 });
const throughText = ({ checkpoint }) => a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));

describe.each(['cmaEs', 'differentialEvolution', 'evolutionStrategy', 'particleSwarm'])(
  '%s',
  (name) => {
    it.each([Infinity, NaN, 1e10])('finds a small finite region amid %d', (outside) => {
      const minimize = (x) =>
        x.some((value) => value < 3) ? outside : sum(x, (value) => (value - 4) ** 2);
      const stop = { evaluations: 10_000, target: 1e-6 };
      const reasons = seeds(8).map(
        (seed) => a.run(a[name]({ representation: box(3) }), { minimize, seed, stop }).stopReason,
      );
      expect(new Set(reasons)).toEqual(new Set(['target']));
    });

    it.each([
      [-1e18, 1e18],
      [-1e18, 10],
      [-10, 1e15],
    ])('resolves small values from %d to %d', (min, max) => {
      const algorithm = a[name]({ representation: a.reals({ length: 2, min, max }) });
      const minimize = ([x, y]) => (x - 1.25) ** 2 + (y + 5.5) ** 2;
      const { best } = a.run(algorithm, {
        minimize,
        seed: 1,
        stop: { evaluations: 30_000, target: 1e-8 },
      });
      expect(best.fitness).toBeLessThanOrEqual(1e-8);
    });
  },
);

it.each(['cmaEs', 'differentialEvolution', 'particleSwarm'])(
  '%s searches a nested record',
  (name) => {
    const representation = a.record({
      rate: a.real({ min: 1e-4, max: 1, scale: 'log' }),
      kind: a.oneOf(['a', 'b', 'c']),
      rows: a.matrix({ rows: 2, row: a.integers({ length: 1, min: 0, max: 9 }) }),
      shape: a.variants('form', { dot: {}, bar: { size: a.real({ min: 0, max: 4 }) } }),
    });
    function minimize(genome) {
      expect(representation.validate(genome)).toBeUndefined();
      const { rate, kind, rows, shape } = genome;
      const misfit = shape.form === 'bar' ? (shape.size - 1) ** 2 : 5;
      return (
        Math.log(rate / 0.01) ** 2 +
        +(kind !== 'c') +
        Math.abs(rows[0][0] - 3) +
        rows[1][0] +
        misfit
      );
    }
    const { best } = a.run(a[name]({ representation }), {
      minimize,
      seed: 1,
      stop: { evaluations: 8000, target: 1e-4 },
    });
    expect(best.fitness).toBeLessThanOrEqual(1e-4);
  },
);

describe('cmaEs', () => {
  const cost = (representation, minimize, runs) => {
    const stop = { target: 1e-8, evaluations: 60_000 };
    return median(
      seeds(runs).map(
        (seed) => a.run(a.cmaEs({ representation }), { minimize, seed, stop }).evaluations,
      ),
    );
  };

  it('spends nothing on genes that have one value', () => {
    const fixed = Array(30).fill(1);
    const representation = a.reals({ min: [-5, -5, -5, ...fixed], max: [5, 5, 5, ...fixed] });
    const rosenbrock = (x) =>
      sum(x.slice(0, 2), (value, i) => 100 * (x[i + 1] - value ** 2) ** 2 + (1 - value) ** 2);
    expect(cost(representation, rosenbrock, 5)).toBeLessThan(1200);
  });

  it('runs into a corner without a kink', () => {
    expect(
      cost(box(40), (x) => sum(x, (value, i) => 10 ** (i / 39) * (5 - value)), 1),
    ).toBeLessThan(11_300);
  });

  it('restarts once its narrowest axis is spent, on rotated Schaffer F7', () => {
    // A reflection in a plane is as good as a rotation.
    const normal = seeds(10).map((i) => i / Math.sqrt(385));
    function schaffer(x) {
      const along = sum(x, (value, i) => (value - 1) * normal[i]);
      const z = x.map((value, i) => 10 ** (i / 18) * (value - 1 - 2 * along * normal[i]));
      const term = (s) => Math.sqrt(s) * (1 + Math.sin(50 * s ** 0.2) ** 2);
      return (sum(z.slice(1), (value, i) => term(Math.hypot(z[i], value))) / 9) ** 2;
    }
    expect(cost(box(10), schaffer, 5)).toBeLessThan(30_000);
  });

  it('learns only scales from 200 genes on, or when asked', () => {
    const first = (options) =>
      a.run(a.cmaEs(options), { minimize: (x) => x[0], stop: { generations: 1 } }).state!;
    expect(first({ representation: box(200) }).distribution!.covariance[199]).toHaveLength(1);
    expect(
      first({ representation: box(200), diagonal: false }).distribution!.covariance[199],
    ).toHaveLength(200);
    const ellipsoid = (x) => sum(x, (value, i) => 1e6 ** (i / 19) * value * value);
    const algorithm = a.cmaEs({ representation: box(20), diagonal: true });
    expect(
      a.run(algorithm, { minimize: ellipsoid, seed: 1, stop: { target: 1e-8, evaluations: 7000 } })
        .stopReason,
    ).toBe('target');
  });
});

// Release 1.0.0 measured a very wide range from its lower bound, and CMA-ES kept genes that have one value.
it.each(['cmaEs', 'particleSwarm'])(
  '%s goes on from a state in the coordinates of 1.0.0',
  (name) => {
    const algorithm = a[name]({
      representation: a.reals({ min: [-1e7, 3, -1e7], max: [1e7, 3, 1e7] }),
    });
    const minimize = ([x, , z]) => Math.hypot(x - 1, z + 2);
    const checkpoint = throughText(
      a.run(algorithm, { minimize, seed: 1, stop: { generations: 0 } }),
    );
    const { population, restarts, record, stalled, graph } = checkpoint.state;
    const [centre, zeros, unit] = [
      [0.5, 0.5, 0.5],
      [0, 0, 0],
      [[1], [0, 1], [0, 0, 1]],
    ];
    const distribution = {
      mean: centre,
      sigma: 1e-6,
      covariance: unit,
      factor: unit,
      path: zeros,
      sigmaPath: zeros,
      age: 9,
    };
    const home = { genome: [0, 3, 0], fitness: minimize([0, 3, 0]) };
    const particles = population.map(() => ({
      position: centre,
      velocity: zeros,
      fitness: home.fitness,
    }));
    const swarm = {
      population: population.map((_, i) => ({ ...home, fitness: home.fitness + i })),
      particles,
      graph,
    };
    const state =
      name === 'cmaEs' ? { population, distribution, restarts, record, stalled } : swarm;
    const seen: number[] = [];
    const watched = (x) => (seen.push(minimize(x)), minimize(x));
    a.run(algorithm, {
      minimize: watched,
      stop: { generations: 1 },
      resume: { ...checkpoint, state },
    });
    // The first call is the check of the stored best.
    expect(Math.max(...seen.slice(1))).toBeLessThan(200);
  },
);

describe('withEpsilonLevel around differential evolution', () => {
  const goal = a.feasibleFirst(a.minimizing);
  const solve = (representation, fitness, generations, evaluations, seed) =>
    a.run(a.withEpsilonLevel(a.differentialEvolution({ representation, goal }), { generations }), {
      fitness,
      seed,
      stop: { evaluations },
    }).best.fitness;

  it.each(seeds(7))('solves g06 from seed %i', (seed) => {
    const g06 = ([x, y]) => ({
      value: (x - 10) ** 3 + (y - 20) ** 3,
      violation:
        Math.max(0, 100 - (x - 5) ** 2 - (y - 5) ** 2) +
        Math.max(0, (x - 6) ** 2 + (y - 5) ** 2 - 82.81),
    });
    const { value, violation } = solve(
      a.reals({ min: [13, 0], max: [100, 100] }),
      g06,
      200,
      20_000,
      seed,
    );
    expect(violation).toBe(0);
    expect(value).toBeCloseTo(-6961.814, 2);
  });

  it('still solves an equality, g03', () => {
    const g03 = (x) => ({
      value: -1e5 * x.reduce((p, q) => p * q),
      violation: Math.abs(sum(x, (v) => v * v) - 1) - 1e-4,
    });
    expect(solve(a.reals({ length: 10, min: 0, max: 1 }), g03, 500, 50_000, 1).value).toBeLessThan(
      -0.99,
    );
  });
});

it.each([
  ['of very unequal weight', (x) => x.reduce((sum, v, i) => sum + 10 ** (i / 3) * (v + 4) ** 2, 0)],
  ['of equal weight', (x) => x.reduce((sum, v, i) => sum + (v + 4 - (i % 7)) ** 2, 0)],
])('evolutionStrategy sets every one of 16 whole numbers %s', (_, minimize) => {
  const algorithm = a.evolutionStrategy({
    representation: a.integers({ length: 16, min: -20, max: 20 }),
  });
  expect(
    a.run(algorithm, { minimize, stop: { evaluations: 30_000, target: 0 } }).best.fitness,
  ).toBe(0);
});
