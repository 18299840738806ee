import { tspInstance } from 'allele/tsp';
import { isNumeric, readCsv, type CsvRow, type CsvTable } from '../shared/csv';
import type { Note, Problem } from './reading';

const columns = {
  x: [
    'x coordinate',
    'x coord',
    'coord x',
    'x pos',
    'pos x',
    'easting',
    'longitude',
    'long',
    'lon',
    'lng',
  ],
  y: ['y coordinate', 'y coord', 'coord y', 'y pos', 'pos y', 'northing', 'latitude', 'lat'],
  z: ['z coordinate', 'z coord'],
  name: [
    'city',
    'city name',
    'town',
    'place',
    'location',
    'label',
    'id',
    'city id',
    'node',
    'node id',
  ],
};

type Column = keyof typeof columns;

function headerless({ length }: readonly string[]): Column[] {
  if (length === 2) return ['x', 'y'];
  return length === 3 ? ['name', 'x', 'y'] : ['name', 'x', 'y', 'z'];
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

/** The first column, if the header does not say what it is and each row has its own value in it. */
function namingColumn({ header, others, rows }: CsvTable<Column>): 0 | undefined {
  const isFree = header.length > 0 && (others.includes(0) || !header[0]);
  const values = new Set(rows.map(({ cells }) => cells[0]));
  return isFree && values.size === rows.length && !values.has('') ? 0 : undefined;
}

/** Reads a table with a row for each city. */
export function readPointsCsv(text: string, note: Note): Problem {
  const table = readCsv(text, { columns, optional: ['z', 'name'], headerless });
  const { header, others, rows } = table;
  const solid = rows.some((row) => row.has('z'));
  let axes: Column[] = solid ? ['x', 'y', 'z'] : ['x', 'y'];
  let naming: Column | 0 | undefined = table.columns.includes('name')
    ? 'name'
    : namingColumn(table);
  if (naming && !header.length && startsWithCoordinate(rows, solid)) {
    [axes, naming] = [['name', 'x', 'y'], undefined];
  }
  const taken = [...(naming ? ['id'] : []), ...['x', 'y', 'z'].slice(0, axes.length)];
  if (!header.length)
    note(`With no header, took the columns as ${taken.join(', ')}. Add one if they are not.`);
  const unused = others.filter((column) => column !== naming).map((column) => header[column]);
  if (unused.length) note(`Left out the columns ${unused.join(', ')}.`);

  const nameOf = (row: CsvRow<Column>): string =>
    naming !== undefined && row.has(naming) ? row.text(naming) : `line ${row.line}`;
  const names = naming === undefined ? undefined : rows.map(nameOf);
  if (!header.some((name, i) => !others.includes(i) && /^lat/i.test(name))) {
    const points = rows.map((row) => axes.map((axis) => row.number(axis)));
    return { instance: tspInstance({ points }), names };
  }
  const places = rows.map((row) => ({
    longitude: row.number('x', { min: -180, max: 360 }),
    latitude: row.number('y', { min: -90, max: 90 }),
  }));
  return { instance: tspInstance({ places }), names };
}
