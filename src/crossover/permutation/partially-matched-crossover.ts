import type { PermutationCrossover } from '../../core/operators';
import { drawSegment } from '../../random/positions';
import { segmentMask, type Mask } from './mask';
import { onOrders } from './on-orders';
import type { Order } from '../../genome/relabel';
import { withRoom } from '../../util/scratch';

let scratch: Int32Array | undefined;

/** A copy of `b` in which one swap for each chosen position brings the element that `a` has there. */
export function matchedChild(a: Order, b: Order, mask: Mask): Order {
  const n = a.length;
  const positionOf = (scratch = withRoom(scratch, n));
  for (let i = 0; i < n; i++) positionOf[b[i]] = i;
  const child = b.slice();
  for (let i = 0; i < n; i++) {
    if (!mask[i]) continue;
    const from = positionOf[a[i]];
    child[from] = child[i];
    positionOf[child[i]] = from;
    child[i] = a[i];
  }
  return child;
}

/**
 * Partially matched crossover (PMX): a child keeps a segment of one parent, and the other's
 * positions wherever they do not clash with it.
 *
 * Choose it when positions matter, as in assignment. Every non-empty segment is equally likely.
 * Keeping `c d` of `a b c d e f`, with `f d b e c a`, gives `f e c d b a`.
 *
 * Source: Goldberg and Lingle 1985. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, partiallyMatchedCrossover } from 'allele';
 *
 * const cross = partiallyMatchedCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function partiallyMatchedCrossover(): PermutationCrossover {
  return onOrders('partiallyMatchedCrossover', (a, b, random) => {
    const [start, end] = drawSegment(a.length, random);
    const mask = segmentMask(a.length, start, end);
    return [matchedChild(a, b, mask), matchedChild(b, a, mask)];
  });
}
