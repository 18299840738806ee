import type { Neighbourhood } from '../moves';
import { checkDeltaOption, type PairMoveOptions } from './options';
import { partner } from './pairs';
import type { ReorderingNeighbourhood } from './reordering';

/**
 * The insertion (shift) neighbourhood: the element at position `i` moves to position `j`, and those
 * between close up.
 *
 * Choose it where order matters, as in schedules. It has (n - 1)² different moves. A tabu search
 * bars the move back.
 *
 * @example
 * ```ts
 * import { descent, insertionNeighbourhood, permutation, run } from 'allele';
 *
 * const search = descent({ representation: permutation(6), neighbourhood: insertionNeighbourhood() });
 * console.log(run(search, { maximize: (p) => p.reduce((sum, x, i) => sum + x * i, 0) }).best);
 * ```
 * @category Local search
 */
export function insertionNeighbourhood<G extends readonly unknown[]>(
  options?: PairMoveOptions<NoInfer<G>>,
): Neighbourhood<G>;
/** Where its place of use does not give the genome's type, `delta` does. */
export function insertionNeighbourhood<G extends readonly unknown[]>(
  options?: PairMoveOptions<G>,
): ReorderingNeighbourhood<G>;
export function insertionNeighbourhood<G extends readonly unknown[]>(
  options: PairMoveOptions<G> = {},
): Neighbourhood<G> {
  checkDeltaOption('insertionNeighbourhood', options);
  const { delta } = options;
  return (genome) => {
    const { length } = genome;
    // One place back is barred, since it equals moving the element before one place on.
    return {
      size: length && length * (length - 1),
      neighbour(move) {
        const i = move % length;
        const j = partner(move, length);
        if (j === i - 1) return undefined;
        const copy = genome.slice();
        for (let k = i; k < j; k++) copy[k] = genome[k + 1];
        for (let k = i; k > j; k--) copy[k] = genome[k - 1];
        copy[j] = genome[i];
        return copy as unknown as G;
      },
      delta:
        delta &&
        ((move) => {
          const i = move % length;
          const j = partner(move, length);
          return j === i - 1 ? NaN : delta(genome, i, j);
        }),
      adds(move) {
        return (move % length) * length + partner(move, length);
      },
      drops(move) {
        const i = move % length;
        const j = partner(move, length);
        return j === i + 1 ? i * length + j : j * length + i;
      },
    };
  };
}
