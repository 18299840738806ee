import type { Representation } from '../../core/representation';
import { boxOf } from '../../genome/box';
import { geneAt, shareOf } from '../../genome/genes';
import { tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';

/**
 * A representation's ranges seen as [0, 1] each, so that an algorithm on real vectors need not know
 * of units, log scales or whole numbers.
 */
export interface UnitBox {
  readonly length: number;
  readonly toPoint: (genome: Vector) => number[];
  /** A coordinate outside [0, 1] is clamped. */
  readonly toGenome: (point: Vector) => number[];
}

export function unitBox(caller: string, representation: Representation<Vector>): UnitBox {
  const bounds = boxOf(caller, representation);
  const { min } = bounds;
  return {
    length: min.length,
    toPoint: (genome) => tabulateReals(min.length, (i) => shareOf(genome[i], i, bounds)),
    toGenome: (point) => tabulateReals(min.length, (i) => geneAt(point[i], i, bounds)),
  };
}

/** Folds the whole line into [0, 1], as between two mirrors. */
export function mirror(x: number): number {
  const folded = Math.abs(x) % 2;
  return folded > 1 ? 2 - folded : folded;
}
