import { readFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { createRandom } from 'allele';
import { dataPath } from '../../../examples/runner/data';

const rowsOf = (file: string) =>
  readFileSync(dataPath('regression', file), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

/** Every fourth row is for testing. */
function split(name: string, rows: number[][]) {
  const part = (isTest: boolean) => {
    const own = rows.filter((_, i) => (i % 4 === 3) === isTest);
    return { inputs: own.map((row) => row.slice(0, -1)), targets: own.map((row) => row.at(-1)!) };
  };
  return { name, train: part(false), test: part(true) };
}

export const measuredTables = () =>
  ['AirfoilSelfNoise', 'Nikuradse_1', 'Chemical-II'].map((name) =>
    split(
      name,
      rowsOf(`${name}.csv`).map((row) => row.map(Number)),
    ),
  );

/** 1,000 rows for each formula, with inputs drawn uniformly from their ranges. */
export const feynmanTables = () =>
  rowsOf('feynman.csv').map(([name, , , formula, , ...cells]) => {
    const variables = [];
    for (let at = 0; cells[at]; at += 3) variables.push(cells.slice(at, at + 3));
    const random = createRandom(name);
    // JavaScript refuses a minus sign before a power.
    const script = new Script(formula.replace(/(^|\()-/g, '$1-1*'));
    const { exp, sqrt, sin, cos, tanh, log, PI: pi, asin: arcsin } = Math;
    const scope = createContext({ exp, sqrt, sin, cos, tanh, ln: log, pi, arcsin });
    const rows = Array.from({ length: 1000 }, () => {
      const row = variables.map(
        ([variable, low, high]) => (scope[variable] = random.uniform(+low, +high)),
      );
      return [...row, script.runInContext(scope)];
    });
    return split(name, rows);
  });

export function r2Of(predictions: number[], targets: number[]) {
  const mean = targets.reduce((sum, value) => sum + value) / targets.length;
  const squares = (of: (i: number) => number) =>
    targets.reduce((sum, value, i) => sum + (value - of(i)) ** 2, 0);
  return 1 - squares((i) => predictions[i]) / squares(() => mean);
}
