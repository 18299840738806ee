import { tabulate } from '../../util/arrays';
import { exchangeCells, sharedWidth, type MatrixCrossover } from '../../genome/cells';

/**
 * Column crossover: the parents exchange each whole column with probability 1/2.
 *
 * Choose it when the cells of a column belong together. Exchanging the second column of `aa/aa` and
 * `bb/bb` gives `ab/ab` and `ba/ba`.
 *
 * Source: uniform crossover (Syswerda 1989) on columns. Cost: O(cells).
 *
 * @example
 * ```ts
 * import { columnCrossover, createRandom } from 'allele';
 *
 * console.log(columnCrossover()([[0, 0], [0, 0]], [[1, 1], [1, 1]], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in shape.
 * @category Crossovers
 */
export function columnCrossover(): MatrixCrossover {
  return (a, b, { random }) => {
    const exchanged = tabulate(sharedWidth('columnCrossover', a, b), () => random.chance(0.5));
    return exchangeCells(a, b, (_, column) => exchanged[column]);
  };
}
