import type { Random } from 'allele';
import { readTokens, type Tokens } from '../../shared/tokens';

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The hard rules, which are the same for every nurse. The last shift is the day off. */
export interface Rules {
  readonly days: number;
  readonly shifts: number;
  readonly workingDays: Range;
  readonly workingRun: Range;
  readonly shiftRuns: readonly Range[];
  readonly shiftTotals: readonly Range[];
}

/** Demand and each nurse's preferences are indexed by slot: `day * shifts + shift`. */
export interface Ward {
  readonly rules: Rules;
  readonly demand: readonly number[];
  readonly preferences: readonly (readonly number[])[];
}

/** One nurse's shift on each day. */
export type Row = readonly number[];
export type Roster = readonly Row[];

/** The cost of each missing nurse. */
export const PENALTY = 100;

const LIMITS = { nurses: 500, days: 56, shifts: 8, value: 1_000_000 };

function readRange(tokens: Tokens, what: string): Range {
  const min = tokens.integer(`the least ${what}`, { min: 0 });
  return { min, max: tokens.integer(`the greatest ${what}`, { min }) };
}

/** Reads an NSPLib case (.gen). */
export function readRules(source: string | Uint8Array): Rules {
  try {
    const tokens = readTokens(source);
    const days = tokens.count('the number of days', LIMITS.days);
    const shifts = tokens.count('the number of shifts', LIMITS.shifts, 2);
    const workingDays = readRange(tokens, 'number of working days');
    const workingRun = readRange(tokens, 'run of working days');
    const shiftRuns: Range[] = [];
    const shiftTotals: Range[] = [];
    for (let shift = 1; shift <= shifts; shift++) {
      shiftRuns.push(readRange(tokens, `run of shift ${shift}`));
      shiftTotals.push(readRange(tokens, `total of shift ${shift}`));
    }
    tokens.end('the rules of the last shift');
    return { days, shifts, workingDays, workingRun, shiftRuns, shiftTotals };
  } catch (cause) {
    throw new Error(`the case file: ${(cause as Error).message}`, { cause });
  }
}

/** Reads an NSPLib instance (.nsp). */
export function readWard(source: string | Uint8Array, rules: Rules): Ward {
  const tokens = readTokens(source);
  const nurses = tokens.count('the number of nurses', LIMITS.nurses);
  const days = tokens.count('the number of days', LIMITS.days);
  const shifts = tokens.count('the number of shifts', LIMITS.shifts, 2);
  if (days !== rules.days || shifts !== rules.shifts) {
    tokens.fail(
      `${days} days of ${shifts} shifts, but the case has ${rules.days} of ${rules.shifts}`,
    );
  }
  const bounds = { min: 0, max: LIMITS.value };
  const demand = tokens.integers(days * shifts, 'a coverage', bounds);
  const preferences = Array.from({ length: nurses }, (_, nurse) =>
    tokens.integers(days * shifts, `a preference of nurse ${nurse + 1}`, bounds),
  );
  tokens.end(`the preferences of nurse ${nurses}`);
  return { rules, demand, preferences };
}

/** A week of five working days in runs of at least two, with at most three nights. */
const WEEK = '7 4  5 5  2 5  1 5 0 5  1 5 0 5  1 3 0 3  1 2 0 7';

export function generateWard(nurses: number, random: Random, rules = readRules(WEEK)): Ward {
  const { days, shifts } = rules;
  const demand = new Array<number>(days * shifts).fill(0);
  for (let i = 0; i < 0.6 * nurses * days; i++) {
    demand[random.int(days) * shifts + random.int(shifts - 1)]++;
  }
  const preferences = Array.from({ length: nurses }, () => demand.map(() => random.between(1, 4)));
  return { rules, demand, preferences };
}

/** How many nurses each slot lacks; negative for a surplus. */
export function shortages({ demand, rules: { shifts } }: Ward, roster: Roster): number[] {
  const short = demand.slice();
  // A nurse who is yet to be scheduled has an empty row.
  for (const row of roster)
    for (let day = 0; day < row.length; day++) short[day * shifts + row[day]]--;
  return short;
}

export function penaltyOf(ward: Ward, roster: Roster): number {
  return PENALTY * shortages(ward, roster).reduce((sum, short) => sum + Math.max(0, short), 0);
}

export function rowCost(costs: ArrayLike<number>, row: Row, shifts: number): number {
  let sum = 0;
  for (let day = 0; day < row.length; day++) sum += costs[day * shifts + row[day]];
  return sum;
}

export function rosterCost(ward: Ward, roster: Roster): number {
  return roster.reduce(
    (sum, row, nurse) => sum + rowCost(ward.preferences[nurse], row, ward.rules.shifts),
    penaltyOf(ward, roster),
  );
}
