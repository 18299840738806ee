import { createDisjointSets } from 'allele';
import type { Ledger } from './problem';

export interface Reduction {
  /** Parties that are square, and pairs x, -x. Some best partition has each as a group. */
  readonly settled: readonly number[];
  /** The other parties, in zero-sum circles that have no dealings with each other. */
  readonly circles: readonly (readonly number[])[];
}

export function reduce({ loans }: Ledger, balances: readonly number[]): Reduction {
  const linked = createDisjointSets(balances.length);
  for (const { borrower, lender, units } of loans) if (units) linked.union(borrower, lender);
  const settled: number[] = [];
  const waiting = new Map<number, number[]>();
  balances.forEach((balance, party) => {
    const partner = waiting.get(-balance)?.pop();
    if (balance === 0) settled.push(party);
    else if (partner === undefined) append(waiting, balance, party);
    else {
      settled.push(party, partner);
      // Without the pair, their two circles sum to zero only together.
      linked.union(party, partner);
    }
  });
  const circles = new Map<number, number[]>();
  for (const party of [...waiting.values()].flat()) append(circles, linked.find(party), party);
  return { settled, circles: [...circles.values()] };
}

function append(lists: Map<number, number[]>, key: number, party: number): void {
  const list = lists.get(key);
  if (list) list.push(party);
  else lists.set(key, [party]);
}

/** Without zeros and pairs, a group needs a debtor, a creditor and a third party. */
export function mostGroups(balances: readonly number[], parties: readonly number[]): number {
  const debtors = parties.filter((party) => balances[party] > 0).length;
  return Math.min(debtors, parties.length - debtors, Math.floor(parties.length / 3));
}
