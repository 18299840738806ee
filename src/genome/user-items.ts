/*
 * A cache or a hall of fame sees genomes but no representation, and cannot tell a record that the
 * library made from a user's object that looks the same. So each representation declares its items.
 */
import { hasIdentity } from '../util/records';

const places = new WeakMap<object, number>();

/** Notes that these objects are the user's own, each equal only to itself. Returns the same list. */
export function declareItems<L extends readonly unknown[] | undefined>(items: L): L {
  items?.forEach((item, place) => {
    if (hasIdentity(item) && !places.has(item)) places.set(item, place);
  });
  return items;
}

/** Where an object stood among the items when first declared; undefined if it is no item. */
export const placeOfItem = (value: object): number | undefined => places.get(value);

/** An item as plain data. Objects all look alike, since a checkpoint compares those by itself. */
export const glimpse = (item: unknown): string => (hasIdentity(item) ? '' : String(item));
