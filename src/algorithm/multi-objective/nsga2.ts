import type { Algorithm } from '../../core/algorithm';
import { checkNumber, refuse } from '../../core/check';
import type { ObjectiveVector } from '../../multi-objective/dominance';
import { toCosts } from '../../multi-objective/pareto-goal';
import { checkSomePoints } from '../../multi-objective/points';
import { survivalBy } from '../../multi-objective/survival/by-fronts';
import { nearReferencePoints } from '../../multi-objective/survival/near-reference-points';
import { nsga2Survival } from '../../multi-objective/survival/nsga2-survival';
import { withSoundTrades } from '../../multi-objective/survival/sound-trades';
import { crowdedTournament } from '../../multi-objective/tournaments';
import { tournament } from '../../selection/tournament';
import { assemblePareto, checkParetoOptions, type ParetoAlgorithmOptions } from './pareto-genetic';

/**
 * Options of {@link nsga2}.
 *
 * @category Algorithms
 */
export interface Nsga2Options<G, F> extends ParetoAlgorithmOptions<G, F> {
  /**
   * Objective values that you would like, whether or not they can be reached. The search then keeps to
   * the parts of the front nearest to them, and to its ends (R-NSGA-II). Default: the whole front.
   */
  readonly referencePoints?: readonly ObjectiveVector[];
  /** About what share of the front's width each of those parts spans. Default: 0.2. */
  readonly spread?: number;
}

/**
 * The non-dominated sorting genetic algorithm (NSGA-II), the quickest for two objectives.
 *
 * It is a genetic algorithm with {@link crowdedTournament} and {@link nsga2Survival}. From three objectives
 * on, a front with members to spare first loses those that give up much to gain very little.
 *
 * Source: Deb, Pratap, Agarwal and Meyarivan 2002. Cost: O(n log n) a generation for two objectives.
 *
 * @example
 * ```ts
 * import { nsga2, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const { front } = run(nsga2({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(front.map((member) => member.fitness));
 * ```
 * @category Algorithms
 */
export function nsga2<G, F>(options: Nsga2Options<G, F>): Algorithm<G, F> {
  checkParetoOptions('nsga2', options, ['referencePoints', 'spread']);
  const { goal, referencePoints, spread = 0.2 } = options;
  checkNumber('nsga2', 'spread', spread, 0, 1);
  if (referencePoints !== undefined) {
    checkSomePoints('nsga2', 'referencePoints', referencePoints, goal.directions.length);
    const trim = nearReferencePoints(referencePoints.map(toCosts(goal.directions)), spread);
    // Crowded tournaments would favour the few members outside the regions.
    const parts = { selection: tournament({ size: 2 }), replacement: survivalBy('nsga2', trim) };
    return assemblePareto('nsga2', options, parts);
  }
  if (options.spread !== undefined)
    refuse('nsga2', 'spread', 'left out without referencePoints', spread);
  return assemblePareto('nsga2', options, {
    selection: crowdedTournament(),
    replacement: withSoundTrades(nsga2Survival()),
  });
}
