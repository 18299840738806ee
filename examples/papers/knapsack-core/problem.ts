import type { Knapsack, Random } from 'allele';
import { readTokens, type Tokens } from '../../shared/tokens';

export type Bits = readonly number[];

/** The largest amount keeps every load exact. */
export const LIMITS = { instances: 1000, items: 10_000, capacities: 100, amount: 1e11 };
const AMOUNT = { min: 0, max: LIMITS.amount };

function readOne(tokens: Tokens): Knapsack {
  const items = tokens.count('the number of items', LIMITS.items);
  const rows = tokens.count('the number of capacities', LIMITS.capacities);
  tokens.number('the known optimum, or 0', { min: 0 });
  return {
    profits: tokens.numbers(items, 'a profit', AMOUNT),
    weights: Array.from({ length: rows }, () => tokens.integers(items, 'a weight', AMOUNT)),
    capacities: tokens.integers(rows, 'a capacity', { min: 0 }),
  };
}

/** An OR-Library file. All of it is read, since only its end shows that the counts were right. */
export function readKnapsacks(bytes: Uint8Array): Knapsack[] {
  const tokens = readTokens(bytes, { comment: /#.*$/ });
  const count = tokens.count('the number of instances', LIMITS.instances);
  const knapsacks = Array.from({ length: count }, () => readOne(tokens));
  tokens.end(`the last of ${count} instances`);
  return knapsacks;
}

/** As Chu and Beasley's instances of tightness 0.25: heavier items earn more. */
export function generateKnapsack(items: number, rows: number, random: Random): Knapsack {
  const weights = Array.from({ length: rows }, () =>
    Array.from({ length: items }, () => random.between(1, 1000)),
  );
  const meanWeight = (item: number): number =>
    weights.reduce((sum, row) => sum + row[item], 0) / rows;
  return {
    profits: weights[0].map((_, item) => Math.round(meanWeight(item) + 500 * random.float())),
    weights,
    capacities: weights.map((row) => Math.round(row.reduce((sum, weight) => sum + weight) / 4)),
  };
}

/** The sum of the amounts of the chosen items. */
export function total(amounts: readonly number[], genome: Bits): number {
  let sum = 0;
  for (let item = 0; item < genome.length; item++) sum += genome[item] * amounts[item];
  return sum;
}

export const chosenItems = (genome: Bits, bit = 1): number[] =>
  [...genome.keys()].filter((item) => genome[item] === bit);
