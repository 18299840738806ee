/** The most parties for {@link bestOrder}, whose tables then take 36 MB. */
export const MAX_EXACT = 22;

/** An order of the parties with the most zero-sum groups, by dynamic programming in O(2^n n). */
export function bestOrder(balances: readonly number[], parties: readonly number[]): number[] {
  const sums = new Float64Array(1 << parties.length);
  // The most zero prefix sums in any order of a set.
  const most = new Uint8Array(sums.length);
  const bestLast = (set: number): number => {
    let best = set & -set;
    for (let rest = set ^ best; rest; rest &= rest - 1) {
      if (most[set ^ (rest & -rest)] > most[set ^ best]) best = rest & -rest;
    }
    return best;
  };
  const partyOf = (bit: number): number => parties[31 - Math.clz32(bit)];
  for (let set = 1; set < sums.length; set++) {
    const last = bestLast(set);
    sums[set] = sums[set ^ last] + balances[partyOf(last)];
    most[set] = most[set ^ last] + (sums[set] === 0 ? 1 : 0);
  }
  const order: number[] = [];
  for (let set = sums.length - 1; set; set ^= bestLast(set)) order.push(partyOf(bestLast(set)));
  return order.reverse();
}
