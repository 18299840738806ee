import { checkInteger, checkOptions } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';

/**
 * Options of {@link cutAndSpliceCrossover}.
 *
 * @category Crossovers
 */
export interface CutAndSpliceCrossoverOptions {
  /** The least length of a genome. Default: 0. */
  readonly minLength?: number;
  /** The greatest length of a genome. Default: no limit. */
  readonly maxLength?: number;
}

/** The head of each parent, up to its cut, followed by the tail of the other. */
export function spliceTails<T>(
  a: readonly T[],
  b: readonly T[],
  cutA: number,
  cutB: number,
): [T[], T[]] {
  return [a.slice(0, cutA).concat(b.slice(cutB)), b.slice(0, cutB).concat(a.slice(cutA))];
}

/**
 * Cut-and-splice crossover: each parent is cut at a place of its own and they exchange tails, so
 * lengths change.
 *
 * The children hold the parents' genes between them. Choose it for lists of variable length. The
 * first cut is uniform, both ends included, and the second is uniform over those that keep both
 * children's lengths within the limits. Cutting `a b c` after one gene and `x y z` after two gives
 * `a z` and `x y b c`.
 *
 * Source: Goldberg, Korb and Deb 1989. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, cutAndSpliceCrossover } from 'allele';
 *
 * const cross = cutAndSpliceCrossover({ minLength: 1 });
 * console.log(cross(['a', 'b', 'c'], ['x', 'y'], { random: createRandom(1) }));
 * ```
 * @throws If a parent's length is outside the limits.
 * @category Crossovers
 */
export function cutAndSpliceCrossover(
  options: CutAndSpliceCrossoverOptions = {},
): SequenceCrossover {
  const caller = 'cutAndSpliceCrossover';
  checkOptions(caller, options, ['minLength', 'maxLength']);
  const { minLength = 0, maxLength = Infinity } = options;
  checkInteger(caller, 'minLength', minLength);
  if (maxLength !== Infinity) checkInteger(caller, 'maxLength', maxLength, minLength);
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkInteger(caller, 'the length of the first genome', a.length, minLength, maxLength);
    checkInteger(caller, 'the length of the second genome', b.length, minLength, maxLength);
    const cutA = random.int(a.length + 1);
    const tailA = a.length - cutA;
    // The children's lengths are cutA + b.length - cutB and cutB + tailA.
    const first = Math.max(0, cutA + b.length - maxLength, minLength - tailA);
    const last = Math.min(b.length, cutA + b.length - minLength, maxLength - tailA);
    return spliceTails(a, b, cutA, random.between(first, last));
  });
}
