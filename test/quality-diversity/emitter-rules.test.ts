import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { ones } from '../support/population';

const range = { min: 0, max: 1, cells: 5 };
const space = {
  representation: a.reals({ length: 3, min: 0, max: 1 }),
  goal: a.minimizing,
  features: [range, range],
  populationSize: 4,
  emitters: 2,
  offspringSize: 16,
};
const make = (options = {}) => a.cmaMae({ ...space, ...options });
const fitness = ([x, y, z]) => ({ value: (z - 0.5) ** 2, features: [x, y] });
const go = (options, generations = 12, more = {}) =>
  a.run(make(options), { fitness, stop: { generations }, seed: 1, ...more });
const ages = ({ distributions }) => distributions.map(({ age }) => age);

/** The first emitter seeks a low first feature and the second a high one. */
const apart = (p, q) => (p.emitter ? -1 : 1) * (p.fitness.features[0] - q.fitness.features[0]);
function expectApart({ distributions: [low, high] }) {
  expect(high.mean[0] - low.mean[0]).toBeGreaterThan(0.8);
}

it('by default ranks by improvement, and restarts when all samples tie', () => {
  const steps = (genome) => ({ ...fitness(genome), value: Math.round(genome[2]) });
  const options = { learningRate: 0 };
  const spelt = {
    ranking: (p, q) => q.improvement - p.improvement,
    restart: ({ isFlat }) => isFlat,
  };
  expect(go(spelt).state).toEqual(go({}).state);
  expect(Math.min(...ages(go({}).state))).toBeGreaterThan(5);
  expect(Math.min(...ages(go(options, 12, { fitness: steps }).state))).toBe(0);
});

it('each emitter follows the ranking', () => expectApart(go({ ranking: apart }, 30).state));

it('an emitter restarts when the rule says so, and not when its samples merely tie', () => {
  const seen: number[] = [];
  const restart = ({ age, samples }) => (samples[0].emitter || seen.push(age), age === 2);
  go({ ranking: () => 0, restart }, 7);
  expect(seen).toEqual([0, 1, 2, 0, 1, 2, 0]);
});

it.each([
  ['minimizing', -1],
  ['maximizing', 1],
])('tells the rules what each sample did for the archive, when %s', (goal, sign) => {
  const rough = ([x, y, z]) => ({ value: z > 0.8 ? NaN : z, features: [x, y], violation: 0.3 - z });
  const isFeasible = ({ fitness }) => fitness.violation <= 0 && !Number.isNaN(fitness.value);
  const cellOf = ({ fitness }) =>
    fitness.features.map((x) => Math.min(4, Math.floor(5 * x))).join();
  let reports = [];
  let filled = new Set();
  const kinds = new Set();
  function ranking(p, q) {
    expect([p, q].every(isFeasible)).toBe(true);
    return q.improvement - p.improvement;
  }
  function onGeneration({ population }) {
    for (const { samples } of reports) {
      const ranks = samples.map(({ fitness, improvement }) =>
        Number.isNaN(fitness.value)
          ? 9
          : fitness.violation > 0
            ? 2 + fitness.violation
            : -improvement,
      );
      expect(ranks).toEqual([...ranks].sort((x, y) => x - y));
      for (const sample of samples) {
        const counts = isFeasible(sample);
        expect(sample).toMatchObject({
          improvement: counts ? sign * (sample.fitness.value - 0.5) : 0,
          isElite: counts && population.some(({ genome }) => genome === sample.genome),
          isNew: counts && !filled.has(cellOf(sample)),
        });
        kinds.add(`${sample.isElite} ${sample.isNew}`);
      }
    }
    [reports, filled] = [[], new Set(population.filter(isFeasible).map(cellOf))];
  }
  const restart = (report) => (reports.push(report), false);
  const options = { goal: a[goal], baseline: 0.5, learningRate: 0, sigma: 0.3, ranking, restart };
  go(options, 8, { fitness: rough, onGeneration });
  expect(kinds.size).toBe(4);
});

describe('the rules hold', () => {
  const rules = { ranking: apart, restart: () => false };

  it('in an eager run', async () => {
    let asked = 0;
    const algorithm = make({ ranking: apart, restart: () => (asked++, false) });
    const settings = { eager: true, concurrency: 5, stop: { evaluations: 800 }, seed: 1 };
    const { state } = await a.runAsync(algorithm, {
      fitness: async (x) => fitness(x),
      ...settings,
    });
    expectApart(state);
    expect(asked).toBeGreaterThan(50);
  });

  it('on each island', () => {
    const islands = [make(rules), make({ restart: () => true })];
    const { state } = a.run(a.islandModel({ islands, interval: 3 }), {
      fitness,
      stop: { generations: 30 },
      seed: 1,
    });
    expectApart(state.islands[0].state);
    expect(ones(ages(state.islands[1].state))).toBe(0);
  });

  it('across a checkpoint that is resumed twice', () => {
    const options = {
      ranking: (p, q) => q.isNew - p.isNew || q.improvement - p.improvement,
      restart: ({ age, samples }) => age === 4 || !samples.some(({ isElite }) => isElite),
    };
    const resumed = ({ checkpoint }, generations: number) =>
      go(options, generations, {
        seed: undefined,
        resume: a.parseCheckpoint(a.stringifyCheckpoint(checkpoint)),
      });
    const [first, whole] = [go(options, 2), go(options, 12)];
    expect(resumed(resumed(first, 6), 12).state).toEqual(whole.state);
    expect(resumed(first, 12).state).toEqual(whole.state);
    expect(whole.state).not.toEqual(go({}, 12).state);
  });
});

it('lets a ranking subtract infinite values', () => {
  const endless = (genome) => ({ ...fitness(genome), value: Infinity });
  const ranking = (p, q) => q.improvement - p.improvement;
  expect(ages(go({ ranking }, 2, { fitness: endless }).state)).toEqual([0, 0]);
});

it.each([
  [{ ranking: 'imp' }, 'ranking must be a function, got "imp"'],
  [{ restart: 5 }, 'restart must be a function, got 5'],
  [{ ranking: () => true }, /the result of ranking must be a number.*got true/],
  [{ ranking: (p, q) => q.gain - p.gain }, /the result of ranking must be a number.*got NaN/],
  [{ restart: () => undefined }, 'the result of restart must be true or false, got undefined'],
])('refuses %o', (options, message) => {
  expect(() => go(options)).toThrow(message);
  expect(() => go(options)).toThrow(/^cmaMae: /);
});
