import { tabulateReals } from '../../core/arrays';
import { geneAt } from '../../core/genes';
import { boundsOf, type Representation } from '../../core/representation';

export type Vector = readonly number[];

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
  const bounds = boundsOf(caller, representation);
  const { min, max, integer } = bounds;
  const scaled = bounds.scale === 'log' ? Math.log : Number;
  const share = (gene: number, i: number): number => {
    // A whole number k stands for all of [k, k + 1), and sits in its middle.
    const width = scaled(integer ? max[i] + 1 : max[i]) - scaled(min[i]);
    return width ? (scaled(integer ? gene + 0.5 : gene) - scaled(min[i])) / width : 0.5;
  };
  return {
    length: min.length,
    toPoint: (genome) => tabulateReals(min.length, (i) => share(genome[i], i)),
    toGenome: (point) => tabulateReals(min.length, (i) => geneAt(point[i], i, bounds)),
  };
}

/** Folds the whole line into [0, 1], as between two mirrors. */
export function mirror(x: number): number {
  const folded = Math.abs(x) % 2;
  return folded > 1 ? 2 - folded : folded;
}
