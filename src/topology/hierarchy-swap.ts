import type { Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';

/**
 * One pass of the hierarchy swap along every row, or every column, of a grid. From the centre
 * outwards, the better of two adjacent cells takes the inner place, so nobody gains more than one
 * level and nobody crosses the midline.
 */
export function hierarchySwap<G, F>(
  population: Population<G, F>,
  width: number,
  along: 'rows' | 'columns',
  { compare }: Goal<F>,
): Individual<G, F>[] {
  const cells = population.slice();
  const height = cells.length / width;
  const [lines, length, lineStep, step] =
    along === 'rows' ? [height, width, width, 1] : [width, height, 1, width];
  const promote = (inner: number, outer: number): void => {
    if (compare(cells[outer].fitness, cells[inner].fitness) >= 0) return;
    [cells[inner], cells[outer]] = [cells[outer], cells[inner]];
  };
  for (let line = 0; line < lines; line++) {
    const first = line * lineStep;
    const last = first + (length - 1) * step;
    for (let i = Math.floor(length / 2) - 1; i > 0; i--) {
      promote(first + i * step, first + (i - 1) * step);
      promote(last - i * step, last - (i - 1) * step);
    }
  }
  return cells;
}
