import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { ones, withFitnesses } from '../support/population';
import { outcome } from '../support/project';
import { scramble, spaces } from './spaces';

/** Every genome that a short run scores. */
function scored(options) {
  const genomes: unknown[] = [];
  const minimize = (genome) => (genomes.push(genome), scramble(genome));
  a.evolve({ minimize, populationSize: 10, seed: 1, stop: { generations: 20 }, ...options });
  return genomes;
}
const invalid = (representation, genomes) =>
  genomes.filter((genome) => representation.validate(genome));

describe('a lock', () => {
  const arrays = Object.entries(spaces).filter(([, space]) =>
    Array.isArray(space.create({ random: a.createRandom(1) })),
  );
  const lockings = {
    plain: (mutation) => a.unlockedMutation(mutation, { locked: [0] }),
    chained: (mutation) => a.unlockedMutation(a.chain(mutation, mutation), { locked: [0] }),
    nested: (mutation) =>
      a.unlockedMutation(a.unlockedMutation(mutation, { locked: [] }), { locked: [0] }),
  };

  it.each(arrays)('holds under the default mutation of %s', (name, representation) => {
    const random = a.createRandom(name);
    for (const lock of Object.values(lockings)) {
      const mutate = lock(representation.mutation);
      let changed = 0;
      for (let i = 0; i < 60; i++) {
        const parent = representation.create({ random });
        const child = mutate(
          parent,
          i % 2 ? { random } : { random, bounds: representation.bounds },
        );
        expect(representation.validate(child)).toBeUndefined();
        expect(child[0]).toBe(parent[0]);
        changed += +(JSON.stringify(child) !== JSON.stringify(parent));
      }
      expect(changed).toBeGreaterThan(5);
    }
  });

  it.each(['bits', 'reals', 'integers', 'choice', 'fixedSum', 'matrix'])(
    'holds through a run on %s',
    (name) => {
      const representation = spaces[name];
      const start = representation.create({ random: a.createRandom(1) });
      const genomes = scored({
        representation,
        initial: Array(10).fill(start),
        mutation: a.unlockedMutation(representation.mutation, { locked: [1] }),
        crossover: a.unlockedCrossover(representation.crossover, { locked: [1] }),
      });
      expect(invalid(representation, genomes)).toEqual([]);
      expect(new Set(genomes.map((genome) => genome[1]))).toEqual(new Set([start[1]]));
    },
  );
});

describe('bounds reach', () => {
  const wild = a.gaussianMutation({ sigma: 2, rate: 1 });
  const row = a.reals({ length: 3, min: [0, 2, 4], max: [1, 3, 5] });
  const grid = a.matrix({ rows: 2, row });
  const holder = a.record({ grid });
  const halves = { blocks: (genome) => [genome.slice(0, 1), genome.slice(1)] };
  it.each([
    ['the rows of a matrix', grid, a.elementMutation(wild)],
    [
      'a matrix of matrices',
      a.matrix({ rows: 2, row: grid }),
      a.elementMutation(a.elementMutation(wild)),
    ],
    ['a list of rows', a.list({ element: row, maxLength: 3 }), a.elementMutation(a.chain(wild))],
    ['a list of numbers', spaces.listOfReals, wild],
    ['a field', holder, a.recordMutation(holder, { grid: a.elementMutation(wild) })],
    ['unlocked rows', grid, a.unlockedMutation(a.elementMutation(wild), { locked: [0] })],
    ['a block', row, a.withinBlockMutation(wild, halves)],
    [
      "a block, under the representation's own mutation",
      row,
      a.withinBlockMutation(row.mutation, halves),
    ],
    ["a row's own mutation", a.matrix({ rows: 2, row: { ...row, mutation: wild } }), undefined],
    [
      "a row's own crossover",
      a.matrix({ rows: 2, row: { ...row, crossover: a.blendCrossover({ alpha: 9 }) } }),
      undefined,
    ],
    ["a field's own mutation", a.record({ row: { ...row, mutation: wild } }), undefined],
  ])('%s', (_, representation, mutation) => {
    expect(invalid(representation, scored({ representation, mutation }))).toEqual([]);
  });
});

describe('equal genomes', () => {
  const representation = a.list({ element: a.record({ on: a.oneOf([0, 1, 2]) }), length: 5 });
  const minimize = (genome) => ones(genome.map(({ on }) => on));
  const distinct = (members) => new Set(members.map(({ genome }) => JSON.stringify(genome))).size;
  const options = { representation, populationSize: 50 };

  it('are found in a list of records', () => {
    const replacement = a.withoutDuplicates(a.muPlusLambda());
    expect(distinct(a.evolve({ ...options, minimize, replacement, seed: 1 }).population)).toBe(50);
    const { population } = a.run(a.steadyStateAlgorithm(options), { minimize, seed: 1 });
    expect(distinct(population)).toBeGreaterThan(45);
  });

  it('are the same to caches, halls, measures and distances', () => {
    const genome = representation.create({ random: a.createRandom(1) });
    const twins = [genome, structuredClone(genome)].map((genome) => ({ genome, fitness: 0 }));
    const cached = a.cachedFitness(minimize);
    twins.forEach((twin) => cached(twin.genome));
    expect([
      cached.hits,
      a.hallOfFame(twins, { size: 2, goal: a.minimizing }).length,
      a.dominantShare(twins),
      a.geneEntropy(twins),
      a.hammingDistance()(twins[0].genome, twins[1].genome),
    ]).toEqual([1, 1, 1, 0, 0]);
  });

  it("do not confuse the user's items, however alike", () => {
    const items = [{ id: 1 }, { id: 1 }, { id: 1 }];
    const space = a.record({ pick: a.oneOf(items), order: a.permutation(items) });
    const random = a.createRandom(1);
    const members = Array.from({ length: 200 }, () => ({
      genome: space.create({ random }),
      fitness: 0,
    }));
    expect(a.hallOfFame(members, { size: 99, goal: a.minimizing })).toHaveLength(18);
    const search = a.tabuSearch({
      representation: a.permutation(items),
      neighbourhood: a.mutationNeighbourhood({ mutation: a.swapMutation() }),
      tenure: 4,
      iterations: 4,
    });
    const { bans } = a.run(search, { minimize: () => 0, seed: 1 }).state;
    expect(bans).toHaveLength(4);
  });

  it('may hold undeclared objects that refer to each other', () => {
    const ring = Array.from({ length: 1000 }, () => ({ next: {} }));
    ring.forEach((node, i) => (node.next = ring[(i + 1) % 1000]));
    const cached = a.cachedFitness(() => 0);
    for (const genome of [ring.slice(0, 2), ring.slice(1, 3), ring.slice(0, 2)]) cached(genome);
    expect([cached.misses, cached.hits]).toEqual([2, 1]);
  });
});

it("mates only the selection's couples when a crossover takes a third parent", () => {
  const selection = a.dissimilarMateSelection({ distance: a.euclideanDistance() });
  const crossover = a.unimodalNormalCrossover();
  const paired = new Set();
  const strangers: unknown[] = [];
  scored({
    representation: spaces.reals,
    selection(population, count, context) {
      const parents = selection(population, count, context);
      for (let i = 1; i < count; i += 2)
        paired.add(`${parents[i - 1].genome} ${parents[i].genome}`);
      return parents;
    },
    crossover(x, y, context) {
      if (!paired.has(`${x} ${y}`)) strangers.push([x, y]);
      return crossover(x, y, context);
    },
  });
  expect(paired.size).toBeGreaterThan(50);
  expect(strangers).toEqual([]);
});

describe('under a Pareto goal', () => {
  const context = () => ({ random: a.createRandom(1), goal: a.pareto(['minimize', 'minimize']) });
  const population = withFitnesses([[0, 99], ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((x) => [x, x])]);

  it.each([a.linearRankSelection, a.exponentialRankSelection])(
    '%o favours the first front',
    (make) => {
      const drawn = make()(population, 20_000, context());
      const [edge, first, last] = [0, 1, 9].map(
        (i) => drawn.filter((m) => m === population[i]).length,
      );
      expect(first).toBeGreaterThan(6 * last);
      expect(edge / first).toBeCloseTo(1, 1);
    },
  );

  it('unequalMates lets a couple stand whose fitnesses trade off', () => {
    let calls = 0;
    const selection = (members, count) => (calls++, members.slice(0, count));
    a.unequalMates(selection)(population, 2, context());
    expect(calls).toBe(1);
  });
});

describe("a user's operator", () => {
  const solve = (options) =>
    outcome(
      a.evolve({
        representation: a.bits(30),
        maximize: ones,
        seed: 1,
        stop: { generations: 3 },
        ...options,
      }),
    );

  it('is called behind a proxy', () => {
    let calls = 0;
    const apply = (target, _, args) => (calls++, target(...args));
    expect(solve({ mutation: new Proxy(a.bitFlipMutation(), { apply }) })).toEqual(solve({}));
    expect(calls).toBe(300);
  });

  it('may have any properties', () => {
    const flip = a.bitFlipMutation();
    const mutation = Object.assign((...args) => flip(...args), { edit: () => [] });
    expect(solve({ mutation })).toEqual(solve({}));
    const crossover = (x, y) => [x, y];
    expect(
      solve({ crossover: Object.assign(crossover.bind(null), { givesCopies: true }) }),
    ).toEqual(solve({ crossover }));
    const replacement = a.deterministicCrowding({ distance: a.hammingDistance() });
    const marked = Object.assign(replacement.bind(null), { ignoresParents: true });
    expect(solve({ replacement: marked })).toEqual(solve({ replacement }));
  });
});

it('a list reaches both of its limits, by creation and by mutation', () => {
  const { create, mutation } = a.list({ element: a.oneOf([0, 1]), minLength: 1, maxLength: 4 });
  const random = a.createRandom(1);
  let genome = [0, 0];
  const lengths = (next) => new Set(Array.from({ length: 200 }, () => next().length));
  expect(lengths(() => create({ random }))).toEqual(new Set([1, 2, 3, 4]));
  expect(lengths(() => (genome = mutation(genome, { random })))).toEqual(new Set([1, 2, 3, 4]));
});
