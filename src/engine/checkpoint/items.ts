/** True for a value that is compared by identity, and so does not survive being copied. */
export const hasIdentity = (value: unknown): value is object => Object(value) === value;

/**
 * What stands for a user's item in a stored checkpoint: its strings, booleans and finite numbers,
 * by which a resumed run can tell that it was given the same items in the same order.
 */
export function portrait(item: unknown): unknown {
  if (!hasIdentity(item)) return item;
  const fields = Object.entries(item).filter(
    ([, value]) =>
      typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value),
  );
  return Object.fromEntries(fields);
}

/** A deep copy in which each key of `swaps` is replaced by its value. Shared parts stay shared. */
export function substitute<T>(value: T, swaps: Map<unknown, unknown>): T {
  if (!hasIdentity(value)) return value;
  if (!swaps.has(value)) {
    const each = <V>(part: V): V => substitute(part, swaps);
    let copy: unknown = value;
    if (Array.isArray(value)) copy = value.map(each);
    else if (value instanceof Map) copy = new Map([...value].map(each));
    else if (value instanceof Set) copy = new Set([...value].map(each));
    else if (isRecord(value)) copy = Object.fromEntries(Object.entries(value).map(each));
    swaps.set(value, copy);
  }
  return swaps.get(value) as T;
}

/** True for an object literal, from this realm or another. */
export const isRecord = (value: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
