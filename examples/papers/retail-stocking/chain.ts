import { readCsv, type CsvRow } from '../../shared/csv';
import { quote } from '../../shared/input-error';

export interface Place {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

/** What it means to a shop to be served on so many days a week. */
export interface Service {
  readonly inventoryCost: number;
  readonly delivery: number;
}

export interface Shop extends Place {
  /** By frequency. One that is absent is not allowed. */
  readonly services: Readonly<Partial<Record<number, Service>>>;
}

export interface Chain {
  readonly warehouse: Place;
  readonly shops: readonly Shop[];
}

export interface Vehicle {
  readonly capacity: number;
  readonly costPerKm: number;
}

export interface StockingAnswer {
  readonly value: number;
  readonly inventory: number;
  readonly transport: number;
  readonly solution: {
    /** For each shop, the weekdays on which it is served. */
    readonly days: readonly (readonly number[])[];
    /** For each weekday, its routes as lists of shops. */
    readonly routes: readonly (readonly (readonly number[])[])[];
  };
}

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

/** The weekdays of patterns 1 to 11 (Table 5). */
export const PATTERNS: readonly (readonly number[])[] = [
  [0, 3],
  [0, 4],
  [1, 3],
  [1, 4],
  [2, 4],
  [0, 2, 4],
  [1, 3, 4],
  [1, 2, 4],
  [0, 2, 3, 4],
  [0, 1, 2, 4],
  [0, 1, 2, 3, 4],
];

/** Table 4. */
export const VEHICLES = {
  van: { capacity: 8, costPerKm: 0.55 },
  small: { capacity: 12, costPerKm: 0.6 },
  medium: { capacity: 15, costPerKm: 0.67 },
};
export const KM_AN_HOUR = 90;
export const HOURS_A_STOP = 0.25;
export const HOURS_A_DAY = 8;

const MAX_SHOPS = 500;
const FREQUENCIES = [2, 3, 4, 5] as const;
const SERVICE_COLUMNS = FREQUENCIES.flatMap((days) => [`cost${days}`, `size${days}`] as const);
const AMOUNT = { min: 0, max: 1e12 };

const readPlace = (row: CsvRow<string>): Place => ({
  name: row.text('name'),
  x: row.number('x'),
  y: row.number('y'),
});

function readShop(row: CsvRow<string>): Shop {
  const services: Record<number, Service> = {};
  for (const days of FREQUENCIES) {
    const [cost, size] = [`cost${days}`, `size${days}`];
    if (row.has(cost) !== row.has(size)) row.fail(`give both ${cost} and ${size}, or neither`);
    if (!row.has(cost)) continue;
    services[days] = {
      inventoryCost: row.number(cost, AMOUNT),
      delivery: row.number(size, AMOUNT),
    };
  }
  if (!Object.keys(services).length)
    row.fail(
      'a shop needs a cost and a size for some frequency, and only one row can be the warehouse',
    );
  return { ...readPlace(row), services };
}

/** Reads a CSV file of shops. The warehouse is the row with no costs and no sizes. */
export function readChain(bytes: Uint8Array): Chain {
  const { rows } = readCsv<string>(bytes, {
    columns: {
      name: ['shop', 'store', 'id'],
      x: [],
      y: [],
      ...Object.fromEntries(SERVICE_COLUMNS.map((key) => [key, []])),
    },
    optional: SERVICE_COLUMNS,
    maxRows: MAX_SHOPS + 1,
  });
  const names = new Set<string>();
  for (const row of rows) {
    if (names.has(row.text('name'))) row.fail(`${quote(row.text('name'))} is listed twice`);
    names.add(row.text('name'));
  }
  const warehouse = rows.find((row) => !SERVICE_COLUMNS.some((column) => row.has(column)));
  if (!warehouse) throw new Error('no row is the warehouse, which has no costs and no sizes');
  if (rows.length === 1) warehouse.fail('there is a warehouse, but no shop');
  return {
    warehouse: readPlace(warehouse),
    shops: rows.filter((row) => row !== warehouse).map(readShop),
  };
}
