import type { Algorithm } from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Selection } from '../../core/operators';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import { assembleGenetic, type GeneticAlgorithmOptions } from '../genetic/genetic-algorithm';
import { variationOptions, type VariationOptions } from '../stage/breeder';
import { populationOptions, type PopulationOptions } from '../stage/first-population';

/**
 * The options that {@link nsga2}, {@link nsga3}, {@link spea2} and {@link smsEmoa} share.
 *
 * @category Algorithms
 */
export interface ParetoAlgorithmOptions<G, F>
  extends PopulationOptions<G, F>, VariationOptions<G, F> {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
  /** Default: the algorithm's own. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** Children made each generation. Default: the population size. */
  readonly offspringSize?: number;
}

export function checkParetoOptions<G, F>(
  caller: string,
  options: ParetoAlgorithmOptions<G, F>,
  own: readonly string[] = [],
): void {
  const shared = [...populationOptions, ...variationOptions, 'selection', 'offspringSize'];
  checkOptions(caller, options, shared.concat(own));
  checkParetoGoal(caller, options.goal);
}

/** A genetic algorithm with its own name, default selection and survival rule. */
export function assemblePareto<G, F>(
  name: string,
  options: ParetoAlgorithmOptions<G, F>,
  parts: Pick<GeneticAlgorithmOptions<G, F>, 'selection' | 'replacement'>,
): Algorithm<G, F> {
  const { selection = parts.selection } = options;
  return { ...assembleGenetic<G, F>(name, { ...options, ...parts, selection }), name };
}
