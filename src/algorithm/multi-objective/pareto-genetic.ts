import type { Algorithm, AlgorithmState, SearchStream } from '../../core/algorithm';
import { checkBoolean, checkOptions } from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Individual } from '../../core/individual';
import type { GenericSelection, Replacement, Selection } from '../../core/operators';
import { structureOf } from '../../genome/structure';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import { withRepeatsLast } from '../../multi-objective/survival/repeats-last';
import { crowdedTournament } from '../../multi-objective/tournaments';
import { tournament } from '../../selection/tournament';
import { assembleGenetic, type GeneticAlgorithmOptions } from '../genetic/genetic-algorithm';
import { birth } from '../stage/birth';
import { createBreeder, variationOptions, type VariationOptions } from '../stage/breeder';
import { populationOptions, type PopulationOptions } from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';

/**
 * The options that {@link nsga2} and the other genetic algorithms for several objectives share.
 *
 * @category Algorithms
 */
export interface ParetoAlgorithmOptions<G, F>
  extends PopulationOptions<G, F>, VariationOptions<G, F> {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
  /** Picks the parents. Default: the algorithm's own. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** Children made each generation. Default: the population size. */
  readonly offspringSize?: number;
  /**
   * Whether a member survives only if there is room left when it repeats another's fitness, or shares one
   * objective's value with many better members. Default: false, but true for `trees`.
   */
  readonly uniqueFitness?: boolean;
}

export function checkParetoOptions<G, F>(
  caller: string,
  options: ParetoAlgorithmOptions<G, F>,
  own: readonly string[] = [],
): void {
  const shared = [
    ...populationOptions,
    ...variationOptions,
    'selection',
    'offspringSize',
    'uniqueFitness',
  ];
  checkOptions(caller, options, shared.concat(own));
  checkParetoGoal(caller, options.goal);
}

/**
 * With two or three objectives, {@link crowdedTournament}: it favours a front's ends, and so soon widens one
 * that has shrunk. With more, nearly every member is an end, and `otherwise` serves.
 */
export const spreadingSelection = <F>(
  goal: ParetoGoal<F>,
  otherwise: GenericSelection = tournament({ size: 2 }),
): GenericSelection => (goal.directions.length <= 3 ? crowdedTournament() : otherwise);

/**
 * A genetic algorithm with its own name, default selection and survival rule. Its stream is the
 * steady-state form, in which each child meets the survival rule alone.
 */
export function assemblePareto<G, F>(
  name: string,
  options: ParetoAlgorithmOptions<G, F>,
  parts: Required<Pick<GeneticAlgorithmOptions<G, F>, 'selection' | 'replacement'>>,
): Algorithm<G, F> {
  const { representation, offspringSize, selection = parts.selection } = options;
  const survive = parts.replacement as Replacement<G, F, OperatorContext<G, F>>;
  const {
    uniqueFitness = !!representation && !!structureOf(representation)?.prefersUniqueFitness,
  } = options;
  checkBoolean(name, 'uniqueFitness', uniqueFitness);
  const replacement = uniqueFitness ? withRepeatsLast(survive, options.goal) : survive;
  const genetic = assembleGenetic<G, F>(name, { ...options, replacement, selection });
  const breed = createBreeder<G, F>(name, options);

  function stream({ population }: AlgorithmState<G, F>): SearchStream<G, F> {
    const widen = (context: StepContext<F>): OperatorContext<G, F> =>
      operatorContext(context, population, representation.bounds);
    function admit(child: Individual<G, F>, context: StepContext<F>): void {
      population = replacement(population, [child], widen(context));
    }
    return {
      generationSize: offspringSize ?? population.length,
      ask(stepContext) {
        const context = widen(stepContext);
        const child = birth(breed, (count) => selection(population, count, context), context);
        return { genome: child.genome, tell: (fitness, now) => admit(child.score(fitness), now) };
      },
      admit,
      save: () => ({ population }),
    };
  }

  return { ...genetic, name, stream };
}
