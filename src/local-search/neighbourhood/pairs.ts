import type { Neighbourhood } from '../moves';
import { checkDeltaOption, type PairMoveOptions } from './options';

/**
 * The second position of a move, whose first is `move % length`. Moves go round the genome with a
 * gap of 1, then of 2, and so on, so the first n(n - 1)/2 name each unordered pair once.
 */
export function partner(move: number, length: number): number {
  const other = (move % length) + Math.floor(move / length) + 1;
  return other < length ? other : other - length;
}

/** The neighbourhood with one move for each pair of positions `i < j`. */
export function pairNeighbourhood<G extends readonly unknown[]>(
  caller: string,
  options: PairMoveOptions<G>,
  change: (genome: G, i: number, j: number) => G,
): Neighbourhood<G> {
  checkDeltaOption(caller, options);
  const { delta } = options;
  return (genome) => {
    const { length } = genome;
    return {
      size: length && (length * (length - 1)) / 2,
      neighbour(move) {
        const i = move % length;
        const j = partner(move, length);
        return change(genome, Math.min(i, j), Math.max(i, j));
      },
      delta:
        delta &&
        ((move) => {
          const i = move % length;
          const j = partner(move, length);
          return i < j ? delta(genome, i, j) : delta(genome, j, i);
        }),
    };
  };
}

export function swapped<G extends readonly unknown[]>(genome: G, i: number, j: number): G {
  const copy = genome.slice();
  copy[i] = genome[j];
  copy[j] = genome[i];
  return copy as unknown as G;
}
