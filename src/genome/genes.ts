/*
 * Operators on numbers compute with positions, which are the genes themselves or, on a log scale,
 * their logarithms. `confine` admits a parent, and `toGene` turns any position into a valid gene.
 */
import type { BoundsOptions } from './bounds';
import { checkNumber, checkOneOf } from '../core/check';
import type { Bounds } from '../core/context';
import type { Random } from '../core/random';

/**
 * What becomes of a value that leaves its range: it stops at the bound (`'clamp'`), bounces back
 * (`'reflect'`), or is drawn anew from the whole range (`'resample'`).
 *
 * @category Core
 */
export type Boundary = 'clamp' | 'reflect' | 'resample';

/**
 * The options of operators whose steps can leave the range.
 *
 * @category Core
 */
export interface BoundaryOptions extends BoundsOptions {
  /** What becomes of a value that leaves its range. Default: `'clamp'`. */
  readonly boundary?: Boundary;
}

export function readBoundary(caller: string, { boundary = 'clamp' }: BoundaryOptions): Boundary {
  checkOneOf(caller, 'boundary', boundary, ['clamp', 'reflect', 'resample']);
  return boundary;
}

export const clamp = (value: number, min: number, max: number): number =>
  value < min ? min : value > max ? max : value;

/** Moves each gene to the nearest valid value, in place, and refuses what is not a finite number. */
export function confine(caller: string, genes: number[], { min, max, integer }: Bounds): number[] {
  for (let i = 0; i < genes.length; i++) {
    const gene = genes[i];
    if (!Number.isFinite(gene)) checkNumber(caller, `gene ${i}`, gene);
    if (gene < min[i] || gene > max[i]) genes[i] = clamp(gene, min[i], max[i]);
    else if (integer && !Number.isInteger(gene)) {
      throw new RangeError(
        `${caller}: gene ${i} must be a whole number unless integer is false, got ${gene}`,
      );
    }
  }
  return genes;
}

export const toPosition = (gene: number, { scale }: Bounds): number =>
  scale === 'log' ? Math.log(gene) : gene;

/** The length of gene `i`'s range, in positions. */
export const widthOf = (i: number, bounds: Bounds): number =>
  toPosition(bounds.max[i], bounds) - toPosition(bounds.min[i], bounds);

/** The valid gene nearest to a position. Rounding is random, so small steps are not all lost. */
export function toGene(position: number, i: number, bounds: Bounds, random: Random): number {
  const value = bounds.scale === 'log' ? Math.exp(position) : position;
  const gene = clamp(value, bounds.min[i], bounds.max[i]);
  if (!bounds.integer) return gene;
  const whole = Math.floor(gene);
  return whole + +random.chance(gene - whole);
}

/** {@link toGene} for a position that may be far out of range. */
export function toGeneBy(
  boundary: Boundary,
  position: number,
  i: number,
  bounds: Bounds,
  random: Random,
): number {
  const low = toPosition(bounds.min[i], bounds);
  const high = toPosition(bounds.max[i], bounds);
  if (boundary === 'clamp' || (position >= low && position <= high)) {
    return toGene(position, i, bounds, random);
  }
  const width = high - low;
  if (boundary === 'resample' && width < Infinity) return geneAt(random.float(), i, bounds);
  // Bouncing between two walls repeats itself every two widths.
  const overshoot = (position < low ? low - position : position - high) % (2 * width) || 0;
  const depth = overshoot > width ? 2 * width - overshoot : overshoot;
  return toGene(position < low ? low + depth : high - depth, i, bounds, random);
}

/** The gene that lies `share` of the way through its range: uniform on its scale if `share` is. */
export function geneAt(share: number, i: number, bounds: Bounds): number {
  const min = bounds.min[i];
  const max = bounds.max[i];
  // A whole number k stands for all of [k, k + 1).
  const end = bounds.integer ? max + 1 : max;
  const offset =
    bounds.scale === 'log'
      ? Math.exp(Math.log(min) * (1 - share) + Math.log(end) * share) - min
      : share * (end - min);
  return clamp(min + (bounds.integer ? Math.floor(offset) : offset), min, max);
}

/** The inverse of {@link geneAt}. A whole number k sits in the middle of [k, k + 1). */
export function shareOf(gene: number, i: number, bounds: Bounds): number {
  const { min, max, integer } = bounds;
  const low = toPosition(min[i], bounds);
  const width = toPosition(integer ? max[i] + 1 : max[i], bounds) - low;
  return width ? (toPosition(integer ? gene + 0.5 : gene, bounds) - low) / width : 0.5;
}
