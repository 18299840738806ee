import * as a from 'allele';
import { describe, expect, it } from 'vitest';

const goal = a.pareto(['minimize', 'maximize']);
const frontOf = (curve) =>
  Array.from({ length: 101 }, (_, i) => ({ genome: i, fitness: [i, -1000 * curve(i / 100)] }));

describe('pickFromFront', () => {
  it.each([
    ['a corner', (x) => (x < 0.1 ? 1 - 7 * x : (1 - x) / 3), 10],
    ['a line, which has its middle', (x) => 1 - x, 50],
    ['a curve that bends the other way', (x) => Math.sqrt(1 - x * x), 71],
  ])('finds the knee of %s', (_, curve, expected) => {
    expect(a.pickFromFront(frontOf(curve), goal).genome).toBe(expected);
  });

  it.each([
    [[1, 0], 0],
    [[3, 1], 25],
    [[1, 1], 50],
    [[0, 2], 100],
  ])('follows the weights %j', (weights, expected) => {
    const members = [
      { genome: -1, fitness: [50, -999] },
      { genome: -2, fitness: [NaN, 0] },
      ...frontOf((x) => 1 - x),
    ];
    expect(a.pickFromFront(members, goal, { weights }).genome).toBe(expected);
  });

  it('refuses bad input by name', () => {
    expect(() => a.pickFromFront([], goal)).toThrow('pickFromFront: the population must be');
    expect(() => a.pickFromFront(frontOf(Math.cos), goal, { weights: [1] })).toThrow(
      'pickFromFront: weights must be an array of 2',
    );
  });
});

describe('a front with an infinite objective', () => {
  const finite = [
    [1, 3],
    [2, 2],
    [3, 0.5],
  ];
  const front = [[0, Infinity], ...finite];

  it('has the hypervolume of the rest', () => {
    expect(
      a.hypervolume(
        [
          [1, 1],
          [0, Infinity],
        ],
        [2, 2],
      ),
    ).toBe(1);
    expect(
      a.hypervolume(
        [
          [1, 1],
          [0, -Infinity],
        ],
        [2, 0],
        { directions: goal.directions },
      ),
    ).toBe(1);
    expect(a.hypervolume([[1, -Infinity]], [2, 2])).toBe(Infinity);
    expect(
      a.hypervolumeContributions(
        [
          [1, 1],
          [0, Infinity],
        ],
        [2, 2],
      ),
    ).toEqual([1, 0]);
  });

  it.each([
    'generationalDistance',
    'invertedGenerationalDistance',
    'invertedGenerationalDistancePlus',
    'additiveEpsilon',
    'frontSpread',
    'compareFronts',
    'frontSpacing',
    'maximumSpread',
    'momentOfInertia',
  ])('has the %s of the rest', (name) =>
    expect(
      a[name](front, [
        [0, 2],
        [2, 0],
      ]),
    ).toEqual(
      a[name](finite, [
        [0, 2],
        [2, 0],
      ]),
    ),
  );

  it('has crowding distances and weights for every point', () => {
    expect(a.crowdingDistances(front)).toHaveLength(4);
    expect(a.frontWeights(front)[0]).toEqual([1, 0]);
  });
});

it.each([2, 5, 9])('hypervolume is estimated closely in %d objectives', (objectives) => {
  const random = a.createRandom(objectives);
  const points = Array.from({ length: 20 }, () =>
    Array.from({ length: objectives }, () => random.float()),
  );
  const reference = Array(objectives).fill(1.1);
  expect(
    a.hypervolume(points, reference, { samples: 20_000 }) / a.hypervolume(points, reference),
  ).toBeCloseTo(1, 1.4);
  expect(a.hypervolume([], reference, { samples: 10 })).toBe(0);
});
