import type { PermutationMutation } from '../../core/operators';
import { exchange, reordering } from './edits';

/**
 * Rotation mutation: moves the start of the order to its end.
 *
 * It keeps the cyclic order, so it leaves a tour's length as it is. Choose it where the starting
 * point matters, as when a tour is split into routes. Each of the n - 1 shifts is equally likely.
 * Rotating `a b c d e` by 2 gives `c d e a b`.
 *
 * Source: Cicirello 2023. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, rotationMutation } from 'allele';
 *
 * const mutate = rotationMutation();
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function rotationMutation(): PermutationMutation {
  return reordering((genome, random) => {
    const shift = 1 + random.int(genome.length - 1);
    exchange(genome, 0, shift, shift, genome.length);
  });
}
