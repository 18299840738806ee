import { countBelow, addCount } from '../util/counts';
import type { Distance } from '../core/operators';
import { matchPositions } from '../genome/match-positions';

/**
 * Kendall tau distance: the number of pairs that two orders put the opposite way round.
 *
 * It is also the least number of adjacent swaps from one to the other, with repeated values too.
 * Choose it when precedence matters, as in schedules and rankings. `a b c d` and `c a b d` are 2
 * apart.
 *
 * Source: Kendall 1938. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { kendallTauDistance } from 'allele';
 *
 * console.log(kendallTauDistance()([1, 2, 3, 4, 5], [3, 5, 1, 2, 4])); // 5
 * ```
 * @throws If the genomes do not hold the same elements.
 * @category Distances
 */
export function kendallTauDistance(): Distance<ArrayLike<unknown>> {
  return (a, b) => {
    const positions = matchPositions('kendallTauDistance', a, b);
    const seen = new Int32Array(positions.length + 1);
    let inversions = 0;
    for (let i = 0; i < positions.length; i++) {
      inversions += i - countBelow(seen, positions[i]);
      addCount(seen, positions[i], 1);
    }
    return inversions;
  };
}
