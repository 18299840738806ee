import { checkInteger, checkOptions, checkSameLength } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';

/**
 * Options of {@link kPointCrossover}.
 *
 * @category Crossovers
 */
export interface KPointCrossoverOptions {
  /** The number of cuts. */
  readonly count: number;
}

/** Copies of both parents, which change places at each of the ascending `cuts`. */
export function exchangeAtCuts<T>(
  a: readonly T[],
  b: readonly T[],
  cuts: readonly number[],
): [T[], T[]] {
  const c = a.slice();
  const d = b.slice();
  for (let k = 0; k < cuts.length; k += 2) {
    const end = k + 1 < cuts.length ? cuts[k + 1] : a.length;
    for (let i = cuts[k]; i < end; i++) {
      c[i] = b[i];
      d[i] = a[i];
    }
  }
  return [c, d];
}

/**
 * K-point (multi-point) crossover: the parents exchange every other segment between `count` cuts.
 *
 * Each position keeps the parents' two genes. More cuts mix more finely. Every set of cuts between
 * genes is equally likely, and a genome too short for them all is cut everywhere. Cutting
 * `a a a a a` and `b b b b b` after 1, 2 and 4 genes gives `a b a a b` and `b a b b a`.
 *
 * Source: De Jong 1975. Cost: O(n + k log k).
 *
 * @example
 * ```ts
 * import { createRandom, kPointCrossover } from 'allele';
 *
 * const cross = kPointCrossover({ count: 3 });
 * console.log(cross([0, 0, 0, 0, 0], [1, 1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function kPointCrossover(options: KPointCrossoverOptions): SequenceCrossover {
  checkOptions('kPointCrossover', options, ['count']);
  const { count } = options;
  checkInteger('kPointCrossover', 'count', count, 1);
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkSameLength('kPointCrossover', a, b);
    const gaps = Math.max(0, a.length - 1);
    const cuts = random.sample(gaps, Math.min(count, gaps)).map((gap) => gap + 1);
    return exchangeAtCuts(
      a,
      b,
      cuts.sort((x, y) => x - y),
    );
  });
}
