import { checkInteger, checkOptions } from '../../core/check';
import { extent, type Points } from '../dominance';
import { archiveOf, type Archive } from './archive';
import { cellCounter, checkDivisions, type GridOptions } from './grid';
import { offer } from './pareto-archive';

/**
 * Options of {@link gridArchive}.
 *
 * @category Several objectives
 */
export interface GridArchiveOptions extends GridOptions {
  /** The most members that it holds. */
  readonly size: number;
}

/** The position to drop: one in a fullest cell, the newcomer if it is, and an extreme only if all are. */
function mostCrowded(points: Points, newcomer: number, divisions?: number): number {
  const counts = points.map(cellCounter(points, divisions));
  extent(points).low.forEach((low, k) => {
    const best = points.findIndex((point) => point[k] <= low);
    if (best >= 0) counts[best] = 0;
  });
  return counts.reduce((most, count, i) => (count > counts[most] ? i : most), newcomer);
}

/**
 * An adaptive grid archive of bounded size: when it is full, a non-dominated candidate enters only in
 * place of a member from a more crowded cell.
 *
 * The grid follows the members' range, so it needs no scale, and the best member in each objective
 * stays. Until it is full, it is a {@link paretoArchive}; after that, a newcomer may be one that a
 * dropped member dominated.
 *
 * Source: Knowles and Corne 2000. Cost: O(m n) for each candidate admitted.
 *
 * @example
 * ```ts
 * import { gridArchive, nsga2, run, withArchive } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = withArchive(nsga2({ representation, goal }), gridArchive({ size: 10 }));
 * console.log(run(algorithm, { fitness, stop: { generations: 20 } }).front.length);
 * ```
 * @category Several objectives
 */
export function gridArchive(options: GridArchiveOptions): Archive {
  checkOptions('gridArchive', options, ['size', 'divisions']);
  const { size, divisions } = options;
  checkInteger('gridArchive', 'size', size, 1);
  checkDivisions('gridArchive', divisions);
  return archiveOf('gridArchive', (members, candidates, goal) =>
    candidates.reduce((held, candidate) => {
      const next = offer(held, candidate, goal);
      if (next.length <= size) return next;
      const points = next.map(({ fitness }) => goal.costs(fitness));
      const dropped = mostCrowded(points, next.indexOf(candidate), divisions);
      return next.filter((_, i) => i !== dropped);
    }, members),
  );
}
