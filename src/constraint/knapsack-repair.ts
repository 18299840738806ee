import { indices } from '../util/arrays';
import { checkOptions, refuse } from '../core/check';
import { checkKnapsack, type Knapsack } from '../exact/knapsack';

/**
 * Options of {@link knapsackRepair}.
 *
 * @category Constraints
 */
export interface KnapsackRepairOptions {
  /** Every item once, the most wanted first. Default: 0..n-1, the order of a {@link knapsackCore}. */
  readonly order?: readonly number[];
}

const CALLER = 'knapsackRepair';

function checkOrder(order: readonly number[], count: number): void {
  const items = new Set(Array.isArray(order) ? order : []);
  if (order?.length !== count || !indices(count).every((item) => items.has(item)))
    refuse(CALLER, 'order', `a permutation of ${count} items`, order);
}

/**
 * Ordered repair and fill (drop and add): drops the least wanted items until every capacity holds,
 * then adds each of the most wanted that fits.
 *
 * The result is feasible, nothing more fits, and a second repair changes nothing. Give it to an
 * algorithm as `improve`; on a genome of zeros it is the greedy heuristic. With weights `4 5 2` and
 * room for 7, `1 1 0` loses its second item and gains the third.
 *
 * Source: Chu and Beasley 1998. Cost: O(items × capacities).
 *
 * @example
 * ```ts
 * import { knapsackRepair } from 'allele';
 *
 * const repair = knapsackRepair({ profits: [8, 9, 3], weights: [[4, 5, 2]], capacities: [7] });
 * console.log(repair([1, 1, 0])); // [1, 0, 1]
 * ```
 * @category Constraints
 */
export function knapsackRepair(
  knapsack: Knapsack,
  options: KnapsackRepairOptions = {},
): (genome: readonly number[]) => readonly number[] {
  checkKnapsack(CALLER, knapsack);
  checkOptions(CALLER, options, ['order']);
  const { profits, weights, capacities } = knapsack;
  const count = profits.length;
  const width = capacities.length;
  const { order: given = indices(count) } = options;
  checkOrder(given, count);
  const order = given.slice();
  const columns = new Float64Array(count * width);
  weights.forEach((row, i) => row.forEach((weight, item) => (columns[item * width + i] = weight)));
  const empty = Float64Array.from(capacities);
  const room = new Float64Array(width);

  function pack(item: number, sign: number): void {
    for (let i = 0, at = item * width; i < width; i++) room[i] -= sign * columns[at + i];
  }
  function fits(item: number): boolean {
    for (let i = 0, at = item * width; i < width; i++) if (columns[at + i] > room[i]) return false;
    return true;
  }
  function overflows(): boolean {
    for (let i = 0; i < width; i++) if (room[i] < 0) return true;
    return false;
  }

  return (genome) => {
    if (genome?.length !== count) refuse(CALLER, 'the genome', `${count} bits`, genome);
    const child = genome.slice();
    room.set(empty);
    for (let item = 0; item < count; item++) {
      if (child[item] === 1) pack(item, 1);
      else if (child[item] !== 0) refuse(CALLER, `gene ${item}`, '0 or 1', child[item]);
    }
    for (let rank = count - 1, over = overflows(); over && rank >= 0; rank--) {
      if (!child[order[rank]]) continue;
      child[order[rank]] = 0;
      pack(order[rank], -1);
      over = overflows();
    }
    for (const item of order) {
      if (child[item] || !fits(item)) continue;
      child[item] = 1;
      pack(item, 1);
    }
    return child;
  };
}
