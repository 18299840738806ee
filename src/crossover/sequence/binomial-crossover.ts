import { checkNumber, checkOptions, checkSameLength } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';
import { exchangeAtRate } from './uniform-crossover';

/**
 * Options of {@link binomialCrossover}.
 *
 * @category Crossovers
 */
export interface BinomialCrossoverOptions {
  /** The probability that each gene is exchanged, CR in the literature. Default: 0.9. */
  readonly rate?: number;
}

/**
 * Binomial crossover: the parents exchange one gene for certain, and each other with probability
 * `rate`.
 *
 * It is the usual crossover of differential evolution, where the first parent is the target, the
 * second the mutant and the first child the trial. Each position keeps the parents' two genes. At
 * rate 0, `a a a` and `b b b` may give `a b a` and `b a b`.
 *
 * Source: Storn and Price 1997. Cost: O(n).
 *
 * @example
 * ```ts
 * import { binomialCrossover, createRandom } from 'allele';
 *
 * const cross = binomialCrossover({ rate: 0.3 });
 * console.log(cross([0, 0, 0, 0], [1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function binomialCrossover(options: BinomialCrossoverOptions = {}): SequenceCrossover {
  checkOptions('binomialCrossover', options, ['rate']);
  const { rate = 0.9 } = options;
  checkNumber('binomialCrossover', 'rate', rate, 0, 1);
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkSameLength('binomialCrossover', a, b);
    const children = exchangeAtRate(a, b, rate, random);
    if (a.length > 0) {
      const certain = random.int(a.length);
      children[0][certain] = b[certain];
      children[1][certain] = a[certain];
    }
    return children;
  });
}
