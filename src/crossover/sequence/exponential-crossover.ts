import { checkNumber, checkOptions, checkSameLength } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';
import { drawGap } from '../../random/positions';
import { exchangeSegment } from './two-point-crossover';

/**
 * Options of {@link exponentialCrossover}.
 *
 * @category Crossovers
 */
export interface ExponentialCrossoverOptions {
  /** The probability that the run takes in one more gene, CR in the literature. Default: 0.9. */
  readonly rate?: number;
}

/** Copies of both parents, with `count` genes exchanged from `start` on, cyclically. */
export function exchangeRun<T>(
  a: readonly T[],
  b: readonly T[],
  start: number,
  count: number,
): [T[], T[]] {
  const wrapped = start + count - a.length;
  return wrapped > 0
    ? exchangeSegment(b, a, wrapped, start)
    : exchangeSegment(a, b, start, start + count);
}

/**
 * Exponential crossover: the parents exchange a run of genes that starts anywhere, wraps round the
 * end, and goes on with probability `rate`.
 *
 * It is the crossover of differential evolution for genes that depend on their neighbours; the
 * first child is the trial. Each position keeps the parents' two genes. A run of three from
 * position 3 of `a a a a a` and `b b b b b` gives `b a a b b` and `a b b a a`.
 *
 * Source: Storn and Price 1995. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, exponentialCrossover } from 'allele';
 *
 * const cross = exponentialCrossover({ rate: 0.5 });
 * console.log(cross([0, 0, 0, 0], [1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function exponentialCrossover(options: ExponentialCrossoverOptions = {}): SequenceCrossover {
  checkOptions('exponentialCrossover', options, ['rate']);
  const { rate = 0.9 } = options;
  checkNumber('exponentialCrossover', 'rate', rate, 0, 1);
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkSameLength('exponentialCrossover', a, b);
    const start = random.int(Math.max(1, a.length));
    return exchangeRun(a, b, start, Math.min(a.length, 1 + drawGap(1 - rate, random)));
  });
}
