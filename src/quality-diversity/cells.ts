import { checkInteger, checkNumber, checkOptions, refuse } from '../core/check';
import { checkLimit, MOST_MEMBERS } from '../core/limits';
import { clamp } from '../genome/genes';
import type { Vector } from '../util/vectors';
import { nearestCentre, voronoiCentres } from './voronoi';

/**
 * One feature by which solutions are told apart. A value outside its range counts as the nearer end.
 *
 * @category Quality and diversity
 */
export interface FeatureRange {
  readonly min: number;
  readonly max: number;
  /** The equal parts into which a grid cuts the range. Default: 20, or fewer with more than two features. */
  readonly cells?: number;
  /** For plots. */
  readonly name?: string;
}

/**
 * How an archive parts the space of features into cells.
 *
 * @category Quality and diversity
 */
export interface CellLayout {
  /** On a grid, each has its `cells`. */
  readonly features: readonly FeatureRange[];
  /** The number of cells. */
  readonly size: number;
  /** The centres of Voronoi cells, with each feature's range scaled to run from 0 to 1. */
  readonly centres?: readonly (readonly number[])[];
}

const MOST_VORONOI_CELLS = 50_000;

function checkRange(caller: string, name: string, range: FeatureRange, isGrid: boolean): void {
  checkOptions(`${caller}: ${name}`, range, ['min', 'max', 'cells', 'name']);
  const { min, max, cells } = range;
  checkNumber(caller, `${name}.min`, min, -1e300, 1e300);
  checkNumber(caller, `${name}.max`, max, -1e300, 1e300);
  if (max <= min) refuse(caller, `${name}.max`, `above min, which is ${min}`, max);
  if (typeof (range.name ?? '') !== 'string')
    refuse(caller, `${name}.name`, 'a string', range.name);
  if (cells === undefined) return;
  if (!isGrid) refuse(caller, `${name}.cells`, 'left out with voronoiCells', cells);
  checkInteger(caller, `${name}.cells`, cells, 1);
}

export function cellLayout(
  caller: string,
  ranges: readonly FeatureRange[],
  voronoiCells?: number,
): CellLayout {
  if (!Array.isArray(ranges) || !ranges.length)
    refuse(caller, 'features', 'an array of at least one { min, max }', ranges);
  Array.from(ranges).forEach((range, k) =>
    checkRange(caller, `features[${k}]`, range, voronoiCells === undefined),
  );
  if (voronoiCells !== undefined) {
    checkInteger(caller, 'voronoiCells', voronoiCells, 1, MOST_VORONOI_CELLS);
    const features = ranges.map((range) => ({ ...range }));
    return { features, size: voronoiCells, centres: voronoiCentres(voronoiCells, ranges.length) };
  }
  const usual = clamp(Math.floor(1000 ** (1 / ranges.length) + 1e-9), 2, 20);
  const features = ranges.map((range) => ({ ...range, cells: range.cells ?? usual }));
  const size = features.reduce((product, { cells }) => product * cells, 1);
  checkLimit(caller, 'the number of cells (try voronoiCells)', size, MOST_MEMBERS);
  return { features, size };
}

/** Where a value lies in its range, from 0 to 1. */
export const shareIn = ({ min, max }: FeatureRange, value: number): number =>
  clamp((value - min) / (max - min), 0, 1);

/** The cell, from 0, of a value on one axis of a grid. A border belongs to the cell above it. */
export function stepIn({ min, max, cells = 1 }: FeatureRange, value: number): number {
  // Multiplying first keeps whole numbers exact.
  return clamp(Math.floor(((value - min) * cells) / (max - min)), 0, cells - 1);
}

export function cellOf({ features, centres }: CellLayout, point: Vector): number {
  if (centres)
    return nearestCentre(
      centres,
      features.map((range, k) => shareIn(range, point[k])),
    );
  return features.reduce(
    (cell, range, k) => cell * (range.cells ?? 1) + stepIn(range, point[k]),
    0,
  );
}
