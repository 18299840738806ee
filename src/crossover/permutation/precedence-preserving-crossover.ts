import { clearedMarks, type Marks } from '../../util/marks';
import type { PermutationCrossover } from '../../core/operators';
import { drawSegment } from '../../random/positions';
import { segmentMask, type Mask } from './mask';
import { onOrders } from './on-orders';
import type { Order } from '../../genome/relabel';

let marks: Marks | undefined;

/** Takes the first unused element of `b` at the chosen positions, and that of `a` at the others. */
export function mergedChild(a: Order, b: Order, mask: Mask): Order {
  const { flags, stamp } = (marks = clearedMarks(marks, a.length));
  const child = a.slice();
  for (let to = 0, inA = 0, inB = 0; to < a.length; to++) {
    while (flags[a[inA]] === stamp) inA++;
    while (flags[b[inB]] === stamp) inB++;
    child[to] = mask[to] ? b[inB] : a[inA];
    flags[child[to]] = stamp;
  }
  return child;
}

/**
 * Precedence-preserving crossover (PPX), two-point: a child takes the first unused element of one
 * parent at each step, and that of the other within a segment.
 *
 * If x comes before y in both parents, it does in both children, so choose it for schedules with
 * precedence rules. Every non-empty segment is equally likely. `a b c d e f`, with positions 2 and
 * 3 from `f d b e c a`, gives `a b f d c e`.
 *
 * Source: Bierwirth, Mattfeld and Kopfer 1996. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, precedencePreservingCrossover } from 'allele';
 *
 * const cross = precedencePreservingCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function precedencePreservingCrossover(): PermutationCrossover {
  return onOrders('precedencePreservingCrossover', (a, b, random) => {
    const [start, end] = drawSegment(a.length, random);
    const mask = segmentMask(a.length, start, end);
    return [mergedChild(a, b, mask), mergedChild(b, a, mask)];
  });
}
