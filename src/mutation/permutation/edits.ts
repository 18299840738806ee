import type { RandomContext } from '../../core/context';
import type { PermutationMutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { withEdit } from '../../genome/in-place';

/** Makes a mutation from a change in place. Genomes of under `least` elements are only copied. */
export function reordering(
  change: (genome: unknown[], random: Random) => unknown,
  least = 2,
): PermutationMutation {
  const edit = (genome: unknown[], { random }: RandomContext): unknown[] => {
    if (genome.length >= least) change(genome, random);
    return genome;
  };
  return withEdit(
    <P extends readonly unknown[]>(genome: P, context: RandomContext) =>
      edit(genome.slice(), context) as unknown as P,
    edit,
  );
}

export function swap(genome: unknown[], i: number, j: number): void {
  const element = genome[i];
  genome[i] = genome[j];
  genome[j] = element;
}

/** Reverses positions `first` to `last`, both included. */
export function reverse<T>(genome: T[], first: number, last: number): T[] {
  while (first < last) {
    const element = genome[first];
    genome[first++] = genome[last];
    genome[last--] = element;
  }
  return genome;
}

/** Exchanges the segments `[p, q)` and `[r, s)`, where `q <= r`, with no extra space. */
export function exchange(genome: unknown[], p: number, q: number, r: number, s: number): void {
  reverse(genome, p, q - 1);
  reverse(genome, q, r - 1);
  reverse(genome, r, s - 1);
  reverse(genome, p, s - 1);
}
