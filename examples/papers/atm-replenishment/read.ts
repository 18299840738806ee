import { readCsv, type CsvRow } from '../../shared/csv';
import { checkLimit, quote } from '../../shared/input-error';
import { inCalendarOrder } from './calendar';
import { MAX_AMOUNT, MAX_CELLS, MAX_DAYS, type Forecast } from './problem';

const AMOUNTS = { min: 0, max: MAX_AMOUNT };
const DAY = { day: ['date'] };
const ENTRY = {
  machine: ['atm', 'atm id', 'atm name', 'machine id', 'terminal'],
  amount: ['withdrawal', 'withdrawals', 'withdrawn', 'demand'],
};

function checkSize(rows: readonly { line: number }[], days: number, machines: number): void {
  const { line } = rows[rows.length - 1];
  checkLimit(line, 'the number of days', days, MAX_DAYS);
  checkLimit(line, 'days times machines', days * machines, MAX_CELLS);
}

/** Two spellings of one name would split a machine in two, and charge for both. */
function checkSpellings(machines: readonly string[]): void {
  const spellings = new Map<string, string>();
  for (const name of machines) {
    const key = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '');
    const other = spellings.get(key);
    if (other !== undefined) {
      throw new Error(`${quote(other)} and ${quote(name)} look like one machine; spell them alike`);
    }
    spellings.set(key, name);
  }
}

/** A row for each withdrawal. Those of one machine on one day add up. */
function readEntries(rows: readonly CsvRow<'day' | 'machine' | 'amount'>[]): Forecast {
  const labels = [...new Set(rows.map((row) => row.text('day')))];
  const machines = [...new Set(rows.map((row) => row.text('machine')))];
  checkSize(rows, labels.length, machines.length);
  checkSpellings(machines);
  const days = inCalendarOrder(labels);
  const [dayAt, machineAt] = [days, machines].map((names) => new Map(names.map((x, i) => [x, i])));
  const withdrawals = machines.map(() => days.map(() => 0));
  for (const row of rows) {
    const own = withdrawals[machineAt.get(row.text('machine')) as number];
    own[dayAt.get(row.text('day')) as number] += row.number('amount', AMOUNTS);
  }
  return { days, machines, withdrawals };
}

function checkMachines(machines: readonly string[]): void {
  if (!machines.length)
    throw new Error('the header needs a column for each machine, beside the day');
  const seen = new Set<string>();
  for (const name of machines) {
    if (seen.has(name)) throw new Error(`two columns are named ${quote(name)}; rename one`);
    if (/^((grand )?totals?|sum)$/i.test(name)) {
      throw new Error(`the column ${quote(name)} looks like totals; remove or rename it`);
    }
    seen.add(name);
  }
}

/** A row for each day, and a column for each machine. */
function readGrid(bytes: Uint8Array): Forecast {
  const { header, others, rows } = readCsv(bytes, { columns: DAY });
  const machines = others.map((column) => header[column]);
  checkSize(rows, rows.length, machines.length);
  checkMachines(machines);
  const amounts = new Map<string, number[]>();
  for (const row of rows) {
    const day = row.text('day');
    const unnamed = row.cells.findIndex((cell, column) => cell && !header[column]);
    if (unnamed >= 0) row.fail(`column ${unnamed + 1} has a value but no name in the header`);
    if (amounts.has(day)) {
      row.fail(
        `${quote(day)} is listed twice; to list withdrawals, use the header day, machine, amount`,
      );
    }
    amounts.set(
      day,
      others.map((column) => row.number(column, AMOUNTS)),
    );
  }
  const days = inCalendarOrder([...amounts.keys()]);
  const withdrawals = machines.map((_, i) => days.map((day) => (amounts.get(day) as number[])[i]));
  return { days, machines, withdrawals };
}

export function readForecast(bytes: Uint8Array): Forecast {
  const format = { columns: { ...DAY, ...ENTRY }, optional: ['machine', 'amount'] } as const;
  const { columns, rows } = readCsv(bytes, format);
  return columns.length === 3 ? readEntries(rows) : readGrid(bytes);
}
