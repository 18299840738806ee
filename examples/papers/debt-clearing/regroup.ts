import { asPermutation, type Mutation, type Permutation, type Random } from 'allele';
import { zeroSumGroups } from './problem';
import { smallGroups } from './small-groups';
import { anyGroup } from './subset-sums';

/**
 * A group round one party of the rarer sign, such as a creditor with dozens of debtors. Most of its
 * balance is first offset by parties as they come, so that the search has only the rest to match.
 */
function anchoredGroup(values: readonly number[], effort: number): number[] | undefined {
  const sides = [1, -1].map((sign) => [...values.keys()].filter((i) => sign * values[i] > 0));
  const [[anchor], others] = sides.sort((a, b) => a.length - b.length);
  if (anchor === undefined) return undefined;
  const bundle = [anchor];
  const free: number[] = [];
  let sum = values[anchor];
  for (const i of others) {
    const isSmall = 8 * Math.abs(values[i]) < Math.abs(sum) && !free.length;
    (isSmall ? bundle : free).push(i);
    if (isSmall) sum += values[i];
  }
  // The zero is the value that `anyGroup` leaves out.
  const found = anyGroup([sum, ...free.map((i) => values[i]), 0], effort);
  const group = found?.flatMap((k) => (k ? [free[k - 1]] : bundle));
  return group?.length === values.length ? undefined : group;
}

/** Reorders parties whose balances sum to zero into as many groups as `effort` finds. */
export function regroup(
  balances: readonly number[],
  parties: readonly number[],
  effort: number,
  random: Random,
  smallestFirst = true,
): number[] {
  const order: number[] = [];
  let pool = random.shuffle(parties);
  const values = (): number[] => pool.map((party) => balances[party]);
  const take = (positions: readonly number[]): void => {
    const taken = new Set(positions);
    for (const position of positions) order.push(pool[position]);
    pool = pool.filter((_, position) => !taken.has(position));
  };
  if (smallestFirst) take(smallGroups(values(), effort).flat());
  // Each further group costs a pass over the pool, which counts against the effort.
  for (let left = effort; left > 0; left -= pool.length + effort / 8) {
    const group = anchoredGroup(values(), effort) ?? anyGroup(values(), effort);
    if (!group) break;
    take(group);
  }
  return order.concat(pool);
}

/** Ruin and recreate: pools a few groups, the large ones more often, and splits the pool afresh. */
export function regroupMutation(
  balances: readonly number[],
  effort: number,
): Mutation<Permutation> {
  const groupsOf = zeroSumGroups(balances);
  return (order, { random }) => {
    const count = random.between(1, 8);
    const picked = new Set(Array.from({ length: count }, () => random.pick(order)));
    const kept: number[] = [];
    const pool: number[] = [];
    for (const group of groupsOf(order)) {
      const side = group.some((party) => picked.has(party)) ? pool : kept;
      for (const party of group) side.push(party);
    }
    // The smallest group can stand in the way of two larger ones, so some moves do not seek it.
    return asPermutation(kept.concat(regroup(balances, pool, effort, random, random.chance(0.7))));
  };
}
