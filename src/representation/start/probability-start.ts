import { checkNumber, checkOptions, refuse } from '../../core/check';
import type { Start } from '../../core/representation';
import { atGene, checkGeneCount, checkPerGene, type PerGene } from '../../genome/bounds';
import { boundsOf } from '../../genome/box';
import { tabulate, tabulateIntegers } from '../../util/arrays';

/**
 * Options of {@link probabilityStart}.
 *
 * @category Starts
 */
export interface ProbabilityStartOptions {
  /** The probability that a bit is 1. */
  readonly probabilities: PerGene;
  /**
   * Each gives one of the first genomes, in which a bit is 1 if its probability is above the
   * threshold. Default: none.
   */
  readonly thresholds?: readonly number[];
}

function checkProbability(caller: string, name: string, value: unknown): void {
  checkNumber(caller, name, value, 0, 1);
}

/**
 * Draws bit strings from a probability vector: each bit is 1 with its own probability.
 *
 * Choose it when a relaxation or an earlier run says which bits are likely, or for sparse genomes.
 * Probabilities of 0 and 1 hold exactly. With the probabilities `0.9 0.6 0.1`, the thresholds 0.5
 * and 0.75 make the first two genomes `1 1 0` and `1 0 0`.
 *
 * Cost: O(n) for each genome.
 *
 * @example
 * ```ts
 * import { bits, evolve, probabilityStart } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(3),
 *   maximize: ([a, b, c]) => a + b - c,
 *   initial: probabilityStart({ probabilities: [0.9, 0.6, 0.1], thresholds: [0.5] }),
 *   stop: { generations: 1 },
 * });
 * console.log(best.genome);
 * ```
 * @category Starts
 */
export function probabilityStart(options: ProbabilityStartOptions): Start<readonly number[]> {
  const caller = 'probabilityStart';
  checkOptions(caller, options, ['probabilities', 'thresholds']);
  const { probabilities, thresholds = [] } = options;
  checkPerGene(caller, 'probabilities', probabilities, checkProbability);
  if (!Array.isArray(thresholds)) refuse(caller, 'thresholds', 'an array', thresholds);
  checkPerGene(caller, 'thresholds', thresholds, checkProbability);
  return (count, { random, representation }) => {
    const { length } = boundsOf(caller, representation).min;
    checkGeneCount(caller, 'probabilities', probabilities, length);
    return tabulate(Math.max(count, thresholds.length), (member) =>
      tabulateIntegers(length, (i) => {
        const p = atGene(probabilities, i);
        return +(member < thresholds.length ? p > thresholds[member] : random.chance(p));
      }),
    );
  };
}
