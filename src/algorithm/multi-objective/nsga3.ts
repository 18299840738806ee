import type { Algorithm } from '../../core/algorithm';
import { checkReferenceDirections } from '../../multi-objective/reference-directions';
import {
  nsga3Survival,
  type Nsga3SurvivalOptions,
} from '../../multi-objective/survival/nsga3-survival';
import { withSoundTrades } from '../../multi-objective/survival/sound-trades';
import { uniformSelection } from '../../selection/uniform-selection';
import {
  assemblePareto,
  checkParetoOptions,
  spreadingSelection,
  type ParetoAlgorithmOptions,
} from './pareto-genetic';

/**
 * Options of {@link nsga3}. Its default `crossoverRate` is 1.
 *
 * @category Algorithms
 */
export interface Nsga3Options<G, F> extends ParetoAlgorithmOptions<G, F>, Nsga3SurvivalOptions {}

/**
 * NSGA-III, which spreads a front of three or more objectives along reference directions.
 *
 * It is a genetic algorithm with {@link nsga3Survival}. Parents win a {@link crowdedTournament}, or beyond
 * three objectives are drawn uniformly. Poor trades are dropped as in {@link nsga2}.
 * Given `referenceDirections`, the population size defaults to their number.
 *
 * Source: Deb and Jain 2014. Cost: O(m n²) a generation.
 *
 * @example
 * ```ts
 * import { nsga3, run } from 'allele';
 * import { dtlz } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = dtlz(2);
 * const { front } = run(nsga3({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(front.map((member) => member.fitness));
 * ```
 * @category Algorithms
 */
export function nsga3<G, F>(options: Nsga3Options<G, F>): Algorithm<G, F> {
  checkParetoOptions('nsga3', options, ['referenceDirections']);
  const { goal, referenceDirections } = options;
  if (referenceDirections !== undefined) {
    checkReferenceDirections('nsga3', referenceDirections, goal.directions.length);
  }
  const { populationSize = referenceDirections?.length } = options;
  return assemblePareto<G, F>(
    'nsga3',
    { ...options, populationSize, crossoverRate: options.crossoverRate ?? 1 },
    {
      selection: spreadingSelection(goal, uniformSelection()),
      replacement: withSoundTrades(nsga3Survival({ referenceDirections })),
    },
  );
}
