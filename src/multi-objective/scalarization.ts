import { checkBoolean, checkNumber, checkOptions, refuse } from '../core/check';
import { minimizing, type Goal } from '../core/goal';
import { dot, norm } from '../util/vectors';
import type { ObjectiveVector } from './dominance';
import { checkParetoGoal, type ParetoGoal } from './pareto-goal';
import { checkPoint } from './points';

/**
 * Turns several objectives into one number to minimise. `gaps` says how far each objective falls
 * short of the ideal point.
 *
 * @category Several objectives
 */
export type Scalarization = (gaps: ObjectiveVector, weights: ObjectiveVector) => number;

/**
 * Stands in for a zero weight, so that a point is still worse than one that dominates it. With less,
 * the subproblems on a front's border chase an exact zero in one objective and neglect the others.
 */
const leastWeight = 1e-4;

/** The dot product, in which a weight of 0 also ignores an infinite value. */
export function weigh(values: ObjectiveVector, weights: ObjectiveVector): number {
  const sum = dot(values, weights);
  if (!Number.isNaN(sum)) return sum;
  return dot(
    values.map((value, k) => (weights[k] ? value : 0)),
    weights,
  );
}

export function checkWeights(
  caller: string,
  name: string,
  value: ObjectiveVector,
  length?: number,
): void {
  checkPoint(caller, name, value, length);
  if (value.some((weight) => weight < 0) || !value.some((weight) => weight > 0)) {
    refuse(caller, name, 'free of negative numbers, and not all zero', value);
  }
}

/**
 * The weighted sum of the gaps, which reaches only the convex parts of a front.
 *
 * @example
 * ```ts
 * import { weightedSum } from 'allele';
 *
 * console.log(weightedSum()([2, 4], [0.75, 0.25])); // 2.5
 * ```
 * @category Several objectives
 */
export function weightedSum(): Scalarization {
  return weigh;
}

/**
 * Options of {@link tchebycheff}.
 *
 * @category Several objectives
 */
export interface TchebycheffOptions {
  /**
   * Divides by the weights instead, so that the best point lies along the weight vector and even
   * vectors give an even front. Default: false.
   */
  readonly inverse?: boolean;
}

/**
 * The Tchebycheff scalarisation: the greatest weighted gap, which reaches every part of a front.
 *
 * A weight of zero counts as 10⁻⁴.
 *
 * @example
 * ```ts
 * import { tchebycheff } from 'allele';
 *
 * console.log(tchebycheff()([2, 4], [0.75, 0.25])); // 1.5
 * ```
 * @category Several objectives
 */
export function tchebycheff(options: TchebycheffOptions = {}): Scalarization {
  checkOptions('tchebycheff', options, ['inverse']);
  const { inverse = false } = options;
  checkBoolean('tchebycheff', 'inverse', inverse);
  return (gaps, weights) => {
    let worst = -Infinity;
    for (let k = 0; k < gaps.length; k++) {
      const weight = weights[k] || leastWeight;
      worst = Math.max(worst, inverse ? gaps[k] / weight : gaps[k] * weight);
    }
    return worst;
  };
}

/**
 * Options of {@link penaltyBoundaryIntersection}.
 *
 * @category Several objectives
 */
export interface PenaltyBoundaryIntersectionOptions {
  /** The cost of straying from the weight vector, θ. Default: 5. */
  readonly penalty?: number;
}

/**
 * Penalty-based boundary intersection (PBI): the distance along the weight vector, plus a penalty
 * for the distance from it.
 *
 * Source: Zhang and Li 2007.
 *
 * @example
 * ```ts
 * import { penaltyBoundaryIntersection } from 'allele';
 *
 * console.log(penaltyBoundaryIntersection()([2, 1], [1, 0])); // 2 + 5 × 1
 * ```
 * @category Several objectives
 */
export function penaltyBoundaryIntersection(
  options: PenaltyBoundaryIntersectionOptions = {},
): Scalarization {
  checkOptions('penaltyBoundaryIntersection', options, ['penalty']);
  const { penalty = 5 } = options;
  checkNumber('penaltyBoundaryIntersection', 'penalty', penalty, 0);
  return (gaps, weights) => {
    const along = weigh(gaps, weights) / norm(weights);
    return along + penalty * Math.sqrt(Math.max(0, dot(gaps, gaps) - along * along));
  };
}

/**
 * Makes one objective of several: the weighted sum of the minimised ones less that of the maximised
 * ones, to be minimised.
 *
 * Any single-objective algorithm can then use the same fitness function, and its result keeps the
 * separate objectives. Under constraints, the lesser violation still wins first.
 *
 * @example
 * ```ts
 * import { geneticAlgorithm, pareto, reals, run, weightedGoal } from 'allele';
 *
 * const goal = weightedGoal(pareto(['minimize', 'maximize']), [1, 1]);
 * const representation = reals({ length: 1, min: 0, max: 1 });
 * const { best } = run(geneticAlgorithm({ representation, goal }), {
 *   fitness: ([x]) => [x * x, x],
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness); // near 0.25, 0.5
 * ```
 * @category Several objectives
 */
export function weightedGoal<F>(
  goal: ParetoGoal<F>,
  weights: ObjectiveVector,
): Goal<F> & Required<Pick<Goal<F>, 'value'>> {
  checkParetoGoal('weightedGoal', goal);
  checkWeights('weightedGoal', 'weights', weights, goal.directions.length);
  const { violation, objectives, validate, failed } = goal;
  const { compare } = minimizing;
  const signed = weights.map((weight, k) => (goal.directions[k] === 'minimize' ? weight : -weight));
  const value = (fitness: F): number =>
    Number.isNaN(violation(fitness)) ? NaN : weigh(objectives(fitness), signed);
  return {
    name: `${goal.name} weighted ${weights.join(', ')}`,
    compare: (a, b) => compare(violation(a), violation(b)) || compare(value(a), value(b)),
    validate,
    failed,
    value,
    // No one number orders fitnesses that carry a violation as well.
    cost: Array.isArray(failed) ? value : undefined,
  };
}
