import type { BoundsContext } from '../../core/context';
import type { CopyingMoves, IncrementalMoves } from '../moves';

/**
 * A neighbourhood that only reorders, so that it also suits a narrower genome, such as a permutation.
 *
 * A call uses the first signature. Inference uses the last, from which a search learns only what the
 * neighbourhood accepts. A comparison ignores `H`, so any `Neighbourhood<G>` fits this type too.
 */
export interface ReorderingNeighbourhood<G> {
  (genome: G, context: BoundsContext): CopyingMoves<G> | IncrementalMoves<G>;
  <H extends never>(genome: G, context: BoundsContext): CopyingMoves<H> | IncrementalMoves<H>;
}
