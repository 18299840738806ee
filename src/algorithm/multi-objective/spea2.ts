import type { Algorithm } from '../../core/algorithm';
import { strengthFitness } from '../../multi-objective/strength-fitness';
import { withSoundTrades } from '../../multi-objective/survival/sound-trades';
import { spea2Survival } from '../../multi-objective/survival/spea2-survival';
import { contestBy } from '../../selection/contest';
import { tabulate } from '../../util/arrays';
import { assemblePareto, checkParetoOptions, type ParetoAlgorithmOptions } from './pareto-genetic';

/**
 * The strength Pareto evolutionary algorithm (SPEA2), which spreads a front more evenly than NSGA-II
 * and takes longer.
 *
 * The population is SPEA2's archive, kept by {@link spea2Survival}. Parents win binary tournaments on
 * their {@link strengthFitness} within it. Poor trades are dropped as in {@link nsga2}. The default
 * `crossoverRate` is 1, and `mutationRate` is 0.9 unless the representation has its own.
 *
 * Source: Zitzler, Laumanns and Thiele 2001. Cost: usually O(n² log n) a generation.
 *
 * @example
 * ```ts
 * import { spea2, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const { front } = run(spea2({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(front.map((member) => member.fitness));
 * ```
 * @category Algorithms
 */
export function spea2<G, F>(options: ParetoAlgorithmOptions<G, F>): Algorithm<G, F> {
  checkParetoOptions('spea2', options);
  const { goal } = options;
  const { crossoverRate = 1, mutationRate = options.representation?.mutationRate ?? 0.9 } = options;
  return assemblePareto<G, F>(
    'spea2',
    { ...options, crossoverRate, mutationRate },
    {
      selection(population, count, { random }) {
        const scores = strengthFitness(population, goal);
        const beats = (i: number, j: number): boolean => scores[i] < scores[j];
        return tabulate(count, () => contestBy(population, 2, random, beats));
      },
      replacement: withSoundTrades(spea2Survival()),
    },
  );
}
