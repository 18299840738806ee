import type { GenericReplacement } from '../../core/operators';
import { checkPopulation } from '../../core/ranking';
import { indices } from '../../util/arrays';
import { squaredDistance, type Points } from '../dominance';
import { rank } from '../non-dominated-sort';
import { checkParetoGoal } from '../pareto-goal';
import { strengthFitness } from '../strength-fitness';
import { normalizedByIntercepts } from './intercepts';

/** The first position at which two sorted rows differ decides; the nearer neighbour loses. */
function isMoreCrowded(a: readonly number[], b: readonly number[]): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] < b[at];
}

/** Drops the point nearest to another, ties going by the next nearest, until `count` are left. */
export function truncate(points: Points, count: number): number[] {
  const alive = indices(points.length);
  // Each row holds a point's sorted distances to all that are alive, itself included.
  const rows = points.map((point) =>
    Array.from(new Float64Array(points.map((other) => squaredDistance(point, other))).sort()),
  );
  while (alive.length > count) {
    const dropped = alive.reduce((i, j) => (isMoreCrowded(rows[i], rows[j]) ? i : j));
    alive.splice(alive.indexOf(dropped), 1);
    for (const i of alive) {
      rows[i].splice(rows[i].indexOf(squaredDistance(points[i], points[dropped])), 1);
    }
  }
  return alive;
}

/**
 * The survival rule of SPEA2: the non-dominated members stay, thinned where they are closest if too
 * many, and joined by the best of the rest by {@link strengthFitness} if too few.
 *
 * It spreads a front more evenly than {@link nsga2Survival}, and takes longer. With three places for
 * (0,9), (1,8), (5,4) and (9,0), it drops (1,8).
 *
 * Source: Zitzler, Laumanns and Thiele 2001. Cost: O(n² log n), and O(n²) at worst for each member
 * thinned out.
 *
 * @example
 * ```ts
 * import { geneticAlgorithm, spea2Survival, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = geneticAlgorithm({ representation, goal, replacement: spea2Survival() });
 * console.log(run(algorithm, { fitness, stop: { generations: 10 } }).front.length);
 * ```
 * @throws If the goal is not one of several objectives.
 * @category Replacements
 */
export function spea2Survival(): GenericReplacement {
  return (parents, offspring, { goal }) => {
    checkPopulation('spea2Survival', parents);
    checkParetoGoal('spea2Survival', goal);
    const all = offspring.concat(parents);
    const { points, fronts } = rank(all, goal, 1);
    const [front] = fronts;
    if (front.length >= parents.length) {
      // Scaled by its extent, a front with one far outlier would be thinned as if it were flat.
      const kept = truncate(normalizedByIntercepts(front.map((i) => points[i])), parents.length);
      return kept.map((at) => all[front[at]]);
    }
    const scores = strengthFitness(all, goal);
    const order = indices(all.length).sort((i, j) => scores[i] - scores[j]);
    return order.slice(0, parents.length).map((i) => all[i]);
  };
}
