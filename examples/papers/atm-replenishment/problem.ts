import { decodeIntervals, type Matrix, type Random } from 'allele';
import { parseNumber, quote } from '../../shared/input-error';

export const MAX_CELLS = 100_000;
export const MAX_DAYS = 1000;
/** Keeps every sum of money far from overflow. */
export const MAX_AMOUNT = 1e12;

export interface Forecast {
  readonly days: readonly string[];
  readonly machines: readonly string[];
  /** `withdrawals[machine][day]`. */
  readonly withdrawals: Matrix;
}

export interface Instance extends Forecast {
  /** The interest lost on a unit of cash in a night. */
  readonly rate: number;
  /** `loadingCosts[m]` is the cost of loading m machines on one day, from 0 for none. */
  readonly loadingCosts: readonly number[];
}

export interface Tariff {
  readonly rate: number;
  readonly tripCost?: number;
  readonly stopCost?: number;
  readonly loadingCosts?: string;
}

/** A row for each day after the first, on which all are loaded, and a bit for each machine. */
export type Plan = Matrix;

function parseCosts(text: string, machines: number): number[] {
  const words = text.split(',').map((word) => word.trim());
  const wrong = words.find((word) => !(parseNumber(word) >= 0 && parseNumber(word) <= MAX_AMOUNT));
  if (wrong !== undefined) {
    throw new Error(`--loading-costs must be numbers from 0 to 1e12, got ${quote(wrong)}`);
  }
  if (words.length !== machines) {
    throw new Error(`--loading-costs needs ${machines} costs, one a machine, got ${words.length}`);
  }
  return words.map(parseNumber);
}

export function withTariff(forecast: Forecast, tariff: Tariff): Instance {
  const { rate, tripCost = 40, stopCost = 5, loadingCosts } = tariff;
  const { machines } = forecast;
  if (loadingCosts !== undefined && (tariff.tripCost ?? tariff.stopCost) !== undefined) {
    throw new Error('give either --loading-costs, or --trip-cost and --stop-cost');
  }
  const costs =
    loadingCosts === undefined
      ? machines.map((_, i) => tripCost + stopCost * (i + 1))
      : parseCosts(loadingCosts, machines.length);
  return { ...forecast, rate, loadingCosts: [0, ...costs] };
}

/** Each machine has a level of its own, about which its days vary by up to 80%. */
export function generateForecast(machines: number, days: number, random: Random): Forecast {
  if (machines * days > MAX_CELLS) {
    throw new Error(
      `--machines times --days is ${machines * days}, above the limit of ${MAX_CELLS}`,
    );
  }
  return {
    days: Array.from({ length: days }, (_, i) => `Day ${i + 1}`),
    machines: Array.from({ length: machines }, (_, i) => `ATM ${i + 1}`),
    withdrawals: Array.from({ length: machines }, () => {
      const level = random.between(30, 200);
      return Array.from({ length: days }, () => 10 * Math.round(level * random.uniform(0.2, 1.8)));
    }),
  };
}

/** The paper's I: the interest lost by loading a machine on day `start` to last until `end`. */
export function interestLost(
  { withdrawals, rate }: Instance,
  machine: number,
  start: number,
  end: number,
): number {
  let cashNights = 0;
  for (let day = start + 1; day < end; day++)
    cashNights += (day - start) * withdrawals[machine][day];
  return rate * cashNights;
}

export const intervalsOf = (plan: Plan, machine: number): [number, number][] =>
  decodeIntervals([1, ...plan.map((row) => row[machine])]);

export const loadsIn = (row: readonly number[]): number => row.reduce((sum, bit) => sum + bit, 0);

export function planCost(instance: Instance, plan: Plan): number {
  const { machines, loadingCosts } = instance;
  let cost = loadingCosts[machines.length];
  for (const row of plan) cost += loadingCosts[loadsIn(row)];
  for (const machine of machines.keys()) {
    for (const [start, end] of intervalsOf(plan, machine)) {
      cost += interestLost(instance, machine, start, end);
    }
  }
  return cost;
}
