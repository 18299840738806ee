import type { Random } from 'allele';
import { MAX_PARTIES, type Ledger } from './problem';

/** Balances, with a number of zero-sum groups into which they are known to split. */
export interface Planted {
  readonly balances: readonly number[];
  readonly groups: number;
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Method 1: each zero is one more group. */
export function withZeros({ balances, groups }: Planted, count: number): Planted {
  return { balances: balances.concat(new Array<number>(count).fill(0)), groups: groups + count };
}

/** Method 2: each pair x, -x is one more group. On an empty base it gives the sets of Fig. 8. */
export function withPairs({ balances, groups }: Planted, count: number): Planted {
  const values = Array.from({ length: count }, (_, i) => i + 1);
  return {
    balances: balances.concat(
      values,
      values.map((x) => -x),
    ),
    groups: groups + count,
  };
}

const MAX_SUBSET_STEPS = 1e9;

/** Method 3: two creditors, and exactly one set of the debtors that repays the first. */
export function uniqueSubsetSum(size: number, range: number, random: Random): Planted {
  if (size < 4) throw new Error(`subset-sum needs a --size of at least 4, got ${size}`);
  // With different debts, the least is a sum that only one set gives.
  const debts = random.sample(Math.max(range, size - 2), size - 2).map((x) => x + 1);
  const half = Math.floor(total(debts) / 2);
  if (half * debts.length > MAX_SUBSET_STEPS) {
    throw new Error(
      `subset-sum cannot count the sums of --size ${size} and --range ${range}; lower one`,
    );
  }
  const ways = new Uint8Array(half + 1);
  ways[0] = 1;
  for (const debt of debts) {
    for (let sum = half; sum >= debt; sum--) ways[sum] = Math.min(2, ways[sum] + ways[sum - debt]);
  }
  const target = ways.lastIndexOf(1);
  return { balances: [...debts, -target, target - total(debts)], groups: 2 };
}

/** Method 4: each creditor is owed by one run of the debtors, and the last run ends with them. */
export function plantedRuns(size: number, groups: number, range: number, random: Random): Planted {
  if (2 * groups > size)
    throw new Error(`--groups must be at most half of --size ${size}, got ${groups}`);
  const debts = Array.from({ length: size - groups }, () => random.between(1, range));
  const cuts = random.sample(debts.length - 1, groups - 1).map((i) => i + 1);
  const ends = [0, ...cuts.sort((a, b) => a - b), debts.length];
  const credits = ends.slice(1).map((end, i) => -total(debts.slice(ends[i], end)));
  return { balances: debts.concat(credits), groups };
}

/** Method 5. Groups that mix the copies can do better, so the count is only a lower bound. */
export function copied({ balances, groups }: Planted, copies: number): Planted {
  return {
    balances: Array.from({ length: copies }, () => balances).flat(),
    groups: groups * copies,
  };
}

export interface Recipe {
  readonly method: 'runs' | 'subset-sum' | 'none';
  readonly size: number;
  readonly groups: number;
  readonly range: number;
  readonly copies: number;
  readonly zeros: number;
  readonly pairs: number;
}

export function plant(recipe: Recipe, random: Random): Planted {
  const { method, size, groups, range, copies, zeros, pairs } = recipe;
  const parties = (method === 'none' ? 0 : size * copies) + zeros + 2 * pairs;
  if (parties < 1 || parties > MAX_PARTIES) {
    throw new Error(`the options must give from 1 to ${MAX_PARTIES} parties, got ${parties}`);
  }
  const base = {
    runs: () => plantedRuns(size, groups, range, random),
    'subset-sum': () => uniqueSubsetSum(size, range, random),
    none: () => ({ balances: [], groups: 0 }),
  }[method]();
  return withPairs(withZeros(copied(base, copies), zeros), pairs);
}

/** The parties are shuffled and all deal with the first, so the loans give no group away. */
export function toLedger({ balances }: Planted, random: Random): Ledger {
  const loans = random.shuffle(balances).map((balance, party) => ({
    borrower: balance > 0 ? party : 0,
    lender: balance > 0 ? 0 : party,
    units: 100 * Math.abs(balance),
  }));
  return {
    names: balances.map((_, i) => `P${i + 1}`),
    loans: loans.slice(1),
    decimals: 2,
    notes: [],
  };
}
