import { invert } from '../../mutation/permutation/inversion-mutation';
import type { Neighbourhood } from '../moves';
import type { PairMoveOptions } from './options';
import { pairNeighbourhood } from './pairs';
import type { ReorderingNeighbourhood } from './reordering';

/**
 * The inversion (2-opt) neighbourhood: positions `i` to `j`, both included, are reversed.
 *
 * Choose it for tours. It has n(n - 1)/2 moves, with the ends nearest to each other on the tour
 * first. The whole genome is one of the segments, which a delta for a closed tour must allow for.
 *
 * @example
 * ```ts
 * import { descent, inversionNeighbourhood, permutation, run } from 'allele';
 *
 * const gap = (a?: number, b?: number) => (a && b ? Math.abs(a - b) : 0);
 * const search = descent({
 *   representation: permutation([5, 1, 4, 2, 3]),
 *   neighbourhood: inversionNeighbourhood({
 *     delta: (p, i, j) =>
 *       gap(p[i - 1], p[j]) + gap(p[i], p[j + 1]) - gap(p[i - 1], p[i]) - gap(p[j], p[j + 1]),
 *   }),
 * });
 * console.log(run(search, { minimize: (p) => p.reduce((sum, x, i) => sum + gap(p[i - 1], x), 0) }).best);
 * ```
 * @category Local search
 */
export function inversionNeighbourhood<G extends readonly unknown[]>(
  options?: PairMoveOptions<NoInfer<G>>,
): Neighbourhood<G>;
/** Where its place of use does not give the genome's type, `delta` does. */
export function inversionNeighbourhood<G extends readonly unknown[]>(
  options?: PairMoveOptions<G>,
): ReorderingNeighbourhood<G>;
export function inversionNeighbourhood<G extends readonly unknown[]>(
  options: PairMoveOptions<G> = {},
): Neighbourhood<G> {
  return pairNeighbourhood('inversionNeighbourhood', options, invert);
}
