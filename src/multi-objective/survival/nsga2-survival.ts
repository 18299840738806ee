import type { GenericReplacement } from '../../core/operators';
import { indices, tabulateReals } from '../../util/arrays';
import { measureCrowding } from '../crowding-distances';
import { survivalBy, type Trim } from './by-fronts';

const leastCrowded: Trim = (front, count) => {
  const order = indices(front.length);
  const room = tabulateReals(front.length, () => 0);
  measureCrowding(front, order, room);
  return order.sort((i, j) => room[j] - room[i] || 0).slice(0, count);
};

/**
 * The survival rule of NSGA-II: the best fronts of parents and offspring stay, and of the front that
 * does not fit, the members with the greatest crowding distance.
 *
 * With two places for (1,5), (2,3), (4,1) and (3,4), minimised, the ends (1,5) and (4,1) stay.
 *
 * Source: Deb, Pratap, Agarwal and Meyarivan 2002. Cost: one {@link nonDominatedSort}.
 *
 * @example
 * ```ts
 * import { geneticAlgorithm, nsga2Survival, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = geneticAlgorithm({ representation, goal, replacement: nsga2Survival() });
 * console.log(run(algorithm, { fitness, stop: { generations: 10 } }).front.length);
 * ```
 * @throws If the goal is not one of several objectives.
 * @category Replacements
 */
export function nsga2Survival(): GenericReplacement {
  return survivalBy('nsga2Survival', leastCrowded);
}
