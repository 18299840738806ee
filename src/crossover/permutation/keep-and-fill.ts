import { clearedMarks, type Marks } from '../../util/marks';
import type { Mask } from './mask';
import type { Order } from '../../genome/relabel';

let marks: Marks | undefined;

/** Keeps `a` where the mask equals `kept`, and fills the gaps from the left in the order of `b`. */
export function keepAndFill(a: Order, b: Order, mask: Mask, kept = 1): Order {
  const n = a.length;
  const { flags, stamp } = (marks = clearedMarks(marks, n));
  for (let i = 0; i < n; i++) if (mask[i] === kept) flags[a[i]] = stamp;
  const child = a.slice();
  for (let to = 0, from = 0; to < n; to++) {
    if (mask[to] === kept) continue;
    while (flags[b[from]] === stamp) from++;
    child[to] = b[from++];
  }
  return child;
}

/** Each parent keeps the chosen positions, and the other orders the rest. */
export function keepAndFillBoth(a: Order, b: Order, mask: Mask): [Order, Order] {
  return [keepAndFill(a, b, mask), keepAndFill(b, a, mask)];
}
