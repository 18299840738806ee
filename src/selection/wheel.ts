import { tabulate, tabulateReals } from '../util/arrays';
import type { Random } from '../core/random';

/** The running totals of weights that are at most 1. If all are 0, all count alike. */
export function runningTotals(weights: readonly number[]): number[] {
  let total = 0;
  const totals = tabulateReals(weights.length, (i) => (total += weights[i]));
  return total > 0 ? totals : tabulateReals(weights.length, (i) => i + 1);
}

/** The first slot from `from` on whose running total passes the given share of the whole. */
export function slotAt(totals: readonly number[], share: number, from: number): number {
  const whole = totals[totals.length - 1];
  let slot = from;
  // The second test keeps a pointer that was rounded up off any trailing weights of zero.
  while (totals[slot] <= share * whole && totals[slot] < whole) slot++;
  return slot;
}

/** Independent draws in proportion to weight, in O(1) each by Chen and Asau's guide table. */
export function spin<T>(
  items: readonly T[],
  weights: readonly number[],
  count: number,
  random: Random,
): T[] {
  const totals = runningTotals(weights);
  const guide = new Int32Array(items.length);
  for (let i = 0, slot = 0; i < guide.length; i++)
    guide[i] = slot = slotAt(totals, i / guide.length, slot);
  return tabulate(count, () => {
    const share = random.float();
    return items[slotAt(totals, share, guide[Math.floor(share * guide.length)])];
  });
}
