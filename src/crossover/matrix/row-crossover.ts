import type { RandomContext } from '../../core/context';
import { exchangeAtRate } from '../sequence/uniform-crossover';
import { sharedWidth } from '../../genome/cells';

/**
 * Row crossover: the parents exchange each whole row with probability 1/2.
 *
 * Rows stay intact, so any rule within a row holds, that of a permutation too. Choose it when the
 * cells of a row belong together. Exchanging the second row of `aa/aa` and `bb/bb` gives `aa/bb` and
 * `bb/aa`.
 *
 * Source: uniform crossover (Syswerda 1989) on rows. Cost: O(rows); children share rows with their
 * parents.
 *
 * @example
 * ```ts
 * import { createRandom, rowCrossover } from 'allele';
 *
 * console.log(rowCrossover()([[0, 0], [0, 0]], [[1, 1], [1, 1]], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in shape.
 * @category Crossovers
 */
export function rowCrossover(): <R extends readonly unknown[]>(
  a: readonly R[],
  b: readonly R[],
  context: RandomContext,
) => [readonly R[], readonly R[]] {
  return (a, b, { random }) => {
    sharedWidth('rowCrossover', a, b);
    return exchangeAtRate(a, b, 0.5, random);
  };
}
