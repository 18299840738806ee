import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createRandom,
  edgeAssemblyCrossover,
  evolve,
  parseCheckpoint,
  permutation,
  record,
  stringifyCheckpoint,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import {
  edgeAssembly,
  linKernighanMutation,
  parseTsplib,
  solveTsp,
  solveTspAsync,
} from 'allele/tsp';
import { tourLength, tspDistance, tspInstance, twoOptMutation } from 'allele/tsp';
import { inOrder, optimalLength, randomMatrix, randomPoints } from '../support/tours';

function oneWayMatrix(count: number, seed: number, forbidden = 0) {
  const random = createRandom(seed);
  return inOrder(count).map(() =>
    inOrder(count).map(() => (random.chance(forbidden) ? Infinity : random.between(-9, 99))),
  );
}

function* orders(items: number[]) {
  if (!items.length) yield [];
  for (const item of items)
    for (const rest of orders(items.filter((other) => other !== item))) yield [item, ...rest];
}

/** The length of an order under all the rules, or Infinity if it breaks one. */
function judge({ symmetric, fixedEdges }, distance, path, order) {
  const edges = order
    .map((city, i) => [city, order[(i + 1) % order.length]])
    .slice(0, path ? -1 : undefined);
  const has = (a, b) => edges.some(([from, to]) => from === a && to === b);
  if ((path?.from ?? order[0]) !== order[0] || (path?.to ?? order.at(-1)) !== order.at(-1))
    return Infinity;
  if (!fixedEdges.every(([a, b]) => has(a, b) || (symmetric && has(b, a)))) return Infinity;
  return edges.reduce((sum, [from, to]) => sum + distance(from, to), 0);
}

/** Small problems of every kind. The ends and the fixed edges come from one order, so they agree. */
const problems = fc
  .tuple(
    fc.integer({ min: 1, max: 7 }),
    fc.nat(),
    fc.nat(4),
    fc.nat(4),
    fc.constantFrom(0, 0, 0.3, 1),
  )
  .map(([count, seed, kind, ends, fixing]) => {
    const random = createRandom(seed);
    const sparse = randomMatrix(count, seed).map((row) =>
      row.map((length) => (length > 70 ? Infinity : length)),
    );
    const plain = tspInstance(
      [
        { points: randomPoints(count, seed) },
        { matrix: randomMatrix(count, seed) },
        { matrix: sparse },
        { matrix: oneWayMatrix(count, seed) },
        { matrix: oneWayMatrix(count, seed, 0.3) },
      ][kind],
    );
    const order = random.shuffle(inOrder(count));
    const [from, to] = [order[0], order.at(-1)];
    const path = [undefined, {}, { from }, { to }, { from, to }][ends];
    const edges = order
      .map((city, i) => [city, order[(i + 1) % count]])
      .slice(0, path || count < 3 ? -1 : undefined);
    const fixedEdges = edges.filter(
      ([a, b]) => random.chance(fixing) && tspDistance(plain)(a, b) < Infinity,
    );
    return { instance: { ...plain, fixedEdges }, path, seed };
  });

describe('real routes', () => {
  it.each([
    { populationSize: 30 },
    { populationSize: 1 },
    { populationSize: 30, start: 'random' as const },
  ])('equal brute force, with any ends, directions, fixed and forbidden edges: %j', (options) =>
    fc.assert(
      fc.property(problems, ({ instance, path, seed }) => {
        const distance = tspDistance(instance);
        const lengths = [...orders(inOrder(instance.dimension))].map((order) =>
          judge(instance, distance, path, order),
        );
        const solve = () => solveTsp(instance, { ...options, path, seed });
        if (Math.min(...lengths) === Infinity)
          return void expect(solve).toThrow(/solveTsp: found no tour.*there may be none/);
        const { tour, length } = solve();
        expect(length).toBe(tourLength(instance, tour, { open: !!path }));
        expect(judge(instance, distance, path, tour)).toBeCloseTo(Math.min(...lengths), 9);
      }),
      { numRuns: 120 },
    ),
  );

  it('keep their rules with no time at all, and through Lin-Kernighan search', () =>
    fc.assert(
      fc.property(problems, ({ instance, path, seed }) => {
        const random = createRandom(seed);
        const improved = linKernighanMutation(instance, { path, kicks: 3 })(
          random.shuffle(inOrder(instance.dimension)),
          { random },
        );
        expect(judge(instance, () => 0, path, improved)).toBe(0);
        if (instance.matrix?.some((row) => Array.from(row).includes(Infinity))) return;
        expect(judge(instance, () => 0, path, solveTsp(instance, { path, seconds: 0 }).tour)).toBe(
          0,
        );
      }),
    ));

  it('are exact on 13 one-way cities', () => {
    for (const seed of inOrder(4)) {
      const matrix = oneWayMatrix(13, seed);
      expect(solveTsp(matrix, { seed }).length).toBe(optimalLength(13, (i, j) => matrix[i][j]));
    }
  });

  it('find the hidden tour of a sparse graph, and the straight path through a line', () => {
    const random = createRandom(1);
    const order = random.shuffle(inOrder(120));
    const matrix = oneWayMatrix(120, 1, 0.98);
    order.forEach((city, i) => (matrix[city][order[(i + 1) % 120]] = 50));
    expect(solveTsp(matrix, { seed: 1, populationSize: 20 }).length).toBeLessThanOrEqual(6000);
    expect(
      solveTsp(
        order.map((x) => [x, 0]),
        { seed: 1, populationSize: 5, path: {} },
      ).length,
    ).toBe(119);
  });

  const points = randomPoints(200);
  it.each([
    [points, { path: { from: 7 } }],
    [oneWayMatrix(60, 1), { path: {} }],
    [
      {
        points,
        fixedEdges: [
          [0, 1],
          [1, 2],
        ],
      },
      { populationSize: 1 },
    ],
  ])('resume to the unbroken result, asynchronously too: %#', async (input, options) => {
    const settings = { seed: 3, populationSize: 8, generations: 6, ...options };
    const text = stringifyCheckpoint(solveTsp(input, { ...settings, generations: 2 }).checkpoint);
    const resumed = await solveTspAsync(input, { ...settings, resume: parseCheckpoint(text) });
    expect(resumed.tour).toEqual(solveTsp(input, settings).tour);
  });

  it('refuse the checkpoint of other rules', () => {
    const resume = solveTsp(points, {
      populationSize: 2,
      generations: 1,
      path: { from: 7 },
    }).checkpoint;
    expect(() => solveTsp(points, { resume })).toThrow(/a path adds one/);
    expect(() => solveTsp(points, { resume, path: { from: 7, to: 7 + 1 } })).toThrow(
      /the last city 8/,
    );
  });

  it('end no longer than the tour to start from', () => {
    const { tour, length } = solveTsp(points, { seed: 1, populationSize: 20 });
    for (const limit of [{ seconds: 0 }, { populationSize: 3, generations: 0 }]) {
      expect(solveTsp(points, { start: tour, ...limit }).length).toBeLessThanOrEqual(
        length + 1e-12,
      );
    }
  });

  const four = randomPoints(4);
  it.each([
    [four, { path: { from: 4 } }, /solveTsp: path.from must be a whole number from 0 to 3, got 4/],
    [four, { path: { from: 1, to: 1 } }, /path.to must be another city/],
    [four, { path: { start: 1 } }, /solveTsp: path: each option.*"start"/],
    [
      four,
      { path: { from: 1 }, start: [0, 1, 2, 3] },
      /start must be a tour with the first city 1/,
    ],
    [four, { start: [0, 1, 1, 3] }, /start\[2\] must be a city not yet visited/],
    [{ points: four, fixedEdges: [[0, 2]] }, { start: [0, 1, 2, 3] }, /the fixed edge \[0,2\]/],
    [
      {
        points: four,
        fixedEdges: [
          [0, 1],
          [1, 2],
        ],
      },
      { path: { from: 1 } },
      /path must be one that the fixed edges allow/,
    ],
    [
      {
        points: four,
        fixedEdges: [
          [0, 1],
          [0, 2],
          [0, 3],
        ],
      },
      {},
      /fixedEdges\[2\], \[0,3\], is one too many at its first city/,
    ],
    [
      {
        points: four,
        fixedEdges: [
          [0, 1],
          [1, 2],
          [2, 0],
        ],
      },
      {},
      /closes a loop/,
    ],
    [{ points: four, fixedEdges: [[0, 4]] }, {}, /fixedEdges\[0\] must be two cities from 0 to 3/],
    [
      {
        matrix: oneWayMatrix(4, 1),
        fixedEdges: [
          [0, 1],
          [2, 1],
        ],
      },
      {},
      /too many at its second city/,
    ],
  ])('refuse rules that cannot hold: %#', (input, options, message) => {
    expect(() => solveTsp(input, options as object)).toThrow(message);
  });

  it('are refused by the parts that could break them', () => {
    expect(() => twoOptMutation({ points: four, fixedEdges: [[0, 1]] })).toThrow(
      /twoOptMutation: fixedEdges/,
    );
    expect(() => edgeAssembly(oneWayMatrix(4, 1))).toThrow(
      /edgeAssembly: the instance must be symmetric/,
    );
    expect(() =>
      edgeAssembly([
        [0, Infinity],
        [Infinity, 0],
      ]),
    ).toThrow(/free of forbidden edges/);
  });

  it('are read from FIXED_EDGES_SECTION', () => {
    const file = (edges) =>
      `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nFIXED_EDGES_SECTION\n${edges}\n-1\nNODE_COORD_SECTION\n1 0 0\n2 4 0\n3 4 3\n4 0 3`;
    expect(solveTsp(parseTsplib(file('1 3'))).length).toBe(16);
    expect(() => parseTsplib(file('1 3\n2 5'))).toThrow(/line 5: cities are numbered.*got 5/);
    expect(() => parseTsplib(file('1 3\n2'))).toThrow(/line 5: a fixed edge lacks/);
    expect(() => parseTsplib(file('1 2\n1 3\n1 4'))).toThrow(
      /line 6: this fixed edge is one too many/,
    );
  });
});

describe('linKernighanMutation', () => {
  it.each([[randomPoints(40)], [oneWayMatrix(40, 1)]])(
    'obeys the laws and never lengthens a tour: %#',
    (input) =>
      checkMutation(linKernighanMutation(input, { kicks: 2 }), {
        representation: permutation(40),
        invariant: (child, [parent]) =>
          tourLength(input, child) <= tourLength(input, parent) + 1e-9,
      }),
  );

  it('beats Or-opt, and does better still with kicks', () => {
    const points = randomPoints(1000);
    const context = { random: createRandom(1) };
    const [plain, kicked] = [0, 1000].map((kicks) =>
      tourLength(points, linKernighanMutation(points, { kicks })(inOrder(1000), context)),
    );
    expect(plain).toBeLessThan(
      0.98 * tourLength(points, twoOptMutation(points, { orOpt: true })(inOrder(1000))),
    );
    expect(kicked).toBeLessThan(plain);
  });

  it('puts tight, distant clusters in order', () => {
    const centres = randomPoints(60);
    const points = randomPoints(3000).map((offset, i) =>
      centres[i % 60].map((x, axis) => x + 1e-6 * offset[axis]),
    );
    const { length } = solveTsp(points, { seed: 1, populationSize: 1, generations: 0 });
    expect(length).toBeLessThan(1.01 * solveTsp(centres, { seed: 1 }).length);
  });

  it('works inside a nested genome', () => {
    const points = randomPoints(12);
    const representation = record({
      route: { ...permutation(12), mutation: linKernighanMutation(points) },
    });
    const { best } = evolve({
      representation,
      minimize: ({ route }) => tourLength(points, route),
      stop: { generations: 3 },
      seed: 1,
    });
    expect(best.fitness).toBeCloseTo(optimalLength(12, tspDistance(points)), 9);
  });
});

describe('edgeAssemblyCrossover with directed', () => {
  const matrix = oneWayMatrix(12, 5);
  const distance = (a, b) => matrix[a][b];
  const crossover = edgeAssemblyCrossover({ distance, directed: true });

  it('obeys the laws', () => checkCrossover(crossover, { representation: permutation(12) }));

  it('keeps the direction of a shared tour, and crosses other elements as it does their numbers', () => {
    const [a, b] = [1, 2].map((seed) => createRandom(seed).shuffle(inOrder(12)));
    expect(crossover(a, a, { random: createRandom(1) })).toEqual([a, a]);
    const named = edgeAssemblyCrossover({
      distance: (x: string, y: string) => distance(+x, +y),
      directed: true,
    });
    for (const other of [a, b])
      named(other.map(String), b.map(String), { random: createRandom(1) });
    const lengths = (children) => children.map((child) => tourLength(matrix, child.map(Number)));
    const best = (cross, x, y) =>
      Math.min(
        ...inOrder(30).flatMap((seed) => lengths(cross(x, y, { random: createRandom(seed) }))),
      );
    expect(best(named, a.map(String), b.map(String))).toBe(best(crossover, a, b));
  });

  it('finds the optimum in a genetic algorithm', () => {
    const { best } = evolve({
      representation: permutation(12),
      minimize: (tour) => tourLength(matrix, tour),
      crossover,
      stop: { generations: 10 },
      seed: 1,
    });
    expect(best.fitness).toBe(optimalLength(12, distance));
  });
});
