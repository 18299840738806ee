import { checkOptions, refuse } from '../../core/check';
import type { RandomContext } from '../../core/context';
import type { Mutation } from '../../core/operators';
import { withEdit } from '../../genome/in-place';
import { drawGap } from '../../random/positions';
import { checkRateOrCount } from '../rate-or-count';

/**
 * Options of {@link bitFlipMutation}.
 *
 * @category Mutations
 */
export interface BitFlipMutationOptions {
  /** The probability that each bit flips. Default: 1 / length. */
  readonly rate?: number;
  /** Instead of a rate: flips exactly this many different bits, or all of a shorter genome. */
  readonly count?: number;
}

function flip(genome: number[], i: number): void {
  const bit = genome[i];
  if (bit !== 0 && bit !== 1) refuse('bitFlipMutation', `gene ${i}`, '0 or 1', bit);
  genome[i] = bit ^ 1;
}

/**
 * Bit-flip mutation: flips each bit independently, or a fixed number of bits.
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
  checkOptions('bitFlipMutation', options, ['rate', 'count']);
  checkRateOrCount('bitFlipMutation', options);
  const { rate, count } = options;
  const edit = (genome: number[], { random }: RandomContext): number[] => {
    const { length } = genome;
    if (count === undefined) {
      const p = rate ?? 1 / length;
      for (let i = drawGap(p, random); i < length; i += 1 + drawGap(p, random)) flip(genome, i);
    } else {
      for (const i of random.sample(length, Math.min(count, length))) flip(genome, i);
    }
    return genome;
  };
  return withEdit<Mutation<readonly number[]>, number[]>(
    (genome, context) => edit(genome.slice(), context),
    edit,
  );
}
