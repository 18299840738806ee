import { readCsv } from './csv';

/** The published optimal lengths, by instance name, from the bytes of `optima.csv`. */
export function readOptima(bytes: Uint8Array): Record<string, number> {
  const { rows } = readCsv(bytes, { columns: { name: [], optimum: [] } });
  return Object.fromEntries(rows.map((row) => [row.text('name'), row.integer('optimum')]));
}
