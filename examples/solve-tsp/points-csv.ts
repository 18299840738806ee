import { isNumeric, readCsv, type CsvRow } from '../shared/csv';

const columns = {
  x: ['x coordinate', 'x coord', 'easting', 'longitude', 'long', 'lon', 'lng'],
  y: ['y coordinate', 'y coord', 'northing', 'latitude', 'lat'],
  z: ['z coordinate', 'z coord'],
  name: ['city', 'town', 'place', 'location', 'label', 'id', 'node'],
};

type Column = keyof typeof columns;

export interface Places {
  readonly points: number[][];
  readonly names: string[] | undefined;
  /** Whether the points are longitude and latitude, in degrees. */
  readonly geographic: boolean;
}

function headerless({ length }: readonly string[]): Column[] {
  if (length === 2) return ['x', 'y'];
  return length === 3 ? ['name', 'x', 'y'] : ['name', 'x', 'y', 'z'];
}

/** Reads a CSV file with a row for each city. */
export function readPointsCsv(text: string): Places {
  const table = readCsv(text, { columns, optional: ['z', 'name'], headerless });
  const { header, others, rows } = table;
  const solid = rows.some((row) => row.has('z'));
  let axes: Column[] = solid ? ['x', 'y', 'z'] : ['x', 'y'];
  let named = table.columns.includes('name');
  if (named && !header.length && startsWithCoordinate(rows, solid)) {
    [axes, named] = [['name', 'x', 'y'], false];
  }
  const geographic = header.some((name, i) => !others.includes(i) && /^lat/i.test(name));
  const points = rows.map((row) =>
    geographic
      ? [row.number('x', { min: -180, max: 360 }), row.number('y', { min: -90, max: 90 })]
      : axes.map((axis) => row.number(axis)),
  );
  const nameOf = (row: CsvRow<Column>): string =>
    row.has('name') ? row.text('name') : `line ${row.line}`;
  return { points, names: named ? rows.map(nameOf) : undefined, geographic };
}

/** Without a header, a first column of numbers may be x, or may number the cities. */
function startsWithCoordinate(rows: readonly CsvRow<Column>[], solid: boolean): boolean {
  if (!rows[0].has('name') || !isNumeric(rows[0].text('name'))) return false;
  const first = rows.map((row) => row.number('name'));
  if ([0, 1].some((start) => first.every((value, i) => value === start + i))) return false;
  const likeIds = first.every(Number.isInteger) && new Set(first).size === first.length;
  if (!likeIds && !solid) return true;
  return rows[0].fail('the first column could be an id or x; add a header such as id,x,y or x,y,z');
}
