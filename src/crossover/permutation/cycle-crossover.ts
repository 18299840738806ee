import type { PermutationCrossover } from '../../core/operators';
import type { Random } from '../../core/random';
import { onOrders } from './on-orders';
import type { Order } from '../../genome/relabel';
import { withRoom } from '../../util/scratch';

let positions: Int32Array | undefined;
let cycles: Int32Array | undefined;

/** The cycles of positions at which the parents differ, in the order of their first positions. */
function differingCycles(a: Order, b: Order): { cycleAt: Int32Array; count: number } {
  const n = a.length;
  const positionOf = (positions = withRoom(positions, n));
  for (let i = 0; i < n; i++) positionOf[a[i]] = i;
  // Cycles count from 1, which leaves 0 for the positions where the parents agree.
  const cycleAt = (cycles = withRoom(cycles, n)).fill(0, 0, n);
  let count = 0;
  for (let start = 0; start < n; start++) {
    if (cycleAt[start] || a[start] === b[start]) continue;
    count++;
    for (let i = start; !cycleAt[i]; i = positionOf[b[i]]) cycleAt[i] = count;
  }
  return { cycleAt, count };
}

/** Whether to exchange each cycle: never the first, and at least one of the others. */
function drawExchanges(count: number, random: Random): boolean[] {
  for (;;) {
    const exchanged = [false, false];
    while (exchanged.length <= count) exchanged.push(random.int(2) === 1);
    if (count < 2 || exchanged.includes(true)) return exchanged;
  }
}

/**
 * Cycle crossover (CX): every element of a child stands where one of the parents has it.
 *
 * Choose it when only positions matter. The positions at which the parents differ fall into cycles,
 * each of which holds the same elements in both. The first child takes the first cycle from the
 * first parent, and a non-empty set of the others, each set equally likely, from the second.
 * Parents with one cycle are copied. `a b c d e` and `b a e c d` give `a b e c d` and `b a c d e`.
 *
 * Source: Oliver, Smith and Holland 1987. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, cycleCrossover } from 'allele';
 *
 * const cross = cycleCrossover();
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function cycleCrossover(): PermutationCrossover {
  return onOrders('cycleCrossover', (a, b, random) => {
    const { cycleAt, count } = differingCycles(a, b);
    const exchanged = drawExchanges(count, random);
    const c = a.slice();
    const d = b.slice();
    for (let i = 0; i < a.length; i++) {
      if (!exchanged[cycleAt[i]]) continue;
      c[i] = b[i];
      d[i] = a[i];
    }
    return [c, d];
  });
}
