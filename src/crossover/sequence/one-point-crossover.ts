import { checkSameLength } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';
import { exchangeSegment } from './two-point-crossover';

/**
 * One-point crossover (1PX): the parents exchange everything after one cut.
 *
 * Each position keeps the parents' two genes. Choose it when neighbouring genes belong together and
 * the two ends do not. Each of the n - 1 cuts between genes is equally likely, and genomes of under
 * two genes are copied. Cutting `1 2 0` and `3 0 1` after one gene gives `1 0 1` and `3 2 0`.
 *
 * Source: Holland 1975. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, onePointCrossover } from 'allele';
 *
 * console.log(onePointCrossover()([0, 0, 0, 0], [1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function onePointCrossover(): SequenceCrossover {
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkSameLength('onePointCrossover', a, b);
    const cut = a.length < 2 ? a.length : 1 + random.int(a.length - 1);
    return exchangeSegment(a, b, cut, a.length);
  });
}
