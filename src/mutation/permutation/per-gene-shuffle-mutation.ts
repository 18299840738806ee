import { checkNumber, checkOptions } from '../../core/check';
import type { PermutationMutation } from '../../core/operators';
import { drawGap } from '../../random/positions';
import { reordering, swap } from './edits';

/**
 * Options of {@link perGeneShuffleMutation}.
 *
 * @category Mutations
 */
export interface PerGeneShuffleMutationOptions {
  /** The probability that each position starts a swap. Default: 1 / length. */
  readonly rate?: number;
}

/**
 * Per-gene shuffle mutation (shuffle indexes): each position, independently, swaps with a random
 * other one.
 *
 * Choose it when positions matter and a rate should set the strength. If positions 0 and 3 of
 * `a b c d e` draw the partners 2 and 4, the result is `c b a e d`.
 *
 * Source: `mutShuffleIndexes` of DEAP (Fortin and others 2012). Cost: one copy, and two random
 * numbers for each swap of two genes.
 *
 * @example
 * ```ts
 * import { createRandom, perGeneShuffleMutation } from 'allele';
 *
 * const mutate = perGeneShuffleMutation({ rate: 0.3 });
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function perGeneShuffleMutation(
  options: PerGeneShuffleMutationOptions = {},
): PermutationMutation {
  checkOptions('perGeneShuffleMutation', options, ['rate']);
  const { rate } = options;
  if (rate !== undefined) checkNumber('perGeneShuffleMutation', 'rate', rate, 0, 1);
  return reordering((genome, random) => {
    const { length } = genome;
    const p = rate ?? 1 / length;
    for (let i = drawGap(p, random); i < length; i += 1 + drawGap(p, random)) {
      swap(genome, i, (i + 1 + random.int(length - 1)) % length);
    }
  });
}
