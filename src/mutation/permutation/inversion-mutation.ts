import type { PermutationMutation } from '../../core/operators';
import { drawPair } from '../../random/positions';

/** A copy with positions `first` to `last`, both included, reversed. */
export function invert<P extends readonly unknown[]>(genome: P, first: number, last: number): P {
  const child = genome.slice();
  for (let i = first, j = last; i <= last; i++, j--) child[i] = genome[j];
  return child as unknown as P;
}

/**
 * Inversion mutation (the 2-opt move): reverses one segment.
 *
 * It changes two adjacencies at most, so choose it for tours. Every segment of two or more elements
 * is equally likely. Reversing positions 1 to 3 of `a b c d e` gives `a d c b e`.
 *
 * Source: Holland 1975. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, inversionMutation } from 'allele';
 *
 * console.log(inversionMutation()(['a', 'b', 'c', 'd', 'e'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function inversionMutation(): PermutationMutation {
  return (genome, { random }) => {
    if (genome.length < 2) return genome;
    const [first, last] = drawPair(genome.length, random);
    return invert(genome, first, last);
  };
}
