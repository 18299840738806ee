import { describe, expect, it } from 'vitest';
import { tourLength, tspDistance, tspInstance, type TspInput, type TspMetric } from 'allele/tsp';

const rows = (text: string) => text.split(';').map((row) => row.trim().split(' ').map(Number));

describe('tspInstance', () => {
  it.each([
    ['0', 'EXPLICIT'],
    ['4 5', 'EUCLIDEAN'],
    ['0 5; 5 0', 'EXPLICIT'],
    ['0 0; 3 0', 'EUCLIDEAN'],
    ['0 0; 3 4', 'EUCLIDEAN'],
    ['0 1 2; 3 0 4; 5 6 0', 'EXPLICIT'],
    ['0 0 0; 1 0 0; 0 1 0', 'EUCLIDEAN'],
    ['1 0 0; 0 1 0; 0 0 1', 'EUCLIDEAN'],
    ['5 1; 1 5', 'EUCLIDEAN'],
    ['9999 4 5; 4 9999 6; 5 6 9999', 'EXPLICIT'],
    ['-1 4 5; 3 -1 6; 5 6 -1', 'EXPLICIT'],
    ['Infinity 4; 4 Infinity', 'EXPLICIT'],
    ['9 1 1 1; 1 9 1 1; 1 1 9 1; 1 1 1 9', 'EXPLICIT'],
  ])('reads %s as %s', (text, metric) => {
    expect(tspInstance(rows(text)).metric).toBe(metric);
  });

  it('lets the explicit forms settle the doubt, and keeps an instance as it is', () => {
    expect(tourLength({ points: rows('0 3; 3 0') }, [0, 1])).toBeCloseTo(2 * Math.sqrt(18));
    const instance = tspInstance({ matrix: rows('7 0; 3 7') });
    expect(instance).toMatchObject({ dimension: 2, symmetric: false });
    expect(tspInstance(structuredClone(instance))).toEqual(instance);
  });

  it('takes halves that differ by rounding as symmetric, but not whole numbers', () => {
    const isSymmetric = (a, b) =>
      tspInstance({
        matrix: [
          [0, a],
          [b, 0],
        ],
      }).symmetric;
    expect([
      isSymmetric(0.1 + 0.2, 0.3),
      isSymmetric(0.3001, 0.3),
      isSymmetric(1e14, 1e14 + 1),
    ]).toEqual([true, false, false]);
  });

  it('measures places in kilometres, across the date line too', () => {
    const instance = tspInstance([
      { latitude: 0, longitude: 179.5 },
      { lat: 0, lng: -179.5 },
      { lat: 90, lon: 0 },
    ]);
    const distance = tspDistance(structuredClone(instance));
    expect(distance(0, 1)).toBeCloseTo(111.195, 3);
    expect(distance(2, 1)).toBeCloseTo(10007.557, 3);
  });

  it.each([
    [[], /at least one city/],
    ['NAME: a', /see parseTsplib/],
    [rows('0 0; 1 NaN; 2 2'), /points\[1\] must be 2 coordinates/],
    [rows('0 0; 1 1 1; 2 2'), /points\[1\]/],
    [rows('0 0; 1e200 1; 2 2'), /points\[1\]/],
    [[{ lat: 91, lon: 2 }], /places\[0\] must be \{ latitude, longitude \}/],
    [
      [
        { lat: 1, lon: 2 },
        { lat: '1', lon: 2 },
      ],
      /places\[1\]/,
    ],
    [rows('99 4 5; 4 999 6; 5 6 0'), /give \{ points \} or \{ matrix \}/],
    [{ matrix: rows('0 1; 1') }, /matrix\[1\] must be 2 distances/],
    [{ matrix: rows('0 -Infinity; 1 0') }, /matrix\[0\]\[1\]/],
    [{ points: rows('0 1'), metric: 'EUC_3D' }, /3 coordinates under EUC_3D/],
    [{ points: rows('0 1'), metrc: 'GEO' }, /"metrc"/],
    [{ points: rows('0 1'), dimension: 2 }, /dimension must be 1/],
  ])('refuses %j', (input, message) => {
    expect(() => tspInstance(input as TspInput)).toThrow(message);
  });
});

it.each<[TspMetric, string, number]>([
  ['EUCLIDEAN', '0 0 0; 0.5 1 1', 1.5],
  ['EUC_2D', '0 0; 1.5 2', 3],
  ['EUC_3D', '0 0 0; 2 3 6', 7],
  ['CEIL_2D', '0 0; 1 1', 2],
  ['ATT', '0 0; 10 0', 4],
  ['MAN_2D', '0 0; 1.3 -2.3', 4],
  ['MAN_3D', '0 0 0; 1 -2 3', 6],
  ['MAX_2D', '0 0; 1 -2.6', 3],
  ['MAX_3D', '0 0 0; 1 2 -5', 5],
  ['GEO', '0 0; 0 -0.30', 56],
])('measures %s', (metric, text, expected) => {
  const distance = tspDistance({ points: rows(text), metric });
  expect([distance(0, 1), distance(1, 0), distance(1, 1)]).toEqual([expected, expected, 0]);
});

describe('tourLength', () => {
  const triangle = rows('0 0; 3 4; 3 0').map(([x, y]) => ({ x, y }));

  it('closes the tour and follows its direction', () => {
    expect(tourLength(triangle, Int32Array.of(2, 0, 1))).toBe(12);
    expect(tourLength(rows('0 1 2; 3 0 4; 5 6 0'), [0, 1, 2])).toBe(10);
    expect(tourLength({ matrix: [[9]] }, [0])).toBe(0);
  });

  it.each([
    [[0, 1], /length of tour must be 3/],
    [[1, 2, 3], /tour\[2\] must be a whole number from 0 to 2, got 3/],
    [[0, 1, 1], /not yet visited, got 1/],
    [[0, 0.5, 1], /got 0.5/],
  ])('refuses %j', (tour, message) => {
    expect(() => tourLength(triangle, tour)).toThrow(message);
  });
});
