import * as a from 'allele';
import { dtlz, zdt } from 'allele/benchmarks';
import { describe, expect, it } from 'vitest';
import { fitnessesOf } from '../support/population';

function solve(make, { representation, goal, fitness }, stop, options = {}, seed = 1) {
  return a.run(make({ representation, goal, ...options }), { fitness, stop, seed });
}
const igd = ({ front }, problem) =>
  a.invertedGenerationalDistance(fitnessesOf(front), problem.front(200), { normalize: true });
const short = zdt(1, { length: 4 });
const scaled = (problem, factors) => {
  const scale = (point) => point.map((x, k) => x * factors[k]);
  return {
    ...problem,
    fitness: (x) => scale(problem.fitness(x)),
    front: (count) => problem.front(count).map(scale),
  };
};

it.each(['gde3', 'smpso', 'ibea', 'rvea', 'ageMoea2', 'moead'])(
  '%s covers a front whatever its units',
  (name) => {
    const problem = scaled(short, [1e-6, 1e4]);
    const distances = [1, 2, 3].map((seed) =>
      igd(solve(a[name], problem, { evaluations: 3000 }, { populationSize: 30 }, seed), problem),
    );
    expect(distances.sort((x, y) => x - y)[1]).toBeLessThan(0.03);
  },
);

it('gde3 reaches a front that lies on the bounds', () => {
  const problem = zdt(6);
  const result = solve(a.gde3, problem, { evaluations: 4000 }, { populationSize: 30 });
  expect(igd(result, problem)).toBeLessThan(0.03);
});

describe('moead', () => {
  it.each([1e3, 1e10, Infinity])('is not misled by a penalty of %d', (penalty) => {
    const fitness = (x) => (x[0] < 0.05 ? [x[0], penalty] : short.fitness(x));
    const { front } = solve(a.moead, { ...short, fitness }, { generations: 80 });
    expect(a.hypervolume(fitnessesOf(front), [1.1, 1.1])).toBeGreaterThan(0.85);
  });

  it('spaces its members evenly', () => {
    const problem = zdt(1, { length: 10 });
    expect(igd(solve(a.moead, problem, { evaluations: 12_000 }), problem)).toBeLessThan(0.0048);
  });

  it('keeps its front with eight objectives', () => {
    const problem = dtlz(2, { objectives: 8 });
    expect(igd(solve(a.moead, problem, { evaluations: 10_000 }), problem)).toBeLessThan(0.45);
  });

  it('takes a scalarisation whose weights are not directions', () => {
    const result = solve(
      a.moead,
      short,
      { generations: 60 },
      { scalarization: a.weightedSum(), populationSize: 30 },
    );
    expect(igd(result, short)).toBeLessThan(0.06);
  });
});

it('spea2Survival thins a front evenly beside a far outlier', () => {
  const goal = a.pareto(['minimize', 'minimize', 'minimize']);
  const front = a
    .referenceDirections({ objectives: 3, divisions: 12 })
    .map((point) => point.map((x) => x + 1e-6));
  const all = [[0, 0, 500], ...front].map((fitness) => ({ genome: 0, fitness }));
  const kept = fitnessesOf(a.spea2Survival()(all.slice(0, 20), all.slice(20), { goal }));
  const highest = (k) => kept.filter((point) => point[k] > 0.5 && point[k] < 2).length;
  expect(Math.min(...[0, 1, 2].map(highest))).toBeGreaterThanOrEqual(4);
});

describe('reference points', () => {
  it('gather the front round each, in the directions of the goal', () => {
    const problem = {
      ...short,
      goal: a.pareto(['minimize', 'maximize']),
      fitness: scaled(short, [1, -100]).fitness,
    };
    const options = {
      populationSize: 40,
      referencePoints: [
        [0.1, -50],
        [0.7, 0],
      ],
      spread: 0.1,
    };
    const firsts = fitnessesOf(solve(a.nsga2, problem, { generations: 80 }, options).front).map(
      ([first]) => first,
    );
    const near = (centre) => firsts.filter((first) => Math.abs(first - centre) < 0.09).length;
    expect(Math.min(near(0.2), near(0.77))).toBeGreaterThanOrEqual(15);
    expect([Math.min(...firsts) < 0.01, Math.max(...firsts) > 0.9]).toEqual([true, true]);
  });

  it.each([
    [
      { referencePoints: [[1]] },
      'nsga2: referencePoints[0] must be an array of 2 finite numbers, got [1]',
    ],
    [{ spread: 0.1 }, 'nsga2: spread must be left out without referencePoints'],
  ])('are checked: %j', (options, message) => {
    expect(() => solve(a.nsga2, short, {}, options)).toThrow(message);
  });
});

describe('stagnation', () => {
  it.each([
    [a.nsga2, short, 0.02],
    [a.nsga3, dtlz(2, { length: 6 }), 0.12],
  ])('ends a run once its front has converged: %#', (make, problem, most) => {
    const result = solve(
      make,
      problem,
      { stagnation: 15, generations: 1000 },
      { populationSize: 40 },
    );
    expect(result.stopReason).toBe('stagnation');
    expect(igd(result, problem)).toBeLessThan(most);
    expect(
      solve(make, problem, { stagnation: 15, tolerance: 0.1 }, { populationSize: 40 }).generations,
    ).toBeLessThan(result.generations);
  });

  it('resumes to the same end, and a target is still refused', () => {
    const options = { fitness: short.fitness, seed: 1 };
    const algorithm = a.nsga2({
      representation: short.representation,
      goal: short.goal,
      populationSize: 20,
    });
    const whole = a.run(algorithm, { ...options, stop: { stagnation: 8 } });
    const half = a.run(algorithm, {
      ...options,
      stop: { stagnation: 8, generations: whole.generations - 3 },
    });
    const resume = a.parseCheckpoint(a.stringifyCheckpoint(half.checkpoint));
    expect(a.run(algorithm, { ...options, stop: { stagnation: 8 }, resume }).front).toEqual(
      whole.front,
    );
    expect(() => a.run(algorithm, { ...options, stop: { target: [0, 0] } })).toThrow(
      'stop must be free of target',
    );
  });
});

describe.each(['nsga2', 'nsga3', 'spea2', 'ageMoea2'])('%s with three objectives', (name) => {
  it('lets no member survive that is best by a hair and far behind in the rest', () => {
    const goal = a.pareto(['minimize', 'minimize', 'minimize']);
    const plane = a.referenceDirections({ objectives: 3, divisions: 4 });
    const points = [...plane, [-1e-9, 50, 50]];
    const algorithm = a[name]({
      representation: a.integers({ length: 1, min: 0, max: plane.length }),
      goal,
      populationSize: plane.length,
      initial: plane.map((_, i) => [i]),
      mutation: () => [plane.length],
      offspringSize: 1,
    });
    const result = a.run(algorithm, { fitness: ([i]) => points[i], stop: { generations: 1 } });
    expect(result.population.map(({ genome }) => genome[0])).not.toContain(plane.length);
  });

  it('keeps its front beside a huge penalty', () => {
    const problem = dtlz(2);
    const fitness = (x) => {
      const [first, second, third] = problem.fitness(x);
      return x[0] > 0.97 ? [0.9 * first, 0.9 * second, 1e10] : [first, second, third];
    };
    const size = { populationSize: 40 };
    const result = solve(a[name], { ...problem, fitness }, { generations: 80 }, size);
    expect(igd(result, problem)).toBeLessThan(0.2);
  });
});
