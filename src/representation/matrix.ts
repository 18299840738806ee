import { twoChildren } from '../combinator/record-crossover';
import { checkOptions, refuse } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Mutation } from '../core/operators';
import { checkRepresentation, type Representation } from '../core/representation';
import { exchangeAtRate } from '../crossover/sequence/uniform-crossover';
import { nestedBounds } from '../genome/bounds';
import type { Matrix } from '../genome/cells';
import { onWholeGenome } from '../genome/excerpt';
import { checkGenes, fewestGenesIn, genesIn } from '../genome/sizes';
import { untyped, withStructure } from '../genome/structure';
import { replaced } from '../local-search/move/small-move';
import { tabulate } from '../util/arrays';
import { choiceFrom, toItemSet } from './choice';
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
 * Options of {@link matrix}, for a grid whose cells each have their own allowed values.
 *
 * @category Representations
 */
export interface MatrixCellsOptions<T> {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** The values that every cell may take, or a function that gives those of one cell. One value fixes a cell. */
  readonly items: readonly T[] | ((row: number, column: number) => readonly T[]);
}

/** @param ownRows - The representation of each row, if they differ. `row` is then the first. */
function matrixOf<R extends readonly unknown[]>(
  rows: number,
  row: Representation<R>,
  ownRows?: readonly Representation<R>[],
): Representation<readonly R[]> {
  const rowAt = (i: number): Representation<R> => ownRows?.[i] ?? row;
  const expected = `an array of ${rows} rows`;
  function validate(value: unknown): string | undefined {
    if (!Array.isArray(value) || value.length !== rows) return expected;
    const wanted = firstInvalid('row', value, rowAt);
    return wanted && `${expected}, where ${wanted}`;
  }
  return withStructure(
    {
      kind: 'list',
      element: untyped(row),
      rows: ownRows?.map(untyped),
      minLength: rows,
      maxLength: rows,
      genes: rows * genesIn(row),
    },
    {
      create: ({ random }) => tabulate(rows, (i) => rowAt(i).create({ random })),
      validate,
      crossover: (a, b, { random }) => {
        if (rows > 1 && random.chance(0.5)) return exchangeAtRate(a, b, 0.5, random);
        const context = { random, bounds: row.bounds };
        const pairs = a.map((own, i) => twoChildren(row.crossover, own, b[i], context));
        return [0, 1].map((side) => pairs.map((pair) => pair[side]));
      },
      mutation: ownRows ? onWholeGenome(mutateOneRow(ownRows), validate) : mutateOneElement(row),
      bounds: nestedBounds(row.bounds),
      items: ownRows ? [...new Set(ownRows.flatMap(({ items = [] }) => items))] : row.items,
    },
  );
}

const mutateOneRow =
  <R>(rows: readonly Representation<R>[]): Mutation<readonly R[]> =>
  (genome, { random }) => {
    const i = random.int(rows.length);
    return replaced(genome, i, rows[i].mutation(genome[i], { random }));
  };

function gridOf<T>({ rows, columns, items }: MatrixCellsOptions<T>): Representation<Matrix<T>> {
  checkGenomeLength('matrix', 'columns', columns);
  checkGenes('matrix', rows * columns);
  if (typeof items !== 'function') {
    const set = toItemSet('matrix', 'items', items);
    return matrixOf(rows, choiceFrom(tabulate(columns, () => set)));
  }
  const ownRows = tabulate(rows, (i) =>
    choiceFrom(tabulate(columns, (j) => toItemSet('matrix', `items(${i}, ${j})`, items(i, j)))),
  );
  return rows ? matrixOf(rows, ownRows[0], ownRows) : matrixOf(0, choiceFrom<T>([]));
}

/**
 * Matrices: a grid of choices whose cells may each have their own allowed values, as in a roster, or rows that
 * share any representation.
 *
 * This form makes the grid. The default operators and the {@link smallMoves} keep every cell to its values, and so does any crossover
 * that leaves cells in their places. Values may be of any type, and are compared by identity.
 *
 * @example
 * ```ts
 * import { createRandom, matrix } from 'allele';
 *
 * const leave = [[0], [], [3, 4]];
 * const roster = matrix({
 *   rows: 3,
 *   columns: 5,
 *   items: (person, day) => (leave[person]!.includes(day) ? ['off'] : ['off', 'early', 'late']),
 * });
 * console.log(roster.create({ random: createRandom(1) }));
 * ```
 * @category Representations
 */
export function matrix<const T>(options: MatrixCellsOptions<T>): Representation<Matrix<T>>;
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
): Representation<readonly R[]>;
export function matrix(
  given: MatrixOptions<readonly unknown[]> | MatrixCellsOptions<unknown>,
): Representation<Matrix<unknown>> {
  checkOptions('matrix', given, ['rows', 'row', 'columns', 'items']);
  const options = given as MatrixOptions<readonly unknown[]> & MatrixCellsOptions<unknown>;
  const { rows, row, columns, items } = options;
  checkGenomeLength('matrix', 'rows', rows);
  if (columns !== undefined || items !== undefined) {
    if (row !== undefined) refuse('matrix', 'row', 'left out when columns or items is given', row);
    return gridOf(options);
  }
  checkRepresentation('matrix', row, 'row');
  checkGenes('matrix', rows * fewestGenesIn(row));
  return matrixOf(rows, row);
}
