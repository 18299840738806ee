import { show } from '../../core/check';
import { listOf, type TsplibDocument } from '../../tsp/tsplib/document';
import { MOST_LOCATIONS } from '../model/read-problem';
import type { VrpVehicle } from '../problem';

/** The one number of a keyword, which is at least 0. */
export function amountOf(
  { entries, numbersOf, fail }: TsplibDocument,
  key: string,
): number | undefined {
  const entry = entries.get(key);
  if (!entry) return undefined;
  const [value, ...rest] = numbersOf(entry);
  return rest.length || value < 0
    ? fail(entry, `${key} must be one number of at least 0, got ${show(entry.text)}`)
    : value;
}

/** A section with a row for each of `count` things, numbered from 1, and `width` numbers of at least 0 for each. */
export function tableOf(
  document: TsplibDocument,
  key: string,
  count: number,
  width: number,
  check?: (values: number[]) => string | false,
): number[][] | undefined {
  const { entries, numbersOf, fail } = document;
  const section = entries.get(key);
  if (!section) return undefined;
  const table = new Map<number, number[]>();
  for (const row of section.rows) {
    const [id, ...values] = numbersOf(row);
    if (values.length !== width || values.some((value) => value < 0))
      fail(
        row,
        `expected a number from 1 to ${count} and ${width} more of at least 0, got ${show(row.text)}`,
      );
    if (!Number.isInteger(id) || id < 1 || id > count)
      fail(row, `${key} is numbered from 1 to ${count}, got ${id}`);
    if (table.has(id)) fail(row, `${id} is listed twice in ${key}`);
    const problem = check?.(values);
    if (problem) fail(row, problem);
    table.set(id, values);
  }
  if (table.size < count) fail(section.last, `${key} ends after ${table.size} of ${count} rows`);
  return Array.from({ length: count }, (_, i) => table.get(i + 1) as number[]);
}

export function readDepots(document: TsplibDocument, dimension: number): number[] {
  const { entries, fail } = document;
  const section = entries.get('DEPOT_SECTION');
  if (!section) return [0];
  const { values, lineOf } = listOf(document, section, dimension);
  if (values.at(-1) === -1) values.pop();
  if (!values.length) fail(section, 'DEPOT_SECTION lists no depot');
  return values.map((depot, i) =>
    Number.isInteger(depot) && depot >= 1 && depot <= dimension
      ? depot - 1
      : fail(
          lineOf(i),
          `depots are numbered from 1 to DIMENSION, which is ${dimension}, got ${depot}`,
        ),
  );
}

/** Vehicles in a row that are alike become one kind, so the file's k-th vehicle is still the k-th. */
export function readFleet(
  document: TsplibDocument,
  depots: readonly number[],
  maxDuration: number | undefined,
): VrpVehicle[] {
  const { entries, need, fail } = document;
  const count = amountOf(document, 'VEHICLES');
  if (count !== undefined && (!Number.isInteger(count) || count < 1))
    fail(need('VEHICLES'), `VEHICLES must be a whole number of at least 1, got ${count}`);
  const capacity = amountOf(document, 'CAPACITY');
  const common = {
    ...(capacity !== undefined && { capacity }),
    ...(maxDuration !== undefined && { maxDuration }),
  };
  if (!entries.has('VEHICLES_DEPOT_SECTION')) {
    if (count !== undefined && depots.length > 1)
      fail(need('VEHICLES'), 'with several depots, VEHICLES needs a VEHICLES_DEPOT_SECTION');
    return depots.map((start) => ({ ...(count && { count }), ...common, start }));
  }
  const entry = need('VEHICLES');
  // No plan has more routes than locations.
  if ((count as number) > MOST_LOCATIONS)
    fail(
      entry,
      `with a VEHICLES_DEPOT_SECTION, VEHICLES must be at most ${MOST_LOCATIONS}, got ${count}`,
    );
  const homes = tableOf(
    document,
    'VEHICLES_DEPOT_SECTION',
    count as number,
    1,
    ([depot]) => !depots.includes(depot - 1) && `${depot} is not in DEPOT_SECTION`,
  );
  const kinds: { count: number; start: number }[] = [];
  for (const [depot] of homes ?? []) {
    const last = kinds.at(-1);
    if (last?.start === depot - 1) last.count++;
    else kinds.push({ count: 1, ...common, start: depot - 1 });
  }
  return kinds;
}
