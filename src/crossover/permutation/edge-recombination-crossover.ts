import { checkBoolean, checkOptions } from '../../core/check';
import type { PermutationCrossover } from '../../core/operators';
import type { Random } from '../../core/random';
import { onOrders } from './on-orders';
import type { Order } from '../../genome/relabel';
import { withRoom } from '../../util/scratch';

/**
 * Options of {@link edgeRecombinationCrossover}.
 *
 * @category Crossovers
 */
export interface EdgeRecombinationCrossoverOptions {
  /** Follows an edge that both parents have before any other. Default: false. */
  readonly enhanced?: boolean;
}

/**
 * Element x has its neighbours in `a` at 4x and 4x + 1, and those in `b` at 4x + 2 and 4x + 3.
 * An edge of `b` that `a` has too is stored as its complement, so that each neighbour counts once.
 */
type EdgeTable = Int32Array;

let edges: EdgeTable | undefined;
let positions: Int32Array | undefined;

function edgeTable(a: Order, b: Order): EdgeTable {
  const n = a.length;
  const table = (edges = withRoom(edges, 4 * n));
  for (let i = 0, previous = a[n - 1]; i < n; previous = a[i++]) {
    table[4 * a[i]] = previous;
    table[4 * previous + 1] = a[i];
  }
  for (let i = 0, x = b[n - 1]; i < n; x = b[i++]) {
    const y = b[i];
    const isShared = table[4 * x] === y || table[4 * x + 1] === y;
    table[4 * y + 2] = isShared ? ~x : x;
    table[4 * x + 3] = isShared ? ~y : y;
  }
  return table;
}

function walk(start: Order, table: EdgeTable, enhanced: boolean, random: Random): Order {
  // The child is the first `length` entries, and the unused elements wait behind it.
  const child = start.slice();
  const positionOf = (positions = withRoom(positions, start.length));
  for (let i = 0; i < start.length; i++) positionOf[start[i]] = i;
  for (let length = 1; length < child.length; length++) {
    const next = nextElement(child[length - 1], table, positionOf, length, enhanced, random);
    const from = next < 0 ? length + random.int(child.length - length) : positionOf[next];
    positionOf[child[length]] = from;
    positionOf[child[from]] = length;
    const element = child[from];
    child[from] = child[length];
    child[length] = element;
  }
  return child;
}

/** The unused neighbour with the fewest unused neighbours of its own, or -1 at a dead end. */
function nextElement(
  current: number,
  table: EdgeTable,
  positionOf: Int32Array,
  length: number,
  enhanced: boolean,
  random: Random,
): number {
  let next = -1;
  for (let slot = 0, fewest = Infinity, ties = 0; slot < 4; slot++) {
    const candidate = table[4 * current + slot];
    if (candidate < 0 || positionOf[candidate] < length) continue;
    const isShared = table[4 * current + 2] === ~candidate || table[4 * current + 3] === ~candidate;
    let count = enhanced && isShared ? -4 : 0;
    for (let i = 4 * candidate; i < 4 * candidate + 4; i++) {
      if (table[i] >= 0 && positionOf[table[i]] >= length) count++;
    }
    if (count < fewest) ties = 0;
    if (count > fewest || (++ties > 1 && random.int(ties) > 0)) continue;
    fewest = count;
    next = candidate;
  }
  return next;
}

/**
 * Edge recombination crossover (ERX), plain or enhanced (EERX): a child is a tour built almost
 * wholly from the parents' edges.
 *
 * Choose it when adjacency matters and direction does not. Each child starts where one parent does,
 * and moves to the unused neighbour that has the fewest unused neighbours left, with ties drawn at
 * random. At a dead end it jumps to a random element. From `a` in `a b c d e f` and `a c b d f e`,
 * the enhanced form can give `a b c d e f` or `a f e d b c`.
 *
 * Source: Whitley, Starkweather and Fuquay 1989; enhanced, Starkweather and others 1991. Cost:
 * O(n).
 *
 * @example
 * ```ts
 * import { createRandom, edgeRecombinationCrossover } from 'allele';
 *
 * const cross = edgeRecombinationCrossover({ enhanced: true });
 * console.log(cross(['a', 'b', 'c', 'd'], ['d', 'c', 'a', 'b'], { random: createRandom(1) }));
 * ```
 * @throws If the parents do not hold the same elements.
 * @category Crossovers
 */
export function edgeRecombinationCrossover(
  options: EdgeRecombinationCrossoverOptions = {},
): PermutationCrossover {
  checkOptions('edgeRecombinationCrossover', options, ['enhanced']);
  const { enhanced = false } = options;
  checkBoolean('edgeRecombinationCrossover', 'enhanced', enhanced);
  return onOrders('edgeRecombinationCrossover', (a, b, random) => {
    const table = edgeTable(a, b);
    return [walk(a, table, enhanced, random), walk(b, table, enhanced, random)];
  });
}
