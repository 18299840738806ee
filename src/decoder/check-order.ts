import { refuse } from '../core/check';

/** Refuses anything but an order of all of 0..count-1. */
export function checkOrder(caller: string, order: readonly number[], count: number): void {
  const seen = new Uint8Array(count);
  let valid = order?.length === count;
  for (let i = 0; valid && i < count; i++) {
    valid = typeof order[i] === 'number' && seen[order[i]]++ === 0;
  }
  if (!valid) refuse(caller, 'the order', `a permutation of the ${count} numbers from 0`, order);
}
