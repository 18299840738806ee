import { setImmediate } from 'node:timers/promises';
import * as a from 'allele';
import { dtlz } from 'allele/benchmarks';
import { describe, expect, it, vi } from 'vitest';
import { goals, spaces } from '../composition/spaces';
import { ones } from '../support/population';
import { outcome } from '../support/project';

const names = ({ parts }) => parts.map(({ name }) => name);
const box = a.reals({ length: 5, min: -5, max: 5 });
const valley = (x) => ones(x.slice(1).map((y, i) => 100 * (y - x[i] ** 2) ** 2 + (1 - x[i]) ** 2));
const sphere = (x) => ones(x.map((value) => (value - 1) ** 2));

/** Forty points on a circle, whose shortest tour has length 40. */
const chord = (i, j) => Math.abs(Math.sin(((i - j) * Math.PI) / 40)) / Math.sin(Math.PI / 40);
const circle = {
  representation: a.permutation(40),
  minimize: (tour) => ones(tour.map((city, i) => chord(city, tour[(i + 1) % 40]))),
};

describe('with its defaults, it reaches the known optimum of', () => {
  it('a tour', () => {
    const result = a.optimize({ ...circle, stop: { evaluations: 20_000 }, seed: 1 });
    expect(result.best.fitness).toBeCloseTo(40);
    expect(names(result)).toEqual(['adaptiveAnnealing']);
  });

  it('a curved valley', () => {
    const stop = { evaluations: 15_000 };
    const result = a.optimize({ representation: box, minimize: valley, stop, seed: 1 });
    expect(result.best.fitness).toBeLessThan(1e-8);
    expect(names(result)).toContain('cmaEs');
  });

  it('scattered traps', () => {
    const trap = (count) => (count === 4 ? 4 : 3 - count);
    const maximize = (bits) =>
      ones([...Array(10).keys()].map((i) => trap(ones(bits.filter((_, k) => k % 10 === i)))));
    const stop = { evaluations: 40_000 };
    const result = a.optimize({ representation: a.bits(40), maximize, stop, seed: 1 });
    expect(result.best.fitness).toBe(40);
    expect(names(result)).toContain('linkageLearning');
  });

  it('a problem whose optimum lies on a constraint', () => {
    const { best } = a.optimize({
      representation: a.reals({ length: 2, min: 0, max: 5 }),
      goal: a.feasibleFirst(a.minimizing),
      fitness: ([x, y]) => ({ value: x + y, violation: 4 - x * y }),
      stop: { evaluations: 5000 },
      seed: 1,
    });
    expect(best.fitness.violation).toBeLessThanOrEqual(0);
    expect(best.fitness.value).toBeCloseTo(4, 3);
  });

  it('two objectives', () => {
    const result = a.optimize({
      representation: a.bits(12),
      goal: a.pareto(['maximize', 'maximize']),
      fitness: (bits) => [[...bits, 0].indexOf(0), [...bits].reverse().concat(1).indexOf(1)],
      seed: 1,
    });
    expect(new Set(result.front.map(({ fitness }) => ones(fitness)))).toEqual(new Set([12]));
    expect(new Set(result.front.map(({ fitness }) => fitness[0])).size).toBe(13);
    expect([result.stopReason, ...names(result)]).toEqual(['finished', 'nsga2']);
  });

  it.each([
    [3, 'ageMoea2'],
    [6, 'nsga3'],
  ])('%i objectives', (objectives, name) => {
    const { representation, goal, fitness } = dtlz(2, { objectives });
    const result = a.optimize({
      representation,
      goal,
      fitness,
      seed: 1,
      stop: { evaluations: 3000 },
    });
    // The true front is the unit sphere, and a random genome lies near 1.8.
    const radii = result.front.map((member) => Math.hypot(...member.fitness)).sort((x, y) => x - y);
    expect(radii[radii.length >> 1]).toBeLessThan(1.2);
    expect(names(result)).toEqual([name]);
  });

  it("a user's own representation", () => {
    const representation = {
      create: ({ random }) => `${random.int(1000)}`,
      validate: (value) => (typeof value === 'string' ? undefined : 'a numeral'),
      crossover: (x, y) => [`${Math.round((+x + +y) / 2)}`],
      mutation: (x, { random }) => `${+x + random.between(-9, 9)}`,
    };
    const minimize = (x) => Math.abs(+x - 1234);
    expect(a.optimize({ representation, minimize, seed: 1 }).best.genome).toBe('1234');
  });
});

it('models the fitness when evaluations are few, and beats random search', () => {
  const options = { minimize: sphere, stop: { evaluations: 100 }, seed: 1 };
  const result = a.optimize({ representation: box, ...options });
  expect(names(result)).toEqual(['treeStructuredParzenEstimator']);
  expect(5 * result.best.fitness).toBeLessThan(
    a.run(a.randomSearch({ representation: box }), options).best.fitness,
  );
});

it('ends by itself with no stop, even if the target is out of reach', () => {
  for (const stop of [undefined, { target: -1 }]) {
    const result = a.optimize({ representation: a.bits(20), minimize: ones, stop, seed: 1 });
    expect([result.stopReason, result.best.fitness]).toEqual(['finished', 0]);
    expect(result.evaluations).toBeLessThan(50_000);
  }
});

it('paces itself by the clock', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const minimize = (tour) => ((now += 0.1), circle.minimize(tour));
  const result = a.optimize({ ...circle, minimize, stop: { seconds: 2 }, seed: 1 });
  clock.mockRestore();
  expect(result.stopReason).toBe('seconds');
  expect(result.best.fitness).toBeCloseTo(40);
});

describe.each(Object.entries(spaces))('on %s', (name, representation) => {
  it.each([1, 50, 1500])('spends %d evaluations on valid genomes, for any goal', (evaluations) => {
    for (const { goal, fitness: score } of Object.values(goals)) {
      const faults = [];
      const fitness = (genome) => (faults.push(representation.validate(genome)), score(genome));
      const result = a.optimize({
        representation,
        goal,
        fitness,
        stop: { evaluations },
        seed: name,
      });
      expect(faults.filter(Boolean)).toEqual([]);
      expect(result.evaluations).toBe(faults.length);
      expect(faults.length).toBeLessThanOrEqual(evaluations);
    }
  });
});

it.each([
  ['reals', { representation: box, minimize: valley }],
  ['an order', circle],
  ['bits', { representation: a.bits(13), minimize: ones }],
])('resumes at any point of its plan on %s', (_, problem) => {
  const options = { ...problem, seed: 1 };
  const stop = { evaluations: 4000 };
  const whole = a.optimize({ ...options, stop });
  for (const share of [0.1, 0.25, 0.5, 0.95]) {
    const predicate = ({ evaluations }) => evaluations > share * stop.evaluations;
    const { checkpoint } = a.optimize({ ...options, stop: { ...stop, predicate } });
    const resume = a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));
    const resumed = a.optimize({ ...options, stop, resume });
    expect([resumed.best, resumed.parts]).toEqual([whole.best, whole.parts]);
  }
});

it('goes on from a finished run with a larger budget, or from its population', () => {
  const first = a.optimize({ ...circle, stop: { evaluations: 1000 }, seed: 1 });
  for (const more of [{ resume: first.checkpoint }, { initial: first.population }]) {
    const { best } = a.optimize({ ...circle, ...more, stop: { evaluations: 20_000 }, seed: 1 });
    expect(best.fitness).toBeCloseTo(40);
  }
});

describe('optimizeAsync', () => {
  it('gives the result of optimize', async () => {
    const options = { representation: box, stop: { evaluations: 800 }, seed: 1 };
    const result = await a.optimizeAsync({ ...options, minimize: async (x) => valley(x) });
    expect(outcome(result)).toEqual(outcome(a.optimize({ ...options, minimize: valley })));
  });

  it.each([
    [box, sphere, 200, 0.5],
    [box, sphere, 4000, 1e-4],
    [circle.representation, circle.minimize, 20_000, 40.001],
    [a.bits(20), ones, 6000, 0.5],
  ])('fills the slots when eager %#', async (representation, score, evaluations, bound) => {
    const random = a.createRandom(1);
    let [busy, most] = [0, 0];
    async function minimize(genome) {
      most = Math.max(most, ++busy);
      for (let i = random.int(3); i >= 0; i--) await setImmediate();
      busy--;
      return score(genome);
    }
    const options = { representation, minimize, stop: { evaluations }, seed: 1 };
    const result = await a.optimizeAsync({ ...options, eager: true, concurrency: 8 });
    expect(result.evaluations).toBe(evaluations);
    expect(most).toBe(8);
    expect(result.best.fitness).toBeLessThan(bound);
    expect(() => a.stringifyCheckpoint(result.checkpoint)).not.toThrow();
  });
});

it.each([
  ['cmaEs', a.cmaEs({ representation: box })],
  ['diagonal cmaEs', a.cmaEs({ representation: box, diagonal: true })],
  ['autoAlgorithm', a.autoAlgorithm({ representation: box })],
])('an eager %s always has a genome ready, and learns from late results', (_, algorithm) => {
  const random = a.createRandom(1);
  const options = { goal: a.minimizing, eager: true, stop: { evaluations: 3000 }, seed: 1 };
  const search = a.askTell(algorithm, options);
  const out = [];
  for (let told = 0; !search.result; told++) {
    for (let trial; out.length < 8 && (trial = search.ask());) out.push(trial);
    if (told > 100 && told < 2990) expect(out).toHaveLength(8);
    const [{ genome, tell }] = out.splice(random.int(out.length), 1);
    tell(sphere(genome));
  }
  expect(search.result.best.fitness).toBeLessThan(1e-10);
});

it('refuses bad input in its own name', () => {
  expect(() => a.optimize({ representation: box })).toThrow(/^optimize: .*minimize/);
  expect(() => a.optimize({ minimize: sphere })).toThrow(/^optimize: representation/);
  expect(() => a.optimize({ representation: box, minimize: sphere, populationSize: 9 })).toThrow(
    /^optimize: .*populationSize/,
  );
});
