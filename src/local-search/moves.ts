import type { BoundsContext } from '../core/context';

/**
 * The moves that lead away from one genome, numbered from 0 to `size - 1`.
 *
 * A search calls it on arriving at a genome, so it is the place to prepare tables. Nothing is
 * enumerated in advance: a search asks about the numbers that it needs.
 *
 * @example
 * ```ts
 * import { descent, run, type Neighbourhood } from 'allele';
 *
 * const step: Neighbourhood<number> = (x) => ({ size: 2, neighbour: (move) => x + 2 * move - 1 });
 * const search = descent({ initial: 0, neighbourhood: step });
 * console.log(run(search, { minimize: (x) => (x - 7) ** 2 }).best);
 * ```
 * @category Local search
 */
export type Neighbourhood<G> = (
  genome: G,
  context: BoundsContext,
) => CopyingMoves<G> | IncrementalMoves<G>;

/**
 * What the two forms of a {@link Neighbourhood}'s moves share.
 *
 * @category Local search
 */
export interface Moves {
  /** How many moves there are, barred ones included. */
  readonly size: number;
  /** True if `delta` only ranks the moves, so that the one chosen must be scored exactly. */
  readonly estimated?: boolean;
  /**
   * Numbers for the features that a move brings in. It is tabu if a recent move dropped one of
   * them. Default: the move's own number, which suits a move that undoes itself.
   */
  adds?(move: number): number | readonly number[];
  /** Numbers for the features that a move takes out. Default: as `adds`. */
  drops?(move: number): number | readonly number[];
  /** A hash of the present genome, for a reactive tenure. Default: computed from the genome. */
  hash?(): number;
}

/**
 * Moves that each make a new genome, where the search calls the {@link Neighbourhood} again.
 *
 * @category Local search
 */
export interface CopyingMoves<G> extends Moves {
  /** The genome that a move leads to, or undefined if the move is barred. */
  neighbour(move: number): G | undefined;
  /**
   * The neighbour's fitness minus this genome's, or NaN if the move is barred. Without it, each
   * neighbour is made and evaluated.
   */
  delta?(move: number): number;
}

/**
 * Moves that update a private copy of the genome and its tables, and so outlive each move.
 *
 * @category Local search
 */
export interface IncrementalMoves<G> extends Moves {
  /** The fitness after a move minus the present one, or NaN if the move is barred. */
  delta(move: number): number;
  /**
   * Makes a move, after which `size` and the numbering may differ. If deltas are `estimated`, it
   * returns the true change of fitness.
   */
  apply(move: number): unknown;
  /** The present genome, as a value that later moves leave alone. */
  genome(): G;
}
