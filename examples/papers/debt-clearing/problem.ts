import { blockDecoder, type BlockDecoder } from 'allele';

/** Parties count from 0. The amount is a whole number of the ledger's units. */
export interface Loan {
  readonly borrower: number;
  readonly lender: number;
  readonly units: number;
}

export interface Ledger {
  readonly names: readonly string[];
  readonly loans: readonly Loan[];
  /** A unit is 10 to the minus this: a cent, unless the file has finer amounts. */
  readonly decimals: number;
  /** What the reader assumed, for the user to confirm. */
  readonly notes: readonly string[];
}

export interface Payment {
  readonly from: string;
  readonly to: string;
  readonly amount: number;
}

export const MAX_PARTIES = 100_000;

/** What each party owes on balance; negative if it is owed. */
export function balancesOf({ names, loans }: Ledger): number[] {
  const balances = names.map(() => 0);
  for (const { borrower, lender, units } of loans) {
    balances[borrower] += units;
    balances[lender] -= units;
  }
  return balances;
}

/** Cuts an order of the parties into groups that can settle among themselves. */
export function zeroSumGroups(balances: readonly number[]): BlockDecoder<number> {
  return blockDecoder({
    initial: 0,
    add: (sum, party: number) => sum + balances[party],
    closes: (sum) => sum === 0,
  });
}

/** How many groups {@link zeroSumGroups} gives, without making them. */
export function countGroups(balances: readonly number[], order: readonly number[]): number {
  let groups = 0;
  for (let i = 0, sum = 0; i < order.length; i++) {
    sum += balances[order[i]];
    if (sum === 0) groups++;
  }
  return groups;
}

/** Each payment clears a debtor or a creditor and the last clears both, so k parties need under k. */
export function settle(ledger: Ledger, groups: readonly (readonly number[])[]): Payment[] {
  const { names, decimals } = ledger;
  const left = balancesOf(ledger);
  const payments: Payment[] = [];
  for (const group of groups) {
    const creditors = group.filter((party) => left[party] < 0);
    for (const debtor of group) {
      while (left[debtor] > 0) {
        const creditor = creditors[creditors.length - 1];
        const units = Math.min(left[debtor], -left[creditor]);
        payments.push({ from: names[debtor], to: names[creditor], amount: units / 10 ** decimals });
        left[debtor] -= units;
        left[creditor] += units;
        if (left[creditor] === 0) creditors.pop();
      }
    }
  }
  return payments;
}
