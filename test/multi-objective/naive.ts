import { pareto, type Direction } from 'allele';
import fc from 'fast-check';

export type Point = readonly number[];

export const minimizeAll = (count: number) => pareto(new Array<Direction>(count).fill('minimize'));

export const dominates = (a: Point, b: Point) =>
  a.every((x, k) => x <= b[k]) && a.some((x, k) => x < b[k]);

/** Positions, front by front, by repeated filtering. */
export function naiveFronts(count: number, beats: (i: number, j: number) => boolean): number[][] {
  const fronts: number[][] = [];
  let rest = Array.from({ length: count }, (_, i) => i);
  while (rest.length) {
    const all = rest;
    const front = all.filter((j) => !all.some((i) => beats(i, j)));
    fronts.push(front);
    rest = all.filter((i) => !front.includes(i));
  }
  return fronts;
}

/** The positions of the first of each non-dominated point. */
export const naiveFilter = (points: readonly Point[]) =>
  (naiveFronts(points.length, (i, j) => dominates(points[i], points[j]))[0] ?? []).filter(
    (i) => points.findIndex((point) => `${point}` === `${points[i]}`) === i,
  );

/** Points of 2 to 4 objectives on a small grid, so that ties and duplicates abound. */
export const pointSets = (value = fc.integer({ min: 0, max: 4 })) =>
  fc.integer({ min: 2, max: 4 }).chain((length) =>
    fc.array(fc.array(value, { minLength: length, maxLength: length }), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    }),
  );

export const genomesOf = (members: readonly { genome: number }[]) =>
  members.map(({ genome }) => genome).sort((a, b) => a - b);

export const fivePoints: Point[] = [
  [1, 5],
  [2, 3],
  [4, 1],
  [3, 4],
  [5, 5],
];
