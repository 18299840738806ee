import type { Start } from '../../core/representation';
import { boxOf } from '../../genome/box';
import { geneAt } from '../../genome/genes';
import { indices, tabulate } from '../../util/arrays';

/**
 * Latin hypercube sampling (LHS): cuts each gene's range into as many equal slices as there are
 * genomes, and puts one genome in each.
 *
 * It covers each range more evenly than random genomes do: of four genomes in [0, 1], one has its
 * first gene in each quarter. Slices follow the representation's scale. It suits any representation
 * whose genomes are arrays of bounded numbers.
 *
 * Source: McKay, Beckman and Conover 1979. Cost: O(n) for each genome.
 *
 * @example
 * ```ts
 * import { evolve, latinHypercubeStart, reals } from 'allele';
 *
 * const { best } = evolve({
 *   representation: reals({ length: 2, min: -5, max: 5 }),
 *   minimize: ([x, y]) => x * x + y * y,
 *   initial: latinHypercubeStart(),
 *   stop: { generations: 10 },
 * });
 * console.log(best.genome);
 * ```
 * @throws If the representation has no bounds.
 * @category Starts
 */
export function latinHypercubeStart(): Start<readonly number[]> {
  return (count, { random, representation }) => {
    const bounds = boxOf('latinHypercubeStart', representation);
    const slices = indices(count);
    const genomes = tabulate(count, (): number[] => []);
    for (let i = 0; i < bounds.min.length; i++) {
      random.shuffle(slices).forEach((slice, member) => {
        genomes[member].push(geneAt((slice + random.float()) / count, i, bounds));
      });
    }
    return genomes;
  };
}
