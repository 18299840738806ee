import * as a from 'allele';
import { plotArchive } from 'allele/plot';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ones } from '../support/population';

const representation = a.reals({ length: 3, min: -1, max: 5 });
const ranges = [
  { min: 0, max: 4 },
  { min: 0, max: 2 },
];
/** Whole values tie often, features stray outside their ranges, and some genomes fail or are infeasible. */
const rough = ([x, y, z]) => ({
  value: z > 4.5 ? NaN : Math.round(z),
  features: [x, x > 4.8 ? NaN : y],
  violation: Math.round(-3 * z),
});
const excess = ({ violation }) => Math.max(0, violation);
const succeeded = ({ fitness }) => !Number.isNaN(fitness.value + fitness.features[1]);

function naiveCell({ features, centres }, point) {
  const shares = features.map(({ min, max }, k) =>
    Math.min(1, Math.max(0, (point[k] - min) / (max - min))),
  );
  if (!centres)
    return shares
      .map((share, k) => Math.min(Math.floor(share * features[k].cells), features[k].cells - 1))
      .join();
  const distances = centres.map((centre) => Math.hypot(...centre.map((x, k) => x - shares[k])));
  return distances.indexOf(Math.min(...distances));
}

/** The last of the best members in each cell. */
function naiveArchive(seen, layout, sign) {
  const cells = new Map();
  for (const member of seen.filter(succeeded)) {
    const cell = naiveCell(layout, member.fitness.features);
    const old = cells.get(cell)?.fitness;
    if (
      !old ||
      (excess(member.fitness) - excess(old) || sign * (old.value - member.fitness.value)) <= 0
    )
      cells.set(cell, member);
  }
  return [...cells.values()];
}

const layouts = fc.oneof(
  fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 }))
    .map((cells) => ({ features: ranges.map((range, k) => ({ ...range, cells: cells[k] })) })),
  fc.integer({ min: 1, max: 30 }).map((voronoiCells) => ({ features: ranges, voronoiCells })),
);
const keys = (members) => members.map(({ genome }) => genome.join()).sort();

it.each([
  ['mapElites', { crossoverRate: 1 }],
  ['cmaMae', { emitters: 2 }],
])("%s's archive, coverage and score equal a naive model, across a checkpoint", (name, options) =>
  fc.assert(
    fc.property(layouts, fc.boolean(), fc.nat(), (layout, maximizes, seed) => {
      const seen = new Map();
      const fitness = (genome) => (
        seen.has(genome.join()) || seen.set(genome.join(), { genome, fitness: rough(genome) }),
        rough(genome)
      );
      const goal = maximizes ? a.maximizing : a.minimizing;
      const algorithm = a[name]({
        representation,
        goal,
        ...layout,
        ...options,
        baseline: 2,
        populationSize: 12,
        offspringSize: 10,
      });
      const half = a.run(algorithm, { fitness, seed, stop: { generations: 2 } });
      const resume = a.parseCheckpoint(a.stringifyCheckpoint(half.checkpoint));
      const { state } = a.run(algorithm, { fitness, resume, stop: { generations: 5 } });
      const sign = maximizes ? 1 : -1;
      const expected = naiveArchive([...seen.values()], state.layout, sign);
      const summary = (members) =>
        members
          .map(({ fitness }) =>
            [naiveCell(state.layout, fitness.features), fitness.value, excess(fitness)].join(),
          )
          .sort();
      expect(summary(state.population)).toEqual(summary(expected));
      expect(keys([...seen.values()])).toEqual(expect.arrayContaining(keys(state.population)));
      const feasible = expected.filter(({ fitness }) => !excess(fitness));
      expect(state.coverage).toBe(feasible.length / state.layout.size);
      expect(state.qdScore).toBe(
        feasible.reduce((sum, { fitness }) => sum + Math.max(0, sign * (fitness.value - 2)), 0),
      );
    }),
    { numRuns: 40 },
  ),
);

it("noveltySearch's archive equals a naive model while it has room, and then keeps to its size and its best", () =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(), (archiveSize, seed) => {
      const seen = new Map();
      const fitness = (genome) => {
        const [features, value] = [genome.slice(0, 4), ones(genome)];
        seen.set(features.join(), Math.max(seen.get(features.join()) ?? 0, value));
        return { value, features };
      };
      const algorithm = a.noveltySearch({
        representation: a.bits(9),
        goal: a.maximizing,
        distance: a.hammingDistance(),
        archiveSize,
        populationSize: 8,
      });
      const { population, best } = a.run(algorithm, { fitness, seed, stop: { generations: 6 } });
      const held = new Map(
        population.map(({ fitness }) => [fitness.features.join(), fitness.value]),
      );
      if (seen.size <= archiveSize) expect(held).toEqual(seen);
      expect(held.size).toBe(population.length);
      expect(held.size).toBeLessThanOrEqual(archiveSize);
      expect(Math.max(...held.values())).toBe(best.fitness.value);
    }),
    { numRuns: 40 },
  ));

describe.each(['mapElites', 'cmaMae', 'noveltySearch'])('%s', (name) => {
  const axis = { min: 0, max: 1, cells: 5 };
  const options = {
    representation: a.reals({ length: 6, min: 0, max: 1 }),
    goal: a.minimizing,
    features: [axis, axis],
    baseline: 1,
  };
  // Random genomes hardly ever reach the corners. Every cell's best value is 0.
  const fitness = (x) => ({
    value: Math.abs(x[4] - 0.3) + Math.abs(x[5] - 0.7),
    features: [x[0] * x[1], x[2] * x[3]],
  });

  it('fills every cell with a good genome', () => {
    const { state } = a.run(a[name](options), {
      fitness,
      seed: 1,
      stop: { evaluations: name === 'noveltySearch' ? 3000 : 20_000 },
    });
    expect(state.coverage).toBe(1);
    expect(state.qdScore).toBeGreaterThan(22.5);
  });

  it('goes on from an earlier archive, keeps data, and survives failures', () => {
    const withData = (x) => ({ fitness: fitness(x), data: x[0] });
    const first = a.run(a[name](options), { fitness: withData, seed: 1, stop: { generations: 1 } });
    expect(first.population.every(({ genome, data }) => data === genome[0])).toBe(true);
    const next = a.run(a[name]({ ...options, initial: first.population }), {
      fitness,
      stop: { generations: 0 },
    });
    expect(next.best.fitness.value).toBeLessThanOrEqual(first.best.fitness.value);
    const failed = a.run(a[name](options), {
      fitness: () => ({ value: NaN, features: [0, 0] }),
      stop: { generations: 2 },
    });
    expect([failed.state.coverage, failed.state.qdScore, failed.failures]).toEqual([
      0,
      0,
      failed.evaluations,
    ]);
  });

  it.each([
    [{ goal: undefined }, 'goal must be a goal such as minimizing'],
    [{ features: [{ min: 1, max: 1 }] }, 'features[0].max must be above min, which is 1, got 1'],
    [
      { features: Array(3).fill({ ...axis, cells: 1000 }) },
      'the number of cells (try voronoiCells) must be at most 1000000',
    ],
    [{ baseline: NaN }, 'baseline must be a finite number'],
  ])('refuses %j', (bad, message) => {
    expect(() => a[name]({ ...options, ...bad })).toThrow(`${name}: ${message}`);
  });

  it('refuses a fitness with other features', () => {
    expect(() => a.run(a[name](options), { fitness: () => ({ value: 1, features: [1] }) })).toThrow(
      'must be a record { value, features } of a number and an array of 2 numbers',
    );
  });
});

it('mapElites keeps one best order for each place of an element', () => {
  const algorithm = a.mapElites({
    representation: a.permutation(6),
    goal: a.minimizing,
    features: [{ min: 0, max: 6, cells: 6 }],
  });
  const fitness = (order) => ({
    value: order.filter((x, i) => x !== i).length,
    features: [order.indexOf(0)],
  });
  const { population } = a.run(algorithm, { fitness, seed: 1, stop: { generations: 30 } });
  expect(population.map(({ fitness }) => fitness.value)).toEqual([0, 2, 2, 2, 2, 2]);
});

it('Voronoi cells are of about equal size', () => {
  const random = a.createRandom(1);
  const { state } = a.run(
    a.mapElites({ representation, goal: a.minimizing, features: ranges, voronoiCells: 20 }),
    { fitness: rough, stop: { generations: 0 } },
  );
  const counts = Array(20).fill(0);
  for (let i = 0; i < 10_000; i++)
    counts[naiveCell(state.layout, [4 * random.float(), 2 * random.float()])]++;
  expect([Math.min(...counts) > 300, Math.max(...counts) < 750]).toEqual([true, true]);
});

describe('plotArchive', () => {
  const member = (value, ...features) => ({ genome: 0, fitness: { value, features } });
  const features = [
    { min: 0, max: 2, cells: 2, name: '<Width>' },
    { min: 0, max: 2, cells: 2 },
    { min: 0, max: 1, cells: 2 },
  ];
  const population = [member(1, 0.5, 0.5, 0), member(9, 1.5, 1.5, 0), member(NaN, 0.5, 1.5, 0)];
  const corners = (svg) =>
    [...svg.matchAll(/<path d="M([\d.]+) ([\d.]+)H[^"]*" fill="rgb/g)]
      .slice(0, 2)
      .map(([, x, y]) => [+x, +y]);

  it('draws a square for each filled cell, from dark to light, and keeps names as text', () => {
    const svg = plotArchive({ population, layout: { features, size: 8 } }, { label: 'a & b' });
    const [dark, light] = corners(svg);
    expect([dark[0] < light[0], dark[1] > light[1]]).toEqual([true, true]);
    expect(svg.match(/z/g).length - svg.match(/size/g).length).toBe(2 + 40);
    expect(svg).toMatch(/&lt;Width&gt;[^]*a &amp; b/);
    const [low, high] = corners(
      plotArchive({ population, layout: { features, size: 8 } }, { axes: [2, 1] }),
    );
    expect(low[0]).toBe(high[0]);
  });

  it('draws Voronoi cells and a single feature, and refuses what it cannot draw', () => {
    for (const options of [
      { features: ranges, voronoiCells: 9 },
      { features: [ranges[0]] },
      { features: [ranges[0]], voronoiCells: 3 },
    ]) {
      const fitness = (x) => ({ value: x[2], features: x.slice(0, options.features.length) });
      const svg = plotArchive(
        a.run(a.mapElites({ representation, goal: a.minimizing, ...options }), {
          fitness,
          stop: { generations: 0 },
        }).state,
      );
      expect(svg).not.toMatch(/NaN|undefined/);
      expect(svg.match(/fill="rgb/g).length).toBeGreaterThan(41);
    }
    expect(() => plotArchive(undefined)).toThrow('plotArchive: the archive must be');
    expect(() =>
      plotArchive({ population, layout: { features, size: 8 } }, { axes: [1, 3] }),
    ).toThrow('axes must be two different positions from 0 to 2');
  });
});
