import type { Random } from '../core/random';

/** Two different whole numbers below `bound` (at least 2), ascending; all pairs equally likely. */
export function drawPair(bound: number, random: Random): [number, number] {
  const first = random.int(bound);
  const second = random.int(bound - 1);
  return second < first ? [second, first] : [first, second + 1];
}

/** A half-open segment `[start, end)`; all non-empty ones, at the ends too, are equally likely. */
export function drawSegment(length: number, random: Random): [number, number] {
  return length > 0 ? drawPair(length + 1, random) : [0, 0];
}

/**
 * How many genes to pass over before the next change, when each changes with probability `rate`.
 * Jumping by this geometric gap costs one draw per changed gene, not one per gene.
 */
export function drawGap(rate: number, random: Random): number {
  if (rate >= 1) return 0;
  return rate > 0 ? Math.floor(Math.log(1 - random.float()) / Math.log1p(-rate)) : Infinity;
}
