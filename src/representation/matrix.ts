import { twoChildren } from '../combinator/record-crossover';
import { checkOptions } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import { checkRepresentation, type Representation } from '../core/representation';
import { exchangeAtRate } from '../crossover/sequence/uniform-crossover';
import { nestedBounds } from '../genome/bounds';
import { checkGenes, fewestGenesIn, genesIn } from '../genome/sizes';
import { untyped, withStructure } from '../genome/structure';
import { tabulate } from '../util/arrays';
import { firstInvalid, mutateOneElement } from './elements';

/**
 * Options of {@link matrix}.
 *
 * @category Representations
 */
export interface MatrixOptions<R> {
  /** The number of rows. */
  readonly rows: number;
  /** The representation of each row, such as `bits(columns)` or `permutation(columns)`. */
  readonly row: Representation<R>;
}

/**
 * Matrices, as arrays of rows that share a representation. Defaults: for each pair either
 * {@link rowCrossover} or the row's crossover on every row, and the row's mutation on one row.
 *
 * The defaults keep any rule within a row. For rows of independent cells there are also
 * {@link columnCrossover} and {@link rectangleCrossover}; {@link elementMutation} lifts any mutation
 * of a row.
 *
 * @example
 * ```ts
 * import { bits, columnCrossover, evolve, matrix } from 'allele';
 *
 * const { best } = evolve({
 *   representation: matrix({ rows: 3, row: bits(4) }),
 *   maximize: (rows) => rows.flatMap((row, i) => row.filter((bit, j) => bit === (i + j) % 2)).length,
 *   crossover: columnCrossover(),
 *   stop: { generations: 5 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function matrix<R extends readonly unknown[]>(
  options: MatrixOptions<R>,
): Representation<readonly R[]> {
  checkOptions('matrix', options, ['rows', 'row']);
  const { rows, row } = options;
  checkGenomeLength('matrix', 'rows', rows);
  checkRepresentation('matrix', row, 'row');
  checkGenes('matrix', rows * fewestGenesIn(row));
  const genes = rows * genesIn(row);
  const expected = `an array of ${rows} rows`;
  return withStructure(
    { kind: 'list', element: untyped(row), minLength: rows, maxLength: rows, genes },
    {
      create: ({ random }) => tabulate(rows, () => row.create({ random })),
      validate: (value) => {
        if (!Array.isArray(value) || value.length !== rows) return expected;
        const wanted = firstInvalid('row', value, row);
        return wanted && `${expected}, where ${wanted}`;
      },
      crossover: (a, b, { random }) => {
        if (rows > 1 && random.chance(0.5)) return exchangeAtRate(a, b, 0.5, random);
        const context = { random, bounds: row.bounds };
        const pairs = a.map((own, i) => twoChildren(row.crossover, own, b[i], context));
        return [0, 1].map((side) => pairs.map((pair) => pair[side]));
      },
      mutation: mutateOneElement(row),
      bounds: nestedBounds(row.bounds),
      items: row.items,
    },
  );
}
