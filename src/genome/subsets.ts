import { checkInteger, refuse, show } from '../core/check';
import type { Random } from '../core/random';
import type { Brand } from '../core/representation';

/**
 * Some of the items, each at most once. The library lists them in the order of the items, so that
 * equal subsets are equal arrays.
 *
 * @category Representations
 */
export type Subset<T = number> = readonly T[] & Brand<'subset'>;

/**
 * The options that operators on subsets share.
 *
 * @category Representations
 */
export interface SubsetItemOptions<T = number> {
  /** All that a subset may hold: different values, or a count n for 0..n-1. */
  readonly items: number | readonly T[];
}

/** The items, numbered, so that operators work on positions whatever the items are. */
export interface Universe<T> {
  readonly size: number;
  /** The positions of the members, ascending. */
  positionsOf(members: readonly T[]): number[];
  /** The subset at the given positions, which it sorts in place. */
  subsetAt(positions: number[]): Subset<T>;
  /** What keeps `members` from being a subset, if anything does. */
  faultOf(members: readonly T[]): string | undefined;
}

const ascending = (positions: number[]): number[] => positions.sort((a, b) => a - b);

/** Finds an item's position, or -1. A count needs no table, however large it is. */
function locator<T>(caller: string, items: number | readonly T[]): (item: T) => number {
  if (typeof items === 'number') {
    checkInteger(caller, 'the count of items', items);
    return (item) => (Number.isInteger(item) && +item >= 0 && +item < items ? +item : -1);
  }
  if (!Array.isArray(items)) refuse(caller, 'items', 'a count or an array', items);
  const positions = new Map<T, number>();
  for (const item of items) {
    if (positions.has(item)) refuse(caller, 'each item', 'listed once', item);
    positions.set(item, positions.size);
  }
  return (item) => positions.get(item) ?? -1;
}

export function universeOf<T>(caller: string, given: number | readonly T[]): Universe<T> {
  const locate = locator(caller, given);
  const items = typeof given === 'number' ? undefined : given.slice();
  const at = (position: number): T => (items ? items[position] : (position as T));
  const faultOf = (members: readonly T[]): string | undefined => {
    const seen = new Set<T>();
    for (const member of members) {
      if (locate(member) < 0 || seen.has(member)) return `${show(member)} is foreign or repeated`;
      seen.add(member);
    }
    return undefined;
  };
  return {
    size: items?.length ?? (given as number),
    faultOf,
    subsetAt: (positions) => ascending(positions).map(at) as readonly T[] as Subset<T>,
    positionsOf(members) {
      const positions = ascending(members.map(locate));
      if (positions.every((position, i) => position > (i ? positions[i - 1] : -1)))
        return positions;
      return refuse(caller, 'the genome', `a subset of the items (${faultOf(members)})`, members);
    },
  };
}

/** A uniform position below `size` that is not among the ascending `taken`, which leave one free. */
export function drawOutsider(size: number, taken: readonly number[], random: Random): number {
  let position = random.int(size - taken.length);
  for (let i = 0; i < taken.length && taken[i] <= position; i++) position++;
  return position;
}
