import { clearedMarks, type Marks } from '../../util/marks';
import type { PermutationCrossover } from '../../core/operators';
import { drawMask, readRate, type Mask, type PositionRateOptions } from './mask';
import { onOrders } from './on-orders';
import type { Order } from '../../genome/relabel';

let marks: Marks | undefined;

/** A copy of `a` in which the elements at the chosen positions of `b` follow the order of `b`. */
export function reorderedChild(a: Order, b: Order, mask: Mask): Order {
  const n = a.length;
  const { flags, stamp } = (marks = clearedMarks(marks, n));
  for (let i = 0; i < n; i++) if (mask[i]) flags[b[i]] = stamp;
  const child = a.slice();
  for (let to = 0, from = 0; to < n; to++) {
    if (flags[a[to]] !== stamp) continue;
    while (!mask[from]) from++;
    child[to] = b[from++];
  }
  return child;
}

/**
 * Order-based crossover (OX2, OBX): the elements at chosen positions of one parent impose their
 * order on the other, whose remaining elements stay in place.
 *
 * Choose it when relative order matters, as in scheduling. Choosing `f`, `b` and `c` of
 * `f d b e c a` turns `a b c d e f` into `a f b d e c`.
 *
 * Source: Syswerda 1991. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, orderBasedCrossover } from 'allele';
 *
 * const cross = orderBasedCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function orderBasedCrossover(options: PositionRateOptions = {}): PermutationCrossover {
  const rate = readRate('orderBasedCrossover', options);
  return onOrders('orderBasedCrossover', (a, b, random) => {
    const mask = drawMask(a.length, rate, random);
    return [reorderedChild(a, b, mask), reorderedChild(b, a, mask)];
  });
}
