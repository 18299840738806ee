import { tspInstance } from 'allele/tsp';
import { isNumeric, type CsvRow } from '../shared/csv';
import { quote } from '../shared/input-error';
import type { Note, Problem } from './reading';

/** How people write that there is no way from one city to another. */
const FORBIDDEN = /^(\+?inf(inity)?|∞|[-–—x]|n\/?a|none|null)$/i;

const isEntry = (cell: string): boolean => isNumeric(cell) || FORBIDDEN.test(cell);

/** Where the entries lie: under a row of names or not, and after `indent` columns. */
interface Frame {
  readonly rows: readonly CsvRow[];
  readonly indent: number;
  readonly names?: readonly string[];
}

function lengthAt(row: CsvRow, column: number): number {
  return FORBIDDEN.test(row.cells[column] ?? '') ? Infinity : row.number(column);
}

/** The rows in the order of the columns' names, if the two have the same names. */
function rowsUnder(names: readonly string[], body: readonly CsvRow[]): CsvRow[] | undefined {
  const byName = new Map(body.map((row) => [row.cells[0].toLowerCase(), row]));
  const rows = names.flatMap((name) => byName.get(name.toLowerCase()) ?? []);
  if (new Set(rows).size === body.length) return rows;
  const stray = body.find((row) => !rows.includes(row)) as CsvRow;
  // Fewer columns could be a table of points.
  const isMatrix = names.length > 4 && 2 * rows.length > body.length && !names.some(isEntry);
  return isMatrix
    ? stray.fail(`the row ${quote(stray.cells[0])} has no column of its own`)
    : undefined;
}

/** The ways in which a table could hold a matrix, those with names first. */
function framesOf(table: readonly CsvRow[]): Frame[] {
  const [{ cells: header }, ...body] = table;
  const frames: Frame[] = [];
  const surplus = body.length > 1 ? header.length - body.length : -1;
  // A symmetric matrix's first row and column are alike too, so the corner must not be a number.
  if (surplus === 0 || (surplus === 1 && !isEntry(header[0]))) {
    const names = header.slice(surplus);
    const rows = rowsUnder(names, body);
    if (rows) frames.push({ rows, indent: 1, names });
    if (!surplus && !names.some(isEntry)) frames.push({ rows: body, indent: 0, names });
  }
  const labels = table.map(({ cells }) => cells[0]);
  if (!labels.some(isEntry)) frames.push({ rows: table, indent: 1, names: labels });
  return [...frames, { rows: table, indent: 0 }];
}

/** The columns that row i fills, from the first to before the second, and how far they are moved left. */
type Layout = (i: number, size: number) => readonly [number, number, number];

/** The square; the lower triangle; the upper one in its place, and at the left margin. */
const layouts: Layout[] = [
  (_, size) => [0, size, 0],
  (i) => [0, i + 1, 0],
  (i, size) => [i, size, 0],
  (i, size) => [i, size, i],
];

/** True if a row has no cell outside its columns, and ends with them. Only the diagonal may be missing. */
function fits(cells: readonly string[], i: number, [from, to, shift]: ReturnType<Layout>): boolean {
  const end = cells.length ? cells.length + shift : from;
  return (end === to || (end === i && to === i + 1)) && !cells.slice(0, from - shift).some(Boolean);
}

function readFrame({
  rows,
  indent,
}: Frame): { matrix: number[][]; isTriangle: boolean } | undefined {
  const layout = layouts.find((span) =>
    rows.every(({ cells }, i) => fits(cells.slice(indent), i, span(i, rows.length))),
  );
  if (!layout) return undefined;
  const matrix = rows.map(() => rows.map(() => 0));
  const isTriangle = layout !== layouts[0];
  rows.forEach((row, i) => {
    const [from, to, shift] = layout(i, rows.length);
    for (let j = from; j < to; j++) {
      if (j !== i) matrix[i][j] = lengthAt(row, indent + j - shift);
      if (isTriangle) matrix[j][i] = matrix[i][j];
    }
  });
  return { matrix, isTriangle };
}

/** With up to four rows, a square of numbers is points unless its diagonal is zero or a filler. */
function hasDiagonal({ rows, indent }: Frame): boolean {
  const diagonal = rows.map(({ cells }, i) => cells[indent + i] ?? '');
  const rest = rows.flatMap(({ cells }, i) => cells.slice(indent).filter((_, j) => j !== i));
  const isLevel = diagonal.every(
    (cell) => cell === diagonal[0] || Number(cell) === Number(diagonal[0]),
  );
  const isFiller =
    !(Number(diagonal[0]) > 0) || rest.every((cell) => !(Number(cell) >= Number(diagonal[0])));
  return isLevel && isFiller && rest.every((cell) => cell === '' || Number(cell) !== 0);
}

/** True if a frame is as wide as it is high, and is not just a few points. */
function looksLikeMatrix(frame: Frame, isNamedTwice: boolean): boolean {
  const { rows, indent } = frame;
  const widths = rows.map(({ cells }) => cells.length - indent);
  const spare = rows.length - widths.reduce((a, b) => Math.max(a, b));
  if (rows.length < 2 || spare < 0 || spare > 1) return false;
  if (!rows[0].cells.slice(indent).every((cell) => !cell || isEntry(cell))) return false;
  if (rows.length > 4 || isNamedTwice || widths[0] < 2) return true;
  const isSquare = widths.slice(0, -1).every((width) => width === rows.length);
  return isSquare ? hasDiagonal(frame) : widths.some((width) => width !== widths[0]);
}

/** Reads a table as distances if it has the shape for that: a square or a triangle, with or without names. */
export function readMatrixTable(table: readonly CsvRow[], note: Note): Problem | undefined {
  for (const frame of framesOf(table)) {
    const { rows, indent, names } = frame;
    const isNamedTwice = indent > 0 && rows !== table && !names?.some(isNumeric);
    const found = looksLikeMatrix(frame, isNamedTwice) && readFrame(frame);
    if (!found) continue;
    const instance = tspInstance({ matrix: found.matrix });
    const shape = found.isTriangle ? 'a triangle of distances' : 'distances';
    const direction = instance.symmetric ? '' : ", from each row's city to each column's";
    note(`Took the table as ${shape} between ${rows.length} cities${direction}.`);
    return { instance, names };
  }
  return undefined;
}

/** Explains why rows of many bare numbers, which cannot be points, are no matrix either. */
export function refuseWideTable(table: readonly CsvRow[]): void {
  const [first, second = first] = table;
  const isWide = ({ cells }: CsvRow): boolean => cells.length > 5 && cells.slice(1).every(isEntry);
  if (table.length <= 5 || !isWide(first) || !isWide(second)) return;
  const odd = table.find(({ cells }) => cells.length !== second.cells.length) ?? second;
  odd.fail(
    `${odd.cells.length} cells in a table of ${table.length} rows, but a distance matrix is square`,
  );
}

/** Reads `size` squared numbers whose rows wrap anywhere. */
export function readWrappedMatrix(
  table: readonly CsvRow[],
  size: number,
  note: Note,
): Problem | undefined {
  if (size < 5 || table.reduce((sum, { cells }) => sum + cells.length, 0) !== size * size)
    return undefined;
  const lengths = table.flatMap((row) => row.cells.map((_, column) => lengthAt(row, column)));
  note(`Took the numbers as distances between ${size} cities, row by row.`);
  const matrix = Array.from({ length: size }, (_, i) => lengths.slice(i * size, (i + 1) * size));
  return { instance: tspInstance({ matrix }) };
}
