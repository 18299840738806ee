import {
  assembleAuto,
  autoOptions,
  type AutoAlgorithmOptions,
  type AutoState,
} from '../algorithm/auto/auto-algorithm';
import type { UsedPart } from '../algorithm/auto/portfolio';
import { SEEDS } from '../algorithm/auto/searches';
import { checkOptions } from '../core/check';
import { runToEnd } from '../core/pause';
import { sameGenome } from '../genome/equality';
import type { WithObjective } from './objective';
import type { Result } from './progress';
import { generationsOf, runOptions, type Driving, type RunOptions } from './run';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link optimize}: those of {@link autoAlgorithm} and of {@link run}.
 *
 * @category Running
 */
export type OptimizeOptions<G, F = number> = AutoAlgorithmOptions<G, F> &
  NoInfer<RunOptions<G, F, AutoState<G, F>>>;

/**
 * What {@link optimize} found, and how.
 *
 * @category Running
 */
export interface OptimizeResult<G, F = number> extends Result<G, F, AutoState<G, F>> {
  /** The searches that ran, in the order in which they began, as of the last complete generation. */
  readonly parts: readonly UsedPart<F>[];
}

/** Adds the parts, and gives the population a single best that was found after the last complete generation. */
export function toOptimizeResult<G, F>(
  result: Result<G, F, AutoState<G, F>>,
): OptimizeResult<G, F> {
  const { best, front, population, state } = result;
  const isMissing =
    front[0] === best && !population.some(({ genome }) => sameGenome(genome, best.genome));
  return {
    ...result,
    population: isMissing ? [best, ...population.slice(0, SEEDS - 1)] : population,
    parts: state?.parts ?? [],
  };
}

/**
 * Finds a good genome with nothing to tune. Give it a representation, a fitness and, if you like, a
 * budget: `stop: { evaluations }` or `stop: { seconds }`.
 *
 * It chooses and adapts the search from the genome's structure, the goal and the budget, and the
 * result's `parts` say what it used. With no `stop`, or only a `target`, it ends when doubling its
 * effort has twice in a row gained nothing, or at a million evaluations.
 *
 * @param options - {@link OptimizeOptions}, with an objective.
 * @example
 * ```ts
 * import { optimize, permutation } from 'allele';
 *
 * const { best, parts } = optimize({
 *   representation: permutation([30, 10, 40, 20, 50]),
 *   minimize: (order) => order.filter((value, i) => value < order[i - 1]!).length,
 *   stop: { evaluations: 1000 },
 * });
 * console.log(best.genome, parts);
 * ```
 * @category Running
 */
export function optimize<
  G,
  F = number,
  D = never,
  K extends keyof OptimizeOptions<G, F> = 'minimize',
>(
  options: AutoAlgorithmOptions<G, F> & Driving<G, F, AutoState<G, F>, D> & WithObjective<K>,
): ResultWithData<OptimizeResult<G, F>, D>;
export function optimize<G, F>(options: OptimizeOptions<G, F>): OptimizeResult<G, F> {
  checkOptions('optimize', options, [...autoOptions, ...runOptions()]);
  return toOptimizeResult(
    runToEnd(generationsOf('optimize', assembleAuto<G, F>('optimize', options), options)),
  );
}
