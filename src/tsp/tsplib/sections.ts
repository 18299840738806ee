import { show } from '../../core/check';
import { findConflict } from '../fixed-edges';
import type { TspInstance } from '../instance';
import { endOf, wordOf, type Entry, type TsplibDocument } from './document';

/** Rows of a city's number and its coordinates, in any order. */
export function readPoints(
  { fail, numbersOf }: TsplibDocument,
  section: Entry,
  dimension: number,
  axes: number,
): number[][] {
  const cities = new Map<number, number[]>();
  for (const row of section.rows) {
    const [city, ...point] = numbersOf(row);
    if (point.length !== axes) {
      fail(row, `expected a city's number and ${axes} coordinates, got ${show(row.text)}`);
    }
    if (!Number.isInteger(city) || city < 1 || city > dimension) {
      fail(row, `cities are numbered from 1 to DIMENSION, which is ${dimension}, got ${city}`);
    }
    if (cities.has(city)) fail(row, `city ${city} is listed twice`);
    cities.set(city, point);
  }
  if (cities.size < dimension) {
    const counts = `${cities.size} cities, but DIMENSION is ${dimension}`;
    fail(endOf(section), `${section.key} ends after ${counts}`);
  }
  return Array.from({ length: dimension }, (_, index) => cities.get(index + 1) as number[]);
}

/** The columns, from the first to before the second, that a layout lists for each row. */
type Columns = (row: number, dimension: number) => readonly [number, number];

/** In a symmetric matrix, one triangle by columns is the other triangle by rows. */
function columnsOf(format: string): Columns | undefined {
  switch (format) {
    case 'FULL_MATRIX':
      return (_row, dimension) => [0, dimension];
    case 'UPPER_ROW':
    case 'LOWER_COL':
      return (row, dimension) => [row + 1, dimension];
    case 'UPPER_DIAG_ROW':
    case 'LOWER_DIAG_COL':
      return (row, dimension) => [row, dimension];
    case 'LOWER_ROW':
    case 'UPPER_COL':
      return (row) => [0, row];
    case 'LOWER_DIAG_ROW':
    case 'UPPER_DIAG_COL':
      return (row) => [0, row + 1];
    default:
      return undefined;
  }
}

/** The full matrix, with a zero diagonal. It is made only once all its numbers are there. */
export function readMatrix(document: TsplibDocument, dimension: number): number[][] {
  const entry = document.need('EDGE_WEIGHT_FORMAT');
  const format = wordOf(entry);
  const rule = 'FULL_MATRIX or a triangle such as UPPER_ROW or LOWER_DIAG_COL';
  const columns =
    columnsOf(format) ??
    document.fail(entry, `EDGE_WEIGHT_FORMAT must be ${rule}, got ${show(entry.text)}`);
  const spans = Array.from({ length: dimension }, (_, row) => columns(row, dimension));
  const count = spans.reduce((sum, [from, to]) => sum + to - from, 0);
  const weights = readWeights(document, count, `${format} with DIMENSION ${dimension}`);

  const matrix = spans.map(() => new Array<number>(dimension).fill(0));
  const mirrored = format !== 'FULL_MATRIX';
  let next = 0;
  spans.forEach(([from, to], i) => {
    for (let j = from; j < to; j++, next++) {
      if (i === j) continue;
      matrix[i][j] = weights[next];
      if (mirrored) matrix[j][i] = weights[next];
    }
  });
  return matrix;
}

function readWeights(document: TsplibDocument, count: number, layout: string): number[] {
  const { need, fail, numbersOf } = document;
  const section = need('EDGE_WEIGHT_SECTION');
  const weights: number[] = [];
  for (const row of section.rows) {
    for (const weight of numbersOf(row)) weights.push(weight);
    if (weights.length > count) fail(row, `more than the ${count} numbers that ${layout} needs`);
  }
  if (weights.length < count) {
    const counts = `${weights.length} numbers, but ${layout} needs ${count}`;
    fail(endOf(section), `${section.key} ends after ${counts}`);
  }
  return weights;
}

/** Pairs of cities, which may wrap anywhere, and then -1. */
export function readFixedEdges(
  { entries, fail, numbersOf }: TsplibDocument,
  dimension: number,
  symmetric: boolean,
): Pick<TspInstance, 'fixedEdges'> {
  const rows = entries.get('FIXED_EDGES_SECTION')?.rows ?? [];
  const ends = rows.flatMap((row) => numbersOf(row).map((city) => ({ city, row })));
  if (ends.at(-1)?.city === -1) ends.pop();
  for (const { city, row } of ends) {
    if (Number.isInteger(city) && city >= 1 && city <= dimension) continue;
    fail(row, `cities are numbered from 1 to DIMENSION, which is ${dimension}, got ${city}`);
  }
  if (ends.length % 2) fail(ends[ends.length - 1].row, 'a fixed edge lacks its second city');
  const fixedEdges = ends.flatMap(({ city }, i) =>
    i % 2 ? [[ends[i - 1].city - 1, city - 1]] : [],
  );
  const conflict = findConflict(fixedEdges, dimension, symmetric);
  if (conflict) fail(ends[2 * conflict.index].row, `this fixed edge ${conflict.problem}`);
  return fixedEdges.length ? { fixedEdges } : {};
}
