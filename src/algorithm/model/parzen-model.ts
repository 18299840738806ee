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

/** A good point's weight falls with this power of its rank. A higher one follows the best point more, and the others less. */
const RANK_DECAY = 0.8;
/** A kernel wider than half the range, or a choice drawn afresh more often than not, would say nothing. */
const WIDEST = 0.5;
/** A number's deviation while fewer than two good points have it. It is about that of a uniform draw. */
const UNKNOWN_WIDTH = 0.3;
/** How many genes a draw takes from anywhere, on average, if all are choices or all numbers. A choice has no other way to change. */
const FREE_CHOICES = 2;
const FREE_NUMBERS = 0.6;
/** The share of genes that come from other good points. More recombines more, but parts genes that belong together. */
const MIXING = 0.35;
/** A kernel falls with this power of the squared distance. A lower one has heavier tails, and sees less detail. */
const TAIL_POWER = 0.6;
/** Added to the density of the others, so that an empty place is not promising for its emptiness alone. */
const GOOD_SHARE_IN_BAD = 0.1;
const LEAST_BAD = 0.001;
/** Keeps the logarithm finite. */
const LEAST_GOOD = 1e-300;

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
    this.weights = good.map((_, rank) => (rank + 1) ** -RANK_DECAY);
    // Kernels that narrowed as fast as the good points gather would end the search early.
    const floor = breadth / count;
    this.widths = axes.map(({ choices, grain }, i) => {
      if (choices) return Math.min(WIDEST, FREE_CHOICES / axes.length);
      const values = good.map((point) => point[i]).filter((value) => !Number.isNaN(value));
      return clamp(
        values.length > 1 ? deviationOf(values) : UNKNOWN_WIDTH,
        Math.max(floor, grain),
        WIDEST,
      );
    });
  }

  /** A point near a good one, with about a third of its genes from others. It has every gene. */
  draw(random: Random): number[] {
    const centre = this.good[drawWeighted(this.weights, random)];
    const { axes, good } = this;
    return axes.map(({ choices }, i) => {
      const value = random.chance(MIXING) ? random.pick(good)[i] : centre[i];
      const isFree =
        Number.isNaN(value) || random.chance(choices ? this.widths[i] : FREE_NUMBERS / axes.length);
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
    return Math.log(good + LEAST_GOOD) - Math.log(bad + GOOD_SHARE_IN_BAD * good + LEAST_BAD);
  }

  /** 1 at the centre, falling with distance. Its tails are heavy, so far points still tell apart. */
  private kernel(point: Vector, centre: Vector): number {
    const { axes, widths } = this;
    let exponent = 0;
    for (let i = 0; i < axes.length; i++) {
      const gap = point[i] - centre[i];
      // No gap, or a gene that one of the two lacks.
      if (!gap) continue;
      exponent += axes[i].choices ? 1 : TAIL_POWER * Math.log(1 + (gap / widths[i]) ** 2);
    }
    return Math.exp(-exponent);
  }
}
