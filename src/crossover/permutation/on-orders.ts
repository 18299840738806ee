import type { PermutationCrossover } from '../../core/operators';
import type { Random } from '../../core/random';
import { givingCopies } from '../../genome/in-place';
import { crossOrders, type Order } from '../../genome/relabel';

/** Makes a crossover for any elements from one that gives two new permutations of 0..n-1. */
export function onOrders(
  caller: string,
  cross: (a: Order, b: Order, random: Random) => [Order, Order],
): PermutationCrossover {
  return givingCopies<PermutationCrossover>((a, b, { random }) =>
    crossOrders(caller, a, b, (x, y) => cross(x, y, random)),
  );
}
