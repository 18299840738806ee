import type { Algorithm } from '../../core/algorithm';
import { smsEmoaSurvival } from '../../multi-objective/survival/sms-emoa-survival';
import { crowdedTournament } from '../../multi-objective/tournaments';
import { tournament } from '../../selection/tournament';
import { assemblePareto, checkParetoOptions, type ParetoAlgorithmOptions } from './pareto-genetic';

/**
 * The S-metric selection algorithm (SMS-EMOA), which seeks the front of greatest hypervolume for two
 * to four objectives.
 *
 * It is a genetic algorithm with {@link smsEmoaSurvival}, whose parents win a {@link crowdedTournament},
 * or beyond two objectives a binary {@link tournament}.
 * `offspringSize: 1` gives the steady-state original.
 *
 * Source: Beume, Naujoks and Emmerich 2007.
 *
 * @example
 * ```ts
 * import { smsEmoa, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const { front } = run(smsEmoa({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(front.map((member) => member.fitness));
 * ```
 * @category Algorithms
 */
export function smsEmoa<G, F>(options: ParetoAlgorithmOptions<G, F>): Algorithm<G, F> {
  checkParetoOptions('smsEmoa', options);
  return assemblePareto('smsEmoa', options, {
    selection: options.goal.directions.length > 2 ? tournament({ size: 2 }) : crowdedTournament(),
    replacement: smsEmoaSurvival(),
  });
}
