/**
 * What would change if a child took the place of its parent A.
 *
 * @category TSP
 */
export interface TourChange {
  /** The child's length less that of A. A score is only asked about shorter children. */
  readonly length: number;
  /** The change in the population's edge entropy in bits, as `edgeEntropy` measures it. */
  readonly entropy: number;
  /** The change in the number of edges that are not in parent B. */
  readonly distance: number;
}

/**
 * Rates a child. The one with the highest positive score replaces its parent A.
 *
 * @category TSP
 */
export type SurvivorScore = (change: TourChange) => number;

/** Stands for the loss when nothing is lost, so that such children rank first, by length. */
const NO_LOSS = 1e-8;

/**
 * Prefers the shortest child. It converges fastest, and to the longest tours of the three scores.
 *
 * Source: Nagata 2006, equation 2.
 *
 * @category TSP
 */
export function greedyScore(): SurvivorScore {
  return ({ length }) => -length;
}

/**
 * Prefers the child that gains most length for each edge by which it comes closer to parent B.
 *
 * Source: Nagata 2006, equation 4, with the distance taken between the child and B.
 *
 * @category TSP
 */
export function localDistanceScore(): SurvivorScore {
  return ({ length, distance }) => -length / Math.max(-distance, NO_LOSS);
}

/**
 * Prefers the child that gains most length for the edge entropy that the population loses, which
 * keeps rare edges alive.
 *
 * Source: Nagata 2006, equation 3.
 *
 * @example
 * ```ts
 * import { entropyScore } from 'allele/tsp';
 *
 * console.log(entropyScore()({ length: -6, entropy: -0.5, distance: -2 })); // 12
 * ```
 * @category TSP
 */
export function entropyScore(): SurvivorScore {
  return ({ length, entropy }) => -length / Math.max(-entropy, NO_LOSS);
}
