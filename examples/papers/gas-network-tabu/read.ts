import { readCsv, type CsvRow } from '../../shared/csv';
import { quote } from '../../shared/input-error';
import type { Pipe, Size } from './network';

export const MOST_NODES = 2000;
const MOST_SIZES = 50;
const AMOUNT = { min: 0, max: 1e12 };

/** Reads a row for each pipe, in any order, and lists the pipes from the source outwards. */
export function readPipes(bytes: Uint8Array): Pipe[] {
  const columns = {
    from: ['source', 'start'],
    to: ['node', 'end'],
    length: [],
    flow: [],
    pressure: ['min pressure'],
  };
  const { rows } = readCsv(bytes, { columns, maxRows: MOST_NODES });
  const fed = new Set<string>();
  for (const row of rows) {
    if (fed.has(row.text('to')))
      row.fail(`a second pipe feeds ${quote(row.text('to'))}; the network must be a tree`);
    fed.add(row.text('to'));
  }
  const source = rows.find((row) => !fed.has(row.text('from')))?.text('from');
  const pipes: Pipe[] = [];
  const reached = new Set<CsvRow<keyof typeof columns>>();
  for (let parent = -1; parent < pipes.length; parent++) {
    const from = parent < 0 ? source : pipes[parent].node;
    for (const row of rows.filter((each) => each.text('from') === from)) {
      const [length, flow, pressure] = (['length', 'flow', 'pressure'] as const).map((key) =>
        row.number(key, AMOUNT),
      );
      pipes.push({ node: row.text('to'), parent, length, flow, pressure });
      reached.add(row);
    }
  }
  const stray = rows.find((row) => !reached.has(row));
  stray?.fail(
    `no gas reaches ${quote(stray.text('from'))}; the network must be a tree with one source`,
  );
  return pipes;
}

export function readCatalogue(bytes: Uint8Array): Size[] {
  const { rows } = readCsv(bytes, {
    columns: { diameter: [], price: ['cost'] },
    maxRows: MOST_SIZES,
  });
  const sizes = rows
    .map((row) => ({
      row,
      diameter: row.number('diameter', { min: 1e-6, max: 1e6 }),
      price: row.number('price', AMOUNT),
    }))
    .sort((a, b) => a.diameter - b.diameter);
  return sizes.map(({ row, diameter, price }, i) => {
    if (i > 0 && (diameter === sizes[i - 1].diameter || price < sizes[i - 1].price)) {
      row.fail(`the diameter ${diameter} is listed twice, or costs less than a narrower one`);
    }
    return { diameter, price };
  });
}
