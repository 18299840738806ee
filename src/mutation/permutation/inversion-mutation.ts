import type { RandomContext } from '../../core/context';
import { withEdit } from '../../core/in-place';
import type { PermutationMutation } from '../../core/operators';
import { drawPair } from '../../random/positions';

function reverse<T>(genome: T[], first: number, last: number): T[] {
  while (first < last) {
    const element = genome[first];
    genome[first++] = genome[last];
    genome[last--] = element;
  }
  return genome;
}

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
 * console.log(inversionMutation()(['a', 'b', 'c', 'd', 'e'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function inversionMutation(): PermutationMutation {
  const edit = (genome: unknown[], { random }: RandomContext): unknown[] => {
    if (genome.length < 2) return genome;
    const ends = drawPair(genome.length, random);
    return reverse(genome, ends[0], ends[1]);
  };
  return withEdit(
    <P extends readonly unknown[]>(genome: P, context: RandomContext) =>
      edit(genome.slice(), context) as unknown as P,
    edit,
  );
}
