import type { PermutationMutation } from '../../core/operators';
import { reordering, reverse } from './edits';
import { drawNearPair, readWindow, type WindowOptions } from './window';

/** A copy with positions `first` to `last`, both included, reversed. */
export function invert<P extends readonly unknown[]>(genome: P, first: number, last: number): P {
  return reverse(genome.slice(), first, last) as unknown as P;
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
 * const mutate = inversionMutation();
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function inversionMutation(options: WindowOptions = {}): PermutationMutation {
  const span = readWindow('inversionMutation', options);
  return reordering((genome, random) => {
    const [first, last] = drawNearPair(genome.length, span, random);
    reverse(genome, first, last);
  });
}
