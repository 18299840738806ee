import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { outcome } from '../support/project';
import { goals, populations, scramble, searches, spaces, wrappers } from './spaces';

const drivers = {
  run: (algorithm, options) => a.run(algorithm, options),
  runAsync: (algorithm, options) => a.runAsync(algorithm, { ...options, concurrency: 2 }),
  iterate(algorithm, options) {
    const generations = a.iterate(algorithm, options);
    for (;;) {
      const { done, value } = generations.next();
      if (done) return value;
    }
  },
  askTell(algorithm, { fitness, ...options }) {
    const search = a.askTell(algorithm, options);
    while (!search.result) search.tell(search.ask().map((genome) => fitness(genome)));
    return search.result;
  },
};

/** Whether the combination ran. One that does not must be refused in the name of a public part. */
async function tryOut(make, representation, { goal, fitness: score }, drive, label) {
  const fitness = (genome) => {
    const expected = representation.validate(genome);
    if (expected)
      throw new Error(`${label} scored ${JSON.stringify(genome)}, which is not ${expected}`);
    return score(genome);
  };
  const algorithm = () => make({ representation, goal });
  const until = (generations) => ({ fitness, seed: label, stop: { generations } });
  let whole;
  try {
    whole = a.run(algorithm(), until(4));
  } catch (error) {
    expect(a, `${label}: ${error.stack}`).toHaveProperty([error.message.split(':')[0]]);
    return false;
  }
  const text = a.stringifyCheckpoint(a.run(algorithm(), until(2)).checkpoint);
  const resumed = await drive(algorithm(), { ...until(4), resume: a.parseCheckpoint(text) });
  expect(outcome(resumed), label).toEqual(outcome(whole));
  expect(representation.validate(resumed.best.genome), label).toBeUndefined();
  return true;
}

describe.each(Object.entries({ ...populations, ...searches }))('%s', (name, make) => {
  it('is refused by name, or scores valid genomes and resumes to the same result', async () => {
    const random = a.createRandom(name);
    const draw = (table) => random.pick(Object.keys(table));
    // Every space with every goal and one wrapper or none, then every wrapper with every goal.
    const cases = Object.keys(goals).flatMap((goal) => [
      ...Object.keys(spaces).map((space) => [space, goal, random.pick(['bare', draw(wrappers)])]),
      ...Object.keys(wrappers).map((wrapper) => [
        random.pick(['reals', draw(spaces)]),
        goal,
        wrapper,
      ]),
    ]);
    let ran = 0;
    for (const [space, goal, wrapper] of cases) {
      const driver = draw(drivers);
      const wrapped = (options) => wrappers[wrapper](make(options));
      const label = [name, space, goal, wrapper, driver].join(' ');
      ran += +(await tryOut(wrapped, spaces[space], goals[goal], drivers[driver], label));
    }
    expect(ran).toBeGreaterThan(10);
  });
});

const features = [
  { min: 0, max: 1, cells: 3 },
  { min: 0, max: 1, cells: 2 },
];
const featured = {
  goal: a.minimizing,
  fitness: (genome) => ({
    value: scramble(genome),
    features: [scramble(genome, 1), scramble(genome, 2)],
    violation: scramble(genome, 3) - 0.8,
  }),
};

it.each([
  ['mapElites', { offspringSize: 4 }, 80],
  ['cmaMae', { offspringSize: 4, emitters: 1 }, 30],
  ['noveltySearch', { archiveSize: 5 }, 80],
])('%s does the same in every space and under every wrapper', async (name, options, least) => {
  const random = a.createRandom(name);
  let ran = 0;
  for (const space of Object.keys(spaces)) {
    for (const [wrapper, wrap] of Object.entries(wrappers)) {
      const make = (given) => wrap(a[name]({ ...given, ...options, features, populationSize: 4 }));
      const drive = random.pick(Object.values(drivers));
      ran += +(await tryOut(
        make,
        spaces[space],
        featured,
        drive,
        [name, space, wrapper].join(' '),
      ));
    }
  }
  expect(ran).toBeGreaterThan(least);
});

it.each(['cmaEs', 'differentialEvolution', 'particleSwarm', 'evolutionStrategy'])(
  '%s refuses genes that are tied by a sum',
  (name) => {
    expect(() => a[name]({ representation: spaces.fixedSum })).toThrow(
      new RegExp(`^${name}: .* add up to 10`),
    );
  },
);

it('refuses a sum in the other parts that move genes freely', () => {
  const representation = spaces.fixedSum;
  expect(() => a.gridSearch({ representation, points: 3 })).toThrow('gridSearch: needs');
  expect(() => a.withStepSizes(representation)).toThrow('withStepSizes: needs');
  expect(() => a.withMutationRate(representation)).toThrow('withMutationRate: needs');
});

it.each(Object.keys(searches).filter((name) => name !== 'grasp'))(
  '%s walks on from null',
  (name) => {
    const search = searches[name]({ representation: spaces.nullable, initial: null });
    const options = { seed: 1, stop: { generations: 3 } };
    expect(a.run(search, { ...options, maximize: (x) => x ?? 0 }).best.genome).toBe(2);
    expect(a.run(search, { ...options, minimize: (x) => x ?? 0 }).state!.best.genome).toBeNull();
  },
);
