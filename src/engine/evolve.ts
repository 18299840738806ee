import {
  assembleGenetic,
  geneticOptions,
  type GeneticAlgorithmOptions,
} from '../algorithm/genetic/genetic-algorithm';
import type { AlgorithmState } from '../core/algorithm';
import { checkOptions } from '../core/check';
import { runToEnd } from '../core/pause';
import type { WithObjective } from './objective';
import type { Result } from './progress';
import { generationsOf, runOptions, type Driving, type RunOptions } from './run';
import type { ResultWithData } from './side-data';

/**
 * Options of {@link evolve}: those of {@link geneticAlgorithm} and of {@link run}.
 *
 * @category Running
 */
export type EvolveOptions<G, F = number> = GeneticAlgorithmOptions<G, F> &
  NoInfer<RunOptions<G, F>>;

/**
 * Runs a genetic algorithm. Only `representation` and `minimize` or `maximize` are required.
 *
 * @param options - {@link EvolveOptions}, with an objective.
 * @example
 * ```ts
 * import { evolve, permutation } from 'allele';
 *
 * const { best } = evolve({
 *   representation: permutation([30, 10, 40, 20]),
 *   minimize: (order) => order.filter((value, i) => value < order[i - 1]!).length,
 *   seed: 1,
 * });
 * console.log(best.genome);
 * ```
 * @category Running
 */
export function evolve<G, F = number, D = never, K extends keyof EvolveOptions<G, F> = 'minimize'>(
  options: GeneticAlgorithmOptions<G, F> &
    Driving<G, F, AlgorithmState<G, F>, D> &
    WithObjective<K>,
): ResultWithData<Result<G, F>, D>;
export function evolve<G, F>(options: EvolveOptions<G, F>): Result<G, F> {
  checkOptions('evolve', options, [...geneticOptions(), ...runOptions()]);
  return runToEnd(generationsOf('evolve', assembleGenetic<G, F>('evolve', options), options));
}
