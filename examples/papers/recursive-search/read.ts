import type { TimeLag } from 'allele';
import { checkLimit, parseNumber, quote, unmetRule } from '../../shared/input-error';
import { readLines, readTokens, type Tokens } from '../../shared/tokens';
import type { Network } from './project';

export const LIMITS = { activities: 10_000, lags: 500_000, time: 1e6, resources: 1000 };
const DURATION = { min: 0, max: LIMITS.time };

/** Reads the first two columns, which both formats share. */
function beginRow(line: Tokens, label: number): void {
  const found = line.integer('the activity');
  if (found !== label) line.fail(`expected activity ${label}, got ${found}`);
  const modes = line.integer('the mode');
  if (modes !== 1) line.fail(`only projects with one mode are read, got ${modes}`);
}

function rowsAfter(lines: Tokens[], heading: number, count: number, what: string): Tokens[] {
  const rows = lines.slice(heading + 1, heading + 1 + count);
  if (rows.length < count)
    lines[lines.length - 1].fail(`the file ends after ${rows.length} of ${count} rows of ${what}`);
  return rows;
}

/** `first` is the file's number for activity 0. */
function readArcs(
  rows: Tokens[],
  first: number,
  lagOf: (line: Tokens, from: number) => number,
): TimeLag[] {
  const lags: TimeLag[] = [];
  rows.forEach((line, from) => {
    beginRow(line, from + first);
    const count = line.integer('the number of successors', { min: 0 });
    checkLimit(line.line, 'the number of lags', lags.length + count, LIMITS.lags);
    const range = { min: first, max: rows.length - 1 + first };
    for (const to of line.integers(count, 'a successor', range))
      lags.push({ from, to: to - first, lag: lagOf(line, from) });
    line.end(`${count} successors`);
  });
  return lags;
}

function readDuration(line: Tokens, label: number): number {
  beginRow(line, label);
  return line.integer('the duration', DURATION);
}

function bracketedLag(line: Tokens): number {
  const word = line.word('a lag');
  const lag = parseNumber(/^\[(.*)\]$/.exec(word)?.[1] ?? '');
  const rule = unmetRule(lag, true, { min: -LIMITS.time, max: LIMITS.time });
  return rule ? line.fail(`a lag must be ${rule} in square brackets, got ${quote(word)}`) : lag;
}

function readProGen(lines: Tokens[]): Network {
  const count = lines[0].count('the number of activities', LIMITS.activities) + 2;
  const resources = lines[0].count('the number of resources', LIMITS.resources, 0);
  const lags = readArcs(rowsAfter(lines, 0, count, 'successors'), 0, bracketedLag);
  const durations = rowsAfter(lines, count, count, 'durations').map((line, i) => {
    const duration = readDuration(line, i);
    line.numbers(resources, 'a demand');
    return duration;
  });
  const [capacities, ...rest] = lines.slice(2 * count + 1);
  capacities?.numbers(resources, 'a capacity');
  for (const line of rest) line.end('the capacities');
  return { durations, lags };
}

function readPsplib(lines: Tokens[]): Network {
  const find = (pattern: RegExp, name: string): number => {
    const [index, again] = lines.flatMap(({ text }, i) => (pattern.test(text) ? [i] : []));
    if (index === undefined) throw new Error(`the file has no line ${quote(name)}`);
    return again === undefined ? index : lines[again].fail(`a second line ${quote(name)}`);
  };
  const jobs = lines[find(/^jobs\b.*:/i, 'jobs (incl. supersource/sink ):')];
  while (!jobs.word('the number of jobs').endsWith(':'));
  const count = jobs.count('the number of jobs', LIMITS.activities + 2, 2);
  // Column titles follow each heading, and a rule follows those of the second.
  const precedences = find(/^PRECEDENCE\s+RELATIONS/i, 'PRECEDENCE RELATIONS:') + 1;
  const requests = find(/^REQUESTS\/DURATIONS/i, 'REQUESTS/DURATIONS:') + 2;
  const durations = rowsAfter(lines, requests, count, 'durations').map((line, i) =>
    readDuration(line, i + 1),
  );
  const rows = rowsAfter(lines, precedences, count, 'successors');
  return { durations, lags: readArcs(rows, 1, (_, from) => durations[from]) };
}

/** A ProGen/max `.sch` file, or a PSPLIB `.sm` file, which begins with asterisks. */
export function readNetwork(bytes: Uint8Array): Network {
  const lines = readLines(bytes, { comment: /#.*$/ });
  return lines[0].text.startsWith('*') ? readPsplib(lines) : readProGen(lines);
}

export function readCashFlows(bytes: Uint8Array, count: number): number[] {
  const tokens = readTokens(bytes, { comment: /#.*$/ });
  const flows = Array.from({ length: count }, (_, i) =>
    tokens.number(`cash flow ${i + 1} of ${count}`, { min: -1e15, max: 1e15 }),
  );
  tokens.end(`the cash flows of ${count} activities`);
  return flows;
}
