import { ensure } from '../../runner';
import type { Range, Roster, Row, Rules, Ward } from './problem';

/** The first rule that a row breaks. It reads the row as text, and knows nothing of the graph. */
export function brokenRule(rules: Rules, row: Row): string | undefined {
  const off = rules.shifts - 1;
  if (row.length !== rules.days) return 'one shift a day';
  if (row.some((shift) => !Number.isInteger(shift) || shift < 0 || shift > off))
    return 'known shifts';
  if (row.some((shift, day) => shift !== off && row[day + 1] < shift)) return 'succession';
  const text = row.join('');
  const outside = (length: number, { min, max }: Range): boolean => length < min || length > max;
  const limits: [string, string, Range, Range][] = [
    ['working days', `[^${off}]+`, rules.workingRun, rules.workingDays],
    ...rules.shiftRuns.map((run, s): [string, string, Range, Range] => [
      `shift ${s + 1}`,
      `${s}+`,
      run,
      rules.shiftTotals[s],
    ]),
  ];
  for (const [what, pattern, run, total] of limits) {
    const runs = text.match(new RegExp(pattern, 'g')) ?? [];
    if (runs.some(({ length }) => outside(length, run))) return `runs of ${what}`;
    if (outside(runs.join('').length, total)) return `total of ${what}`;
  }
  return undefined;
}

export function checkRoster({ rules, demand, preferences }: Ward, roster: Roster): number {
  ensure(roster.length === preferences.length, 'not every nurse has a row');
  roster.forEach((row, nurse) => {
    const rule = brokenRule(rules, row);
    ensure(!rule, `nurse ${nurse + 1} breaks the rule on ${rule}`);
  });
  let total = 0;
  demand.forEach((need, slot) => {
    const day = Math.floor(slot / rules.shifts);
    const present = preferences.filter((_, nurse) => roster[nurse][day] === slot % rules.shifts);
    for (const costs of present) total += costs[slot];
    if (present.length < need) total += 100 * (need - present.length);
  });
  return total;
}
