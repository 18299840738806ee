import { refuse } from '../../core/check';
import type { RandomContext } from '../../core/context';
import type { Matrix } from '../../genome/cells';

/** Shifts a row to the right or, counting on from the last row, a column downwards. */
export function shiftLine<T>(cells: Matrix<T>, line: number): Matrix<T> {
  const column = line - cells.length;
  return cells.map((row, i) => {
    if (i === line) return [...row.slice(-1), ...row.slice(0, -1)];
    const above = cells[(i || cells.length) - 1];
    return column < 0 ? row : row.map((cell, j) => (j === column ? above[j] : cell));
  });
}

/**
 * Cyclic shift mutation: one row of a matrix moves a cell to the right, or one column a cell down,
 * wrapping round.
 *
 * Every row and column is equally likely, and the matrix keeps its values. Choose it beside a local
 * search that would undo a change of one cell. Shifting the first row of `abc/def` gives `cab/def`.
 *
 * Source: Gallardo, Cotta and Fernández 2006. Cost: O(cells).
 *
 * @example
 * ```ts
 * import { createRandom, cyclicShiftMutation } from 'allele';
 *
 * console.log(cyclicShiftMutation()([[1, 2, 3], [4, 5, 6]], { random: createRandom(1) }));
 * ```
 * @throws If the rows differ in length.
 * @category Mutations
 */
export function cyclicShiftMutation(): <T>(genome: Matrix<T>, context: RandomContext) => Matrix<T> {
  return (genome, { random }) => {
    const width = genome[0]?.length ?? 0;
    for (const row of genome) {
      if (row?.length === width) continue;
      refuse('cyclicShiftMutation', 'each row', 'an array as long as the first', row);
    }
    return width ? shiftLine(genome, random.int(genome.length + width)) : genome;
  };
}
