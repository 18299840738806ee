import type { Algorithm } from '../../core/algorithm';
import { nsga2Survival } from '../../multi-objective/survival/nsga2-survival';
import { crowdedTournament } from '../../multi-objective/tournaments';
import { assemblePareto, checkParetoOptions, type ParetoAlgorithmOptions } from './pareto-genetic';

/**
 * The non-dominated sorting genetic algorithm (NSGA-II), the first choice for two objectives.
 *
 * It is a genetic algorithm with {@link crowdedTournament} and {@link nsga2Survival}.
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
export function nsga2<G, F>(options: ParetoAlgorithmOptions<G, F>): Algorithm<G, F> {
  checkParetoOptions('nsga2', options);
  return assemblePareto('nsga2', options, {
    selection: crowdedTournament(),
    replacement: nsga2Survival(),
  });
}
