import { ensure } from '../../runner';
import type { Ledger, Payment } from './problem';

/** Replays the loans and the payments as printed, in big integers, and counts the payments. */
export function checkPayments(
  { names, loans, decimals }: Ledger,
  payments: readonly Payment[],
): number {
  const owed = new Map(names.map((name) => [name, 0n]));
  const book = (name: string, units: bigint): void => {
    const before = owed.get(name);
    ensure(before !== undefined, `${name} is not a party`);
    owed.set(name, before + units);
  };
  for (const { borrower, lender, units } of loans) {
    book(names[borrower], BigInt(units));
    book(names[lender], -BigInt(units));
  }
  for (const { from, to, amount } of payments) {
    const printed = amount.toFixed(decimals);
    ensure(amount > 0 && Number(printed) === amount, `${from} cannot pay ${amount}`);
    const units = BigInt(printed.replace('.', ''));
    book(from, -units);
    book(to, units);
  }
  for (const [name, units] of owed) ensure(units === 0n, `${name} is left with a balance`);
  return payments.length;
}
