import {
  cpuSeconds,
  defineReproduction,
  gap,
  loadInstance,
  mean,
  solveExample,
} from '../../runner';
import type { Cell, ReproduceContext } from '../../runner';
import { readCsvRows } from '../../shared/csv';
import example from '.';

/** The mean costs of Tables 2 and 3, and how many instances each is over. */
const GROUPS = [
  { set: 'prodhon', customers: 20, depots: 5, count: 4, paper: 45_087 },
  { set: 'prodhon', customers: 50, depots: 5, count: 8, paper: 74_188 },
  { set: 'prodhon', customers: 100, depots: 5, count: 6, paper: 201_094 },
  { set: 'prodhon', customers: 100, depots: 10, count: 6, paper: 249_248 },
  { set: 'prodhon', customers: 200, depots: 10, count: 6, paper: 422_228 },
  { set: 'tuzun', customers: 100, depots: 10, count: 6, paper: 1174.3 },
  { set: 'tuzun', customers: 150, depots: 20, count: 6, paper: 1453.2 },
];

type Outcome = Record<'value' | 'gap' | 'seconds', number>;

async function solveGroup(
  { set, customers, depots }: (typeof GROUPS)[number],
  paper: boolean,
  { readData, dataPath, status }: ReproduceContext,
): Promise<Outcome[]> {
  const rows = readCsvRows(readData('location-routing', 'best-known.csv')).filter(
    (row) => row.text(0) === set && row.integer(3) === customers && row.integer(4) === depots,
  );
  const outcomes: Outcome[] = [];
  for (const row of rows) {
    status(`${row.text(2)}${paper ? ' --paper' : ''}`);
    const instance = loadInstance(example, dataPath('location-routing', set, row.text(1)));
    const started = cpuSeconds();
    const { value } = await solveExample(example, instance, { paper });
    outcomes.push({ value, gap: gap(value, row.number(5)), seconds: cpuSeconds() - started });
  }
  return outcomes;
}

const meanOf = (outcomes: readonly Outcome[], key: keyof Outcome, digits: number): string =>
  mean(outcomes.map((outcome) => outcome[key])).toFixed(digits);

export default defineReproduction(async (context) => {
  const rows: Cell[][] = [];
  const prodhon: Outcome[][] = [[], []];
  for (const group of GROUPS) {
    const runs = [await solveGroup(group, true, context), await solveGroup(group, false, context)];
    if (group.set === 'prodhon') runs.forEach((outcomes, i) => prodhon[i].push(...outcomes));
    rows.push([
      `${group.set} ${group.customers} × ${group.depots}`,
      `${runs[0].length} of ${group.count}`,
      runs[0].length === group.count ? String(group.paper) : 'not comparable',
      ...runs.flatMap((outcomes) => [
        meanOf(outcomes, 'value', group.set === 'prodhon' ? 0 : 1),
        meanOf(outcomes, 'gap', 2),
        meanOf(outcomes, 'seconds', 1),
      ]),
    ]);
  }
  context.note(
    "One run an instance, seed 1, with no time limit: --paper makes the paper's 10 (n + m) admissions. Gaps are to the best known costs. Scaled down to two of the six Tuzun groups; the Barreto set is left out, since the paper does not list its bounds.",
  );
  context.table(
    ['Group', 'Files', 'Paper', '--paper', 'Gap %', 'CPU s', 'Default', 'Gap %', 'CPU s'],
    rows,
  );
  const worst = Math.max(...prodhon[1].map((outcome) => outcome.gap)).toFixed(2);
  context.note(
    `Mean gap over the ${prodhon[0].length} Prodhon files: ${meanOf(prodhon[0], 'gap', 2)}% with --paper, and ${meanOf(prodhon[1], 'gap', 2)}% by default (at worst ${worst}%).`,
  );
});
