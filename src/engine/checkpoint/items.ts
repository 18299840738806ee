import { refuse } from '../../core/check';
import { hasIdentity, isRecord } from '../../util/records';
import type { Checkpoint } from '../progress';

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

const likeness = (item: unknown): string => JSON.stringify(portrait(item));

/** A stored checkpoint with the user's `items` in the places of their portraits. */
export function withItems(
  caller: string,
  checkpoint: Checkpoint,
  items: readonly unknown[] = [],
): Checkpoint {
  const swaps = new Map<unknown, unknown>();
  checkpoint.items?.forEach((saved, i) => {
    if (!hasIdentity(saved) || saved === items[i]) return;
    if (likeness(saved) !== likeness(items[i])) {
      refuse(caller, `item ${i}`, `${likeness(saved)}, as in the checkpoint`, items[i]);
    }
    swaps.set(saved, items[i]);
  });
  return swaps.size ? substitute(checkpoint, swaps) : checkpoint;
}
