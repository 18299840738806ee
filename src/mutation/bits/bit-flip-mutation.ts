import { checkNumber, checkOptions, refuse } from '../../core/check';
import type { Mutation } from '../../core/operators';
import { drawGap } from '../../random/positions';

/**
 * Options of {@link bitFlipMutation}.
 *
 * @category Mutations
 */
export interface BitFlipMutationOptions {
  /** The probability that each bit flips. Default: 1 / length. */
  readonly rate?: number;
}

/**
 * Bit-flip mutation: flips each bit independently.
 *
 * It is the usual mutation for bit strings. Flipping position 2 of `0 1 1 0` gives `0 1 0 0`.
 *
 * Source: Holland 1975. Cost: one copy, and one random number for each flipped bit.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, createRandom } from 'allele';
 *
 * console.log(bitFlipMutation({ rate: 0.5 })([0, 1, 1, 0], { random: createRandom(1) }));
 * ```
 * @throws If a gene to be flipped is neither 0 nor 1.
 * @category Mutations
 */
export function bitFlipMutation(options: BitFlipMutationOptions = {}): Mutation<readonly number[]> {
  checkOptions('bitFlipMutation', options, ['rate']);
  const { rate } = options;
  if (rate !== undefined) checkNumber('bitFlipMutation', 'rate', rate, 0, 1);
  return (genome, { random }) => {
    const n = genome.length;
    const p = rate ?? 1 / n;
    let i = drawGap(p, random);
    if (i >= n) return genome;
    const child = genome.slice();
    for (; i < n; i += 1 + drawGap(p, random)) {
      const bit = genome[i];
      if (bit !== 0 && bit !== 1) refuse('bitFlipMutation', `gene ${i}`, '0 or 1', bit);
      child[i] = bit ^ 1;
    }
    return child;
  };
}
