import { checkNumber, checkSameLength } from '../core/check';
import type { Distance } from '../core/operators';

/** The distance by a slower sum that neither overflows nor underflows, and names a bad gene. */
function carefulDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let distance = 0;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i]) continue;
    checkNumber('euclideanDistance', `gene ${i}`, a[i]);
    checkNumber('euclideanDistance', `gene ${i}`, b[i]);
    distance = Math.hypot(distance, a[i] - b[i]);
  }
  return distance;
}

/**
 * Euclidean distance: the length of the straight line between two arrays of numbers.
 *
 * Choose it for reals and quantities. Genes count in their own units, so one with a wide range
 * outweighs the rest. `0 0` and `3 4` are 5 apart.
 *
 * Cost: O(n).
 *
 * @example
 * ```ts
 * import { euclideanDistance } from 'allele';
 *
 * console.log(euclideanDistance()([0, 0], [3, 4])); // 5
 * ```
 * @throws If the genomes differ in length, or at a gene that is not finite.
 * @category Distances
 */
export function euclideanDistance(): Distance<ArrayLike<number>> {
  return (a, b) => {
    checkSameLength('euclideanDistance', a, b);
    let sum = 0;
    for (let i = 0; i < a.length; i++) {
      const gap = a[i] - b[i];
      sum += gap * gap;
    }
    return sum > 1e-290 && sum < Infinity ? Math.sqrt(sum) : carefulDistance(a, b);
  };
}
