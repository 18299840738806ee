import type { Representation } from '../../core/representation';
import { flatGenesOf, valueCount } from '../../genome/flat-genes';
import { clamp, geneAt, shareOf, widthOf } from '../../genome/genes';
import { indices } from '../../util/arrays';
import type { Vector } from '../../util/vectors';

/**
 * A representation's ranges seen as intervals of length 1, so that an algorithm on real vectors need
 * not know of units, log scales, whole numbers, choices or nesting.
 */
export interface UnitBox<G> {
  readonly length: number;
  /** Where each interval begins: at 0, except that a very wide range keeps the gene's 0 at 0. */
  readonly low: Vector;
  /** Where each ends. Adding 1 to `low` would round a small upper bound away. */
  readonly high: Vector;
  /** The finest step in each coordinate that is worth making near 0. */
  readonly resolution: Vector;
  /** The coordinates whose gene has more than one value. */
  readonly free: readonly number[];
  readonly toPoint: (genome: G) => number[];
  /** A coordinate outside its interval is clamped. */
  readonly toGenome: (point: Vector) => G;
}

/** Beyond this width, measuring from the lower bound would cost genes near 0 too many digits. */
const WIDE = 1e6;

export function unitBox<G>(caller: string, representation: Representation<G>): UnitBox<G> {
  const { genes, toRow, toGenome } = flatGenesOf(caller, representation);
  const { length } = genes;
  const widths = genes.map(({ bounds, at }) => (bounds.scale === 'log' ? 0 : widthOf(at, bounds)));
  const low = genes.map(({ bounds: { min, max, integer }, at }, i) =>
    widths[i] > WIDE && !integer && min[at] < 0 && max[at] >= 0 ? min[at] / widths[i] : 0,
  );
  return {
    length,
    low,
    high: genes.map(({ bounds, at }, i) => (low[i] ? bounds.max[at] / widths[i] : 1)),
    resolution: widths.map((width) => (width > WIDE ? 1e-11 / width : 1e-14)),
    free: indices(length).filter((i) => valueCount(genes[i]) > 1),
    toPoint(genome) {
      const point = toRow(genome);
      for (let i = 0; i < length; i++) {
        if (Number.isNaN(point[i])) point[i] = low[i] + 0.5;
        else
          point[i] = low[i]
            ? point[i] / widths[i]
            : shareOf(point[i], genes[i].at, genes[i].bounds);
      }
      return point;
    },
    toGenome(point) {
      const row = point.slice();
      for (let i = 0; i < length; i++) {
        const { bounds, at } = genes[i];
        row[i] = low[i]
          ? clamp(row[i] * widths[i], bounds.min[at], bounds.max[at])
          : geneAt(row[i], at, bounds);
      }
      return toGenome(row);
    },
  };
}

/**
 * Folds the whole line into an interval of length 1, as between two mirrors that stand `margin`
 * outside it. Within that distance of an end the map is a parabola, so an optimum there has no kink.
 */
export function fold(x: number, low: number, high: number, margin: number): number {
  if (x < low - margin || x > high + margin) {
    const span = 1 + 2 * margin;
    const rest = Math.abs(x - low + margin) % (2 * span);
    x = low - margin + (rest > span ? 2 * span - rest : rest);
  }
  if (!margin) return x;
  if (x < low + margin) return low + (x - low + margin) ** 2 / (4 * margin);
  return x > high - margin ? high - (high + margin - x) ** 2 / (4 * margin) : x;
}

/** A point that {@link fold} takes to `x`. */
export function unfold(x: number, low: number, high: number, margin: number): number {
  if (x < low + margin) return low - margin + 2 * Math.sqrt(margin * Math.max(0, x - low));
  return x > high - margin ? high + margin - 2 * Math.sqrt(margin * Math.max(0, high - x)) : x;
}
