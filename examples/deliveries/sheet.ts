/* A spreadsheet of stops. Times are held in minutes. */
import type { Random } from 'allele';
import { readCsv, type CsvRow, type CsvTable } from '../shared/csv';
import { quote } from '../shared/input-error';

export interface Stop {
  readonly name: string;
  /** x and y, or latitude and longitude. */
  readonly at: readonly [number, number];
  readonly demand: number;
  readonly window: readonly [number, number];
  readonly service: number;
  readonly skipCost: number | null;
}

/** The first stop is the depot. */
export interface Sheet {
  readonly stops: readonly Stop[];
  readonly isOnEarth: boolean;
  /** Whether times were written as on a clock, and so are printed that way. */
  readonly hasClock: boolean;
}

const columns = {
  name: ['stop', 'customer', 'client', 'id', 'address', 'location', 'place'],
  latitude: ['lat'],
  longitude: ['lon', 'lng', 'long'],
  x: ['easting'],
  y: ['northing'],
  demand: ['load', 'quantity', 'qty', 'weight', 'volume', 'parcels', 'pallets'],
  from: ['open', 'opens', 'earliest', 'ready', 'ready time', 'start', 'window start'],
  to: ['close', 'closes', 'latest', 'due', 'due time', 'end', 'window end', 'until'],
  service: ['service time', 'service minutes', 'duration'],
  skipCost: ['penalty'],
};
type Key = keyof typeof columns;
type Row = CsvRow<Key>;

const MAX_STOPS = 100_000;
const CLOCK = /^(\d{1,2})(?::([0-5]\d)(?::([0-5]\d))?\s*(?:([ap])\.?m\.?)?|\s*([ap])\.?m\.?)$/i;

/** Minutes since midnight, or undefined if the text is no time of day. */
function minutesOf(text: string): number | undefined {
  const [, hours, minutes = 0, seconds = 0, ...halves] = CLOCK.exec(text) ?? [];
  const half = halves.find(Boolean)?.toLowerCase();
  if (!hours || (half && +hours > 12)) return undefined;
  return 60 * (half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours) + +minutes + +seconds / 60;
}

function windowOf(row: Row, hasClock: boolean): Stop['window'] {
  function time(key: Key, absent: number): number {
    if (!row.has(key)) return absent;
    if (!hasClock) return row.number(key, { min: 0 });
    return (
      minutesOf(row.text(key)) ??
      row.fail(`expected a time such as 9:30, as in the other rows, got ${quote(row.text(key))}`)
    );
  }
  const [from, to] = [time('from', 0), time('to', Infinity)];
  return from <= to
    ? [from, to]
    : row.fail(
        `the window ends at ${row.text('to')}, before it begins; write 25:00 for 1:00 on the next day`,
      );
}

/** Either pair of coordinates will do, and latitude and longitude come first. */
function readTable(bytes: Uint8Array): CsvTable<Key> {
  const read = (...needed: Key[]): CsvTable<Key> =>
    readCsv(bytes, {
      columns,
      optional: (Object.keys(columns) as Key[]).filter((key) => !needed.includes(key)),
      maxRows: MAX_STOPS,
    });
  const lacksHeader = (error: unknown): boolean =>
    /expected a header/.test((error as Error).message);
  try {
    return read('latitude', 'longitude');
  } catch (error) {
    if (!lacksHeader(error)) throw error;
  }
  try {
    return read('x', 'y');
  } catch (error) {
    if (lacksHeader(error))
      (error as Error).message = (error as Error).message.replace(
        'x, y',
        'x and y, or latitude and longitude',
      );
    throw error;
  }
}

export function readSheet(bytes: Uint8Array, note: (remark: string) => void): Sheet {
  const table = readTable(bytes);
  const { rows, header, others } = table;
  const isOnEarth = table.columns.includes('latitude') && table.columns.includes('longitude');
  const hasClock = rows.some((row) =>
    (['from', 'to'] as const).some((key) => row.has(key) && CLOCK.test(row.text(key))),
  );
  if (others.length)
    note(`These columns are not used: ${others.map((k) => quote(header[k])).join(', ')}.`);
  const depots = rows.filter((row) => row.has('name') && /^depot$/i.test(row.text('name')));
  depots[1]?.fail('this is a second depot; the command takes one, and solveVrp takes more');
  const [depot = rows[0]] = depots;
  if (!depots.length)
    note(`No row is named depot, so the first, on line ${depot.line}, is the depot.`);
  const stops = [depot, ...rows.filter((row) => row !== depot)].map((row): Stop => {
    const amount = (key: Key): number => (row.has(key) ? row.number(key, { min: 0 }) : 0);
    if (row === depot && (amount('demand') || amount('service')))
      row.fail(
        'the depot can have no demand and no service time; if this is a stop, add a row named depot',
      );
    return {
      name: row.has('name') ? row.text('name') : `line ${row.line}`,
      at: isOnEarth
        ? [
            row.number('latitude', { min: -90, max: 90 }),
            row.number('longitude', { min: -180, max: 360 }),
          ]
        : [row.number('x'), row.number('y')],
      // An empty demand is more likely forgotten than nothing.
      demand:
        row !== depot && table.columns.includes('demand') ? row.number('demand', { min: 0 }) : 0,
      window: windowOf(row, hasClock),
      service: amount('service'),
      skipCost: row.has('skipCost') ? amount('skipCost') : null,
    };
  });
  return { stops, isOnEarth, hasClock };
}

/** A town's shops, some of which take goods only in the morning or the afternoon. */
export function town(random: Random): Sheet {
  const shops = Array.from({ length: 60 }, (_, i): Stop => ({
    name: `Shop ${i + 1}`,
    at: [random.uniform(-15, 15), random.uniform(-15, 15)],
    demand: random.between(1, 12),
    window: random.pick([
      [480, 720],
      [780, 1020],
      [480, 1020],
    ] as const),
    service: 10,
    skipCost: null,
  }));
  const depot: Stop = {
    name: 'Depot',
    at: [0, 0],
    demand: 0,
    window: [450, 1080],
    service: 0,
    skipCost: null,
  };
  return { stops: [depot, ...shops], isOnEarth: false, hasClock: true };
}
