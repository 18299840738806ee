import { checkOptions } from '../core/check';
import type { Individual } from '../core/individual';
import { checkPopulation } from '../core/ranking';
import { leastAt } from '../util/arrays';
import { dot, sumOf } from '../util/vectors';
import { normalized, type ObjectiveVector, type Points } from './dominance';
import { checkMembers } from './non-dominated-sort';
import type { ParetoGoal } from './pareto-goal';
import { checkWeights } from './scalarization';

/**
 * Options of {@link pickFromFront}.
 *
 * @category Several objectives
 */
export interface PickFromFrontOptions {
  /** How much each objective matters, whatever its units. Default: none, which picks the knee. */
  readonly weights?: ObjectiveVector;
}

/** The point whose greatest weighted shortfall is least. The others break ties. */
function byWeights(points: Points, weights: ObjectiveVector): number {
  const score = (point: ObjectiveVector): number =>
    Math.max(...point.map((x, k) => x * weights[k])) + 1e-6 * dot(point, weights);
  return leastAt(points.map(score));
}

function knee(points: Points): number {
  const sums = points.map(sumOf);
  const furthest = leastAt(sums);
  const middle = byWeights(
    points,
    points[0].map(() => 1),
  );
  // A front that is flat, or bends the other way, has no knee.
  const bulges = sums[furthest] < sums[middle] - 0.001 && Math.max(...points[furthest]) < 0.9;
  return bulges ? furthest : middle;
}

/**
 * Picks one member of a front: by your weights, or else at its knee, where a little more of one
 * objective would cost most in the others.
 *
 * Each objective is scaled to its range in the front. With weights 3 and 1, the pick falls three times
 * as far short in the second objective as in the first. A front with no knee gives its middle.
 *
 * @example
 * ```ts
 * import { nsga2, pareto, pickFromFront, reals, run } from 'allele';
 *
 * const goal = pareto(['minimize', 'maximize']);
 * const { front } = run(nsga2({ representation: reals({ length: 1, min: 0, max: 1 }), goal }), {
 *   fitness: ([x]) => [x * x, x],
 *   stop: { generations: 20 },
 * });
 * console.log(pickFromFront(front, goal).genome, pickFromFront(front, goal, { weights: [3, 1] }).genome);
 * ```
 * @category Several objectives
 */
export function pickFromFront<M extends Individual<unknown, F>, F>(
  members: readonly M[],
  goal: ParetoGoal<F>,
  options: PickFromFrontOptions = {},
): M {
  const caller = 'pickFromFront';
  checkMembers(caller, members, goal);
  checkPopulation(caller, members);
  checkOptions(caller, options, ['weights']);
  const { weights } = options;
  if (weights !== undefined) checkWeights(caller, 'weights', weights, goal.directions.length);
  const front = goal.front(members) as M[];
  const points = normalized(front.map(({ fitness }) => goal.costs(fitness)));
  return front[weights ? byWeights(points, weights) : knee(points)];
}
