import { indices } from '../util/arrays';
import { checkNumber, refuse } from '../core/check';
import type { Permutation } from '../core/representation';

/**
 * The positions of the keys, from the least key to the greatest. Equal keys keep their order.
 *
 * It reads a genome of {@link randomKeys}, or any other finite numbers. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { decodeRandomKeys } from 'allele';
 *
 * console.log(decodeRandomKeys([0.46, 0.91, 0.33, 0.75])); // [2, 0, 3, 1]
 * ```
 * @category Decoders
 */
export function decodeRandomKeys(keys: readonly number[]): Permutation {
  if (typeof keys?.length !== 'number') refuse('decodeRandomKeys', 'keys', 'an array', keys);
  for (let i = 0; i < keys.length; i++) {
    if (!Number.isFinite(keys[i])) checkNumber('decodeRandomKeys', `key ${i}`, keys[i]);
  }
  return indices(keys.length).sort((i, j) => keys[i] - keys[j]) as unknown as Permutation;
}
