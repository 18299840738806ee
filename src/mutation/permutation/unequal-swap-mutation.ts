import type { PermutationMutation } from '../../core/operators';
import { reordering, swap } from './edits';

/**
 * Unequal swap mutation: two genes of different values change places.
 *
 * Choose it where values repeat, as in an assignment of jobs to machines: the count of each value
 * stays, and no draw is wasted on equal genes. The first gene is drawn from all, and the second from
 * those that differ from it. `0 0 1` gives `1 0 0` or `0 1 0`; a genome of one value is only copied.
 *
 * Source: Reichelt and Mönch 2006. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, unequalSwapMutation } from 'allele';
 *
 * console.log(unequalSwapMutation()([0, 0, 0, 1, 2], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function unequalSwapMutation(): PermutationMutation {
  return reordering((genome, random) => {
    const first = random.int(genome.length);
    const others: number[] = [];
    for (let i = 0; i < genome.length; i++) if (genome[i] !== genome[first]) others.push(i);
    if (others.length) swap(genome, first, random.pick(others));
  });
}
