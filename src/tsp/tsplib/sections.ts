import { show } from '../../core/check';
import { runToEnd } from '../../core/pause';
import { findConflict } from '../fixed-edges';
import type { TspInstance } from '../instance';
import { listOf, piecesOf, wordOf, type Entry, type TsplibDocument } from './document';

/** Rows of a city's number and its coordinates, in any order. */
export function readPoints(
  { fail, numbersOf }: TsplibDocument,
  section: Entry,
  dimension: number,
  axes: number,
): number[][] {
  const points = new Array<number[]>(dimension);
  let count = 0;
  for (const row of section.rows) {
    const numbers = numbersOf(row);
    // A rest element would leave each point with spare room, at twice the memory.
    const [city, point] = [numbers[0], numbers.slice(1)];
    if (point.length !== axes) {
      fail(row, `expected a city's number and ${axes} coordinates, got ${show(row.text)}`);
    }
    if (!Number.isInteger(city) || city < 1 || city > dimension) {
      fail(row, `cities are numbered from 1 to DIMENSION, which is ${dimension}, got ${city}`);
    }
    if (points[city - 1]) fail(row, `city ${city} is listed twice`);
    points[city - 1] = point;
    count++;
  }
  if (count < dimension) {
    const counts = `${count} cities, but DIMENSION is ${dimension}`;
    fail(section.last, `${section.key} ends after ${counts}`);
  }
  return points;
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
  const section = document.need('EDGE_WEIGHT_SECTION');
  checkWeights(document, section, count, `${format} with DIMENSION ${dimension}`);
  const weights = weightsOf(section);

  const matrix = spans.map(() => new Array<number>(dimension).fill(0));
  const mirrored = format !== 'FULL_MATRIX';
  let [row, next]: [number[], number] = [[], 0];
  spans.forEach(([from, to], i) => {
    for (let j = from; j < to; j++, next++) {
      if (next === row.length) [row, next] = [weights.next().value as number[], 0];
      if (i === j) continue;
      matrix[i][j] = row[next];
      if (mirrored) matrix[j][i] = row[next];
    }
  });
  return matrix;
}

/** Checks and counts the numbers without keeping them. */
function checkWeights(
  { fail, numbersOf }: TsplibDocument,
  section: Entry,
  count: number,
  layout: string,
): void {
  let found = 0;
  for (const piece of piecesOf(section)) {
    found += numbersOf(piece).length;
    if (found > count) fail(piece, `more than the ${count} numbers that ${layout} needs`);
  }
  if (found < count)
    fail(section.last, `${section.key} ends after ${found} numbers, but ${layout} needs ${count}`);
}

/** The numbers of a section that has been checked, some at a time. */
function* weightsOf(section: Entry): Generator<number[]> {
  for (const { text } of piecesOf(section)) yield text.split(/\s+/).map(Number);
}

/** Pairs of cities, which may wrap anywhere, and then -1. */
export function readFixedEdges(
  document: TsplibDocument,
  dimension: number,
  symmetric: boolean,
): Pick<TspInstance, 'fixedEdges'> {
  const { entries, fail } = document;
  const section = entries.get('FIXED_EDGES_SECTION');
  if (!section) return {};
  const { values: ends, lineOf } = listOf(document, section, 2 * dimension);
  if (ends.at(-1) === -1) ends.pop();
  ends.forEach((city, i) => {
    if (Number.isInteger(city) && city >= 1 && city <= dimension) return;
    fail(lineOf(i), `cities are numbered from 1 to DIMENSION, which is ${dimension}, got ${city}`);
  });
  if (ends.length % 2) fail(lineOf(ends.length - 1), 'a fixed edge lacks its second city');
  const fixedEdges = ends.flatMap((city, i) => (i % 2 ? [[ends[i - 1] - 1, city - 1]] : []));
  const conflict = runToEnd(findConflict(fixedEdges, dimension, symmetric));
  if (conflict) fail(lineOf(2 * conflict.index), `this fixed edge ${conflict.problem}`);
  return fixedEdges.length ? { fixedEdges } : {};
}
