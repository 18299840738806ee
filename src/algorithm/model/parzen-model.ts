import { drawWeighted } from '../../combinator/weighted-choice';
import type { Random } from '../../core/random';
import { clamp } from '../../genome/genes';
import { deviationOf, type Vector } from '../../util/vectors';

/*
 * Two mixtures of kernels, one over the best genomes and one over the rest. A kernel spans all genes at
 * once, so the model sees how they interact. A number is its share of its range, and a choice its place.
 */

/** A gene as the model sees it. */
export interface Axis {
  /** For a gene with no order, its number of values; otherwise 0. */
  readonly choices: number;
  /** The narrowest kernel: for whole numbers, one that still reaches the next. */
  readonly grain: number;
}

export const drawAnywhere = ({ choices }: Axis, random: Random): number =>
  choices ? random.int(choices) : random.float();

export class ParzenModel {
  private readonly weights: number[];
  /** For a number, its kernel's deviation; for a choice, the chance that a draw is uniform. */
  private readonly widths: number[];

  /**
   * @param good - Best first. A coordinate is NaN where the genome lacks the gene.
   * @param breadth - No kernel is narrower than this over the number of points.
   */
  constructor(
    private readonly axes: readonly Axis[],
    private readonly good: readonly Vector[],
    private readonly bad: readonly Vector[],
    breadth: number,
  ) {
    const count = good.length + bad.length;
    this.weights = good.map((_, rank) => (rank + 1) ** -0.8);
    // Kernels that narrowed as fast as the good points gather would end the search early.
    const floor = breadth / count;
    this.widths = axes.map(({ choices, grain }, i) => {
      if (choices) return Math.min(0.5, 2 / axes.length);
      const values = good.map((point) => point[i]).filter((value) => !Number.isNaN(value));
      return clamp(values.length > 1 ? deviationOf(values) : 0.3, Math.max(floor, grain), 0.5);
    });
  }

  /** A point near a good one, with about a third of its genes from others. It has every gene. */
  draw(random: Random): number[] {
    const centre = this.good[drawWeighted(this.weights, random)];
    const { axes, good } = this;
    return axes.map(({ choices }, i) => {
      const value = random.chance(0.35) ? random.pick(good)[i] : centre[i];
      const isFree =
        Number.isNaN(value) || random.chance(choices ? this.widths[i] : 0.6 / axes.length);
      if (isFree) return drawAnywhere(axes[i], random);
      return choices ? value : clamp(value + this.widths[i] * random.normal(), 0, 1);
    });
  }

  /** How much likelier the point is among the good than among the others, as a logarithm. */
  promise(point: Vector, pending: readonly Vector[]): number {
    let [good, bad] = [0, 0];
    this.good.forEach((centre, k) => (good += this.weights[k] * this.kernel(point, centre)));
    for (const centre of this.bad) bad += this.kernel(point, centre);
    for (const centre of pending) bad += this.kernel(point, centre);
    return Math.log(good + 1e-300) - Math.log(bad + 0.1 * good + 0.001);
  }

  /** 1 at the centre, falling with distance. Its tails are heavy, so far points still tell apart. */
  private kernel(point: Vector, centre: Vector): number {
    const { axes, widths } = this;
    let exponent = 0;
    for (let i = 0; i < axes.length; i++) {
      const gap = point[i] - centre[i];
      // No gap, or a gene that one of the two lacks.
      if (!gap) continue;
      exponent += axes[i].choices ? 1 : 0.6 * Math.log(1 + (gap / widths[i]) ** 2);
    }
    return Math.exp(-exponent);
  }
}
