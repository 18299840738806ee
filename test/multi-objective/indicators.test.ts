import {
  additiveEpsilon,
  compareFronts,
  frontSpacing,
  frontSpread,
  generationalDistance,
  hypervolume,
  hypervolumeContributions,
  invertedGenerationalDistance,
  invertedGenerationalDistancePlus,
  maximumSpread,
  momentOfInertia,
} from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fivePoints, pointSets, type Point } from './naive';

/** Counts the unit cells below 4 in every objective that some point dominates. */
function countCells(points: readonly Point[], length: number): number {
  const cells = Array.from({ length: 4 ** length }, (_, cell) => cell);
  const isCovered = (cell: number) =>
    points.some((point) => point.every((x, k) => x <= ((cell >> (2 * k)) & 3)));
  return cells.filter(isCovered).length;
}

describe('hypervolume', () => {
  it('matches the worked examples', () => {
    expect(
      hypervolume(
        [
          [5, 5],
          [4, 6],
          [2, 7],
          [7, 4],
        ],
        [10, 10],
      ),
    ).toBe(38);
    expect(hypervolume([[5, 5]], [10, 0], { directions: ['minimize', 'maximize'] })).toBe(25);
    expect(hypervolume([], [1, 1])).toBe(0);
  });

  it('and its contributions equal a count of cells', () => {
    fc.assert(
      fc.property(pointSets(), (points) => {
        const { length } = points[0];
        const reference = points[0].map(() => 4);
        const whole = countCells(points, length);
        expect(hypervolume(points, reference)).toBe(whole);
        expect(hypervolumeContributions(points, reference)).toEqual(
          points.map((_, i) => whole - countCells(points.toSpliced(i, 1), length)),
        );
      }),
    );
  });

  it('refuses bad points by position', () => {
    expect(() =>
      hypervolume(
        [
          [1, 2],
          [1, NaN],
        ],
        [3, 3],
      ),
    ).toThrow('hypervolume: points[1] must be an array of 2 finite numbers, got [1,NaN]');
    expect(() => hypervolume([[1, 2, 3]], [3, 3])).toThrow('points[0] must be an array of 2');
  });
});

describe('distances to a reference front', () => {
  const exact = [
    [0, 4],
    [1, 2],
    [4, 0],
  ];
  const known = [
    [0, 4],
    [2, 3],
  ];

  it('match a case worked by hand', () => {
    const near = (value: number) => expect.closeTo(value, 4);
    expect(compareFronts(known, exact, { normalize: true })).toEqual({
      count: 2,
      trueCount: 1,
      countRatio: 2 / 3,
      errorRatio: 0.5,
      distance: near(0.17678),
      meanGap: near(0.41831),
      worstGap: near(0.90139),
      gapRatio: near(2.1548),
    });
    expect(generationalDistance(known, exact, { normalize: true, power: 2 })).toEqual(
      near(0.17678),
    );
    expect(invertedGenerationalDistance(known, exact, { normalize: true })).toEqual(near(0.41831));
    expect(
      invertedGenerationalDistancePlus(
        [[0, 4]],
        [
          [0, 4],
          [3, 0],
        ],
      ),
    ).toBe(2);
    expect(
      invertedGenerationalDistancePlus([[0, 4]], [[3, 0]], {
        directions: ['minimize', 'maximize'],
      }),
    ).toBe(0);
  });

  it('are 0 between identical sets', () => {
    fc.assert(
      fc.property(pointSets(), (points) => {
        expect(compareFronts(points, points, { normalize: true })).toMatchObject({
          countRatio: 1,
          errorRatio: 0,
          distance: 0,
          meanGap: 0,
          worstGap: 0,
          gapRatio: 1,
        });
        expect(additiveEpsilon(points, points)).toBe(0);
      }),
    );
  });

  it('give an ε of at most 0 exactly for weak dominance', () => {
    const a = [
      [4, 2],
      [3, 3],
      [2, 4],
    ];
    const b = [
      [10, 1],
      [6, 1],
      [2, 2],
      [1, 6],
      [1, 10],
    ];
    expect([additiveEpsilon(a, b), additiveEpsilon(b, a)]).toEqual([1, 0]);
    fc.assert(
      fc.property(pointSets(), ([target, ...points]) => {
        fc.pre(points.length > 0);
        const isCovered = points.some((point) => point.every((x, k) => x <= target[k]));
        expect(additiveEpsilon(points, [target]) <= 0).toBe(isCovered);
      }),
    );
  });
});

describe('diversity', () => {
  it('matches cases worked by hand', () => {
    const front = fivePoints.slice(0, 3);
    expect(maximumSpread(front)).toBe(5);
    expect(momentOfInertia(front)).toBeCloseTo(38 / 3);
    expect(frontSpacing(front)).toBeCloseTo(Math.sqrt(1 / 3));
    expect(
      frontSpread(
        [
          [0, 2],
          [1, 1],
        ],
        [
          [0, 2],
          [2, 0],
        ],
      ),
    ).toBe(0.5);
    const corners = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ];
    expect(frontSpread(corners, corners)).toBeCloseTo(0);
  });

  it.each([maximumSpread, momentOfInertia, frontSpacing])(
    'is 0 for clones, in any order (%#)',
    (measure) => {
      expect(
        measure([
          [0.1, 0.7],
          [0.1, 0.7],
          [0.1, 0.7],
        ]),
      ).toBe(0);
      fc.assert(
        fc.property(pointSets(), (points) => {
          expect(measure(points.toReversed())).toBeCloseTo(measure(points));
        }),
      );
    },
  );
});
