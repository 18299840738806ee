import {
  additiveEpsilon,
  bits,
  constrainedPareto,
  frontHillClimbing,
  islandModel,
  parseCheckpoint,
  stringifyCheckpoint,
  invertedGenerationalDistance,
  moead,
  nsga2,
  nsga3,
  pareto,
  paretoLocalSearch,
  reals,
  run,
  smsEmoa,
  spea2,
  withArchive,
  type Algorithm,
  type ParetoAlgorithmOptions,
} from 'allele';
import { ageMoea2, gde3, ibea, rvea, smpso } from 'allele';
import { zdt } from 'allele/benchmarks';
import { describe, expect, it } from 'vitest';
import { naiveFilter } from '../multi-objective/naive';
import { fitnessesOf } from '../support/population';

type Factory = <G, F>(options: ParetoAlgorithmOptions<G, F>) => Algorithm<G, F>;
const factories = Object.entries({
  nsga2,
  nsga3,
  spea2,
  smsEmoa,
  moead,
  gde3,
  smpso,
  ibea,
  rvea,
  ageMoea2,
  frontHillClimbing,
  islands: ((options) =>
    islandModel({ islands: [nsga2(options), nsga2(options)], interval: 2 })) as Factory,
  archived: ((options) => withArchive(nsga2(options))) as Factory,
}) as [string, Factory][];

const representation = reals({ length: 2, min: 0, max: 1 });
const populationSize = 12;

describe.each(factories)('%s', (_, factory) => {
  const mixed = { representation, populationSize, goal: pareto(['minimize', 'maximize']) };

  it('follows directions in any units, and drops failures', () => {
    const { front } = run(factory(mixed), {
      fitness: ([x, y]) => [x, y < 0.3 ? NaN : 1000 * (Math.sqrt(x) + y)],
      stop: { generations: 40 },
      seed: 1,
    });
    const heights = front.map(({ genome }) => genome[1]).sort();
    expect(heights[0]).toBeGreaterThanOrEqual(0.3);
    expect(heights[heights.length >> 1]).toBeGreaterThan(0.9);
    expect(front.at(-1)!.genome[0] - front[0].genome[0]).toBeGreaterThan(0.5);
  });

  it('returns a feasible front under constraints', () => {
    const goal = constrainedPareto(['maximize', 'maximize']);
    const { front } = run(factory({ representation, populationSize, goal }), {
      fitness: ([x, y]) => ({ value: [x, y], violation: Math.abs(Math.hypot(x, y) - 0.5) - 0.05 }),
      stop: { generations: 25 },
      seed: 1,
    });
    expect(front.every(({ fitness }) => fitness.violation <= 0)).toBe(true);
    expect(front.length).toBeGreaterThan(1);
  });

  it('resumes from text to the unbroken result, failures and infinities included', () => {
    const fitness = ([x, y]: readonly number[]) =>
      [y > 0.8 ? NaN : x, x > 0.9 ? -Infinity : x - y] as const;
    const options = { fitness, seed: 2 };
    const whole = run(factory(mixed), { ...options, stop: { generations: 6 } });
    const half = run(factory(mixed), { ...options, stop: { generations: 3 } });
    const resume = parseCheckpoint(stringifyCheckpoint(half.checkpoint));
    const rest = run(factory(mixed), { ...options, stop: { generations: 6 }, resume });
    expect(half.state).not.toEqual(whole.state);
    expect([rest.state, rest.front, rest.evaluations]).toEqual([
      whole.state,
      whole.front,
      whole.evaluations,
    ]);
  });

  it.each([NaN, Infinity, 0])('survives a fitness that is always %d', (value) => {
    const result = run(factory(mixed), { fitness: () => [value, value], stop: { generations: 2 } });
    expect(result.front[0].fitness).toEqual([value, value]);
  });

  it('refuses a wrong number of objectives, and a missing goal', () => {
    expect(() => run(factory(mixed), { fitness: () => [1, 2, 3] as never })).toThrow(
      'run: the fitness must be an array of 2 numbers, got [1,2,3]',
    );
    expect(() => factory({ representation } as never)).toThrow('goal must be one such as pareto(');
  });
});

describe('withArchive', () => {
  it('holds the front of everything evaluated, and leaves the search alone', () => {
    const { representation, goal, fitness } = zdt(1, { length: 3 });
    const algorithm = nsga2({ representation, goal, populationSize: 6 });
    const seen: (readonly number[])[] = [];
    const options = { seed: 1, stop: { generations: 15 } };
    const plain = run(algorithm, {
      ...options,
      fitness: (x) => (seen.push(fitness(x)), fitness(x)),
    });
    const archived = run(withArchive(algorithm), { ...options, fitness });
    expect(archived.state!.inner).toEqual(plain.state);
    expect(fitnessesOf(archived.front).sort()).toEqual(
      naiveFilter(seen)
        .map((i) => seen[i])
        .sort(),
    );
  });
});

it('islandModel over nsga2 gives one front, which migration improves', () => {
  const { representation, goal, fitness, front } = zdt(1, { length: 10 });
  const island = nsga2({ representation, goal, populationSize: 16 });
  const [apart, joined] = [0, 3].map((migrants) => {
    const algorithm = islandModel({
      islands: [island, island, island, island],
      interval: 2,
      migrants,
    });
    const result = run(algorithm, { fitness, seed: 1, stop: { generations: 30 } });
    const all = fitnessesOf(result.population);
    expect(all).toHaveLength(64);
    expect(fitnessesOf(result.front).sort()).toEqual(
      all.filter((a) => !all.some((b) => goal.compare(b, a) < 0)).sort(),
    );
    return invertedGenerationalDistance(fitnessesOf(result.front), front(100));
  });
  expect(joined).toBeLessThan(apart);
});

describe('local searches', () => {
  it('paretoLocalSearch finds the whole front of leading ones and trailing zeros', () => {
    const search = paretoLocalSearch({
      representation: bits(8),
      goal: pareto(['maximize', 'maximize']),
      initial: [[0, 1, 0, 1, 0, 1, 0, 1]],
      neighbours: (genome) => genome.map((bit, i) => genome.with(i, bit ? 0 : 1)),
    });
    const fitness = (x: readonly number[]) => [[...x, 0].indexOf(0), 7 - x.lastIndexOf(1)] as const;
    const whole = run(search, { fitness, seed: 1 });
    expect(whole.stopReason).toBe('finished');
    expect(fitnessesOf(whole.front)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8].map((n) => [8 - n, n]));
    const { checkpoint } = run(search, { fitness, seed: 1, stop: { generations: 4 } });
    expect(
      run(search, {
        fitness,
        resume: parseCheckpoint(stringifyCheckpoint(checkpoint)) as typeof checkpoint,
      }).state,
    ).toEqual(whole.state);
  });

  it('frontHillClimbing weakly dominates the front that it was given', () => {
    const { representation, goal, fitness } = zdt(1, { length: 4 });
    const rough = run(nsga2({ representation, goal, populationSize }), {
      fitness,
      seed: 1,
      stop: { generations: 2 },
    });
    const initial = rough.front.map(({ genome }) => genome);
    const climb = frontHillClimbing({ representation, goal, initial, stagnation: 8 });
    const { front, stopReason } = run(climb, { fitness, seed: 1 });
    expect(stopReason).toBe('finished');
    expect(additiveEpsilon(fitnessesOf(front), fitnessesOf(rough.front))).toBeLessThanOrEqual(0);
    expect(additiveEpsilon(fitnessesOf(rough.front), fitnessesOf(front))).toBeGreaterThan(0);
  });
});

it('nsga3 and moead take their size from the directions', () => {
  const options = { representation, goal: pareto(['minimize', 'minimize']) };
  const referenceDirections = [
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  for (const factory of [nsga3, moead] as (typeof nsga3)[]) {
    const algorithm = factory({ ...options, referenceDirections });
    expect(
      run(algorithm, { fitness: ([x]) => [x, -x], stop: { generations: 1 } }).population,
    ).toHaveLength(3);
    expect(() => factory({ ...options, referenceDirections: [[1, 0, 0]] })).toThrow(
      'referenceDirections[0] must be an array of 2 finite numbers',
    );
  }
});
