import { checkSameLength } from '../../core/check';
import type { SequenceCrossover } from '../../core/operators';
import { givingCopies } from '../../genome/in-place';

/**
 * Half-uniform crossover (HUX): the parents exchange exactly half of the genes in which they
 * differ.
 *
 * Each position keeps the parents' two genes, and the children lie as far from both parents as they
 * can. Choose it with strong elitism. An odd half is rounded down. `0 0 0 0 1` and `1 1 1 1 1`
 * differ in four genes, and may give `1 0 0 1 1` and `0 1 1 0 1`.
 *
 * Source: Eshelman 1991 (CHC). Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, halfUniformCrossover } from 'allele';
 *
 * console.log(halfUniformCrossover()([0, 0, 0, 0], [1, 1, 1, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function halfUniformCrossover(): SequenceCrossover {
  return givingCopies<SequenceCrossover>((a, b, { random }) => {
    checkSameLength('halfUniformCrossover', a, b);
    const differing: number[] = [];
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) differing.push(i);
    const c = a.slice();
    const d = b.slice();
    const spared = Math.ceil(differing.length / 2);
    for (let left = differing.length; left > spared; left--) {
      const drawn = random.int(left);
      const i = differing[drawn];
      differing[drawn] = differing[left - 1];
      c[i] = b[i];
      d[i] = a[i];
    }
    return [c, d];
  });
}
