import { checkSameLength } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';
import { drawSegment } from '../../random/positions';

/** Copies of both parents, with the genes in `[start, end)` exchanged. */
export function exchangeSegment<T>(
  a: readonly T[],
  b: readonly T[],
  start: number,
  end: number,
): [T[], T[]] {
  const c = a.slice();
  const d = b.slice();
  for (let i = start; i < end; i++) {
    c[i] = b[i];
    d[i] = a[i];
  }
  return [c, d];
}

/**
 * Two-point crossover (2PX): the parents exchange one segment.
 *
 * Each position keeps the parents' two genes. Choose it when neighbouring genes belong together.
 * Every non-empty segment is equally likely. Exchanging positions 1 and 2 of `a a a a` and
 * `b b b b` gives `a b b a` and `b a a b`.
 *
 * Source: De Jong 1975. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, twoPointCrossover } from 'allele';
 *
 * console.log(twoPointCrossover()([0, 0, 0, 0], [1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function twoPointCrossover(): SequenceCrossover {
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkSameLength('twoPointCrossover', a, b);
    const [start, end] = drawSegment(a.length, random);
    return exchangeSegment(a, b, start, end);
  });
}
