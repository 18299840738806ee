import { integer, iterate, pareto, paretoMemeticAlgorithm, paretoTabuSearch, run } from 'allele';
import type { ParetoMemeticOptions, ParetoTabuSearch } from 'allele';
import fc from 'fast-check';
import { expect, test } from 'vitest';

type Point = readonly [number, number];
const fitness = (x: number): Point => [x ** 2, (x - 5) ** 2];
const idle: ParetoTabuSearch<number> = function* (member, archive) {
  yield* [];
  return { member, archive };
};
const make = (options: Partial<ParetoMemeticOptions<number, Point>> = {}) =>
  paretoMemeticAlgorithm<number, Point>({
    representation: integer({ min: -40, max: 40 }),
    goal: pareto(['minimize', 'minimize']),
    populationSize: 5,
    search: paretoTabuSearch({
      move: (x, { random }) => {
        const next = Math.max(-40, Math.min(40, x + random.between(-2, 2)));
        return { genome: next, added: [next], removed: [x] };
      },
    }),
    ...options,
  });

test('keeps its size through restarts, and archives the front of all that it evaluates', () => {
  const acceptances = fc.constantFrom('either', 'both');
  fc.assert(
    fc.property(fc.nat(), acceptances, fc.nat(4), (seed, accept, quarters) => {
      const seen = new Set<number>();
      const algorithm = make({ accept, stagnation: 1, restartShare: quarters / 4 });
      const watched = (x: number) => (seen.add(x), fitness(x));
      for (const { state } of iterate(algorithm, {
        fitness: watched,
        seed,
        stop: { generations: 4 },
      })) {
        const beats = (y: number, x: number) =>
          y !== x && fitness(y).every((f, k) => f <= fitness(x)[k]);
        const front = [...seen].filter((x) => ![...seen].some((y) => beats(y, x)));
        expect(state.members).toHaveLength(5);
        expect(new Set(state.population.map(({ genome }) => genome))).toEqual(new Set(front));
      }
    }),
    { numRuns: 15 },
  );
});

test('tries again, then falls back on the archive', () => {
  // The child 2 is non-dominated, but in its parents' own cell.
  const options = { search: idle, initial: [2, 2, 2, 2, 2], attempts: 3, crossover: () => [2] };
  const once = { fitness, stop: { generations: 1 } };
  expect(run(make(options), once).evaluations).toBe(5 + 5);
  expect(run(make({ ...options, accept: 'both' }), once).evaluations).toBe(5 + 15);
  // The child 30 is dominated, but in an empty cell.
  const kept = (accept: 'either' | 'both') =>
    run(make({ ...options, accept, crossover: () => [30] }), once).state?.members[0].genome;
  expect([kept('either'), kept('both')]).toEqual([30, 2]);
});

test('counts stagnation by the content of the archive, and restarts in part', () => {
  const children = [20, 10];
  const algorithm = make({
    search: idle,
    populationSize: 2,
    initial: [30, 30],
    stagnation: 2,
    crossover: (_a, _b, { generation }) => [children[generation] ?? 10],
  });
  const steps = [...iterate(algorithm, { fitness, seed: 1, stop: { generations: 4 } })].slice(-4);
  expect(steps.map(({ state }) => state.stagnation)).toEqual([0, 0, 1, 0]);
  expect(steps[3].evaluations - steps[2].evaluations).toBe(2 + 1);
});

test('resumes from a checkpoint to the same result', () => {
  const algorithm = make({ stagnation: 1 });
  const { checkpoint } = run(algorithm, { fitness, seed: 1, stop: { generations: 2 } });
  const stop = { generations: 5 };
  const resumed = run(algorithm, { fitness, stop, resume: JSON.parse(JSON.stringify(checkpoint)) });
  expect(resumed.state).toEqual(run(algorithm, { fitness, seed: 1, stop }).state);
});

test('survives failed evaluations', () => {
  const { state } = run(make(), { fitness: () => [NaN, NaN], stop: { generations: 2 } });
  expect(state?.members).toHaveLength(5);
});

test.each([
  { attempts: 0 },
  { accept: 'all' },
  { restartShare: 2 },
  { stagnation: 0 },
  { search: 1 },
])('refuses %o', (options) => {
  expect(() => make(options as never)).toThrow(`paretoMemeticAlgorithm: ${Object.keys(options)}`);
});
