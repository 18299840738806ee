import type { Random } from '../core/random';

/** The values of one gene, and where each stands among them. */
export interface ItemSet<T> {
  readonly items: readonly T[];
  readonly places: ReadonlyMap<unknown, number>;
}

/** A uniform item other than `gene`, if there is one. */
export function otherItem<T>({ items, places }: ItemSet<T>, gene: T, random: Random): T {
  const place = places.get(gene);
  if (place === undefined || items.length === 1) return random.pick(items);
  const other = random.int(items.length - 1);
  return items[other < place ? other : other + 1];
}
