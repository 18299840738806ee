import { evaluate, type Algorithm } from '../../core/algorithm';
import { checkBoolean, checkFunction, checkOptions, refuse } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import { isIndividual, type Individual } from '../../core/individual';
import { keepMembers } from '../../core/newcomers';
import type { Replacement, Selection } from '../../core/operators';
import { checkMembers } from '../../genome/sizes';
import { elitist } from '../../replacement/elitist';
import { tournament } from '../../selection/tournament';
import { createBreeder, variationOptions, type VariationOptions } from '../stage/breeder';
import {
  firstPopulation,
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';
import { withLineage } from '../stage/with-lineage';

/**
 * Options of {@link geneticAlgorithm}.
 *
 * @category Algorithms
 */
export interface GeneticAlgorithmOptions<G, F = number>
  extends PopulationOptions<G, F>, VariationOptions<G, F> {
  /** Picks the parents. Default: `tournament({ size: 3 })`. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** Decides who is in the next population. Default: `elitist({ count: 1 })`. */
  readonly replacement?: NoInfer<Replacement<G, F, OperatorContext<G, F>>>;
  /** Children made each generation. Default: the population size. */
  readonly offspringSize?: number;
  /** Scores the whole population again each generation, for noisy fitness. Default: false. */
  readonly reevaluate?: boolean;
}

export const geneticOptions = (): string[] => [
  ...populationOptions,
  ...variationOptions,
  'selection',
  'replacement',
  'offspringSize',
  'reevaluate',
];

/** {@link geneticAlgorithm} under the name by which the user called it. Other options are ignored. */
export function assembleGenetic<G, F>(
  caller: string,
  options: GeneticAlgorithmOptions<G, F>,
): Algorithm<G, F> {
  const populate = firstPopulation(caller, options);
  const breed = createBreeder<G, F>(caller, options);
  const { representation, goal, offspringSize, reevaluate = false } = options;
  const { selection = tournament(), replacement = elitist() } = options;
  checkFunction(caller, 'selection', selection);
  checkFunction(caller, 'replacement', replacement);
  if (offspringSize !== undefined)
    checkMembers(caller, 'offspringSize', offspringSize, representation);
  checkBoolean(caller, 'reevaluate', reevaluate);
  return {
    name: 'geneticAlgorithm',
    populationSize: options.populationSize ?? POPULATION_SIZE,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* populate(context) };
    },
    *step(state, stepContext) {
      const parents = reevaluate
        ? yield* evaluate<G, F>(state.population.map((member) => member.genome))
        : state.population;
      const context = operatorContext(stepContext, parents, representation.bounds);
      const count = offspringSize ?? parents.length;
      const lineage: Individual<G, F>[] = [];
      const offspring = yield* breed(
        count,
        (n) => selection(parents, n, context),
        context,
        lineage,
      );
      const population = replacement(parents, offspring, withLineage(context, offspring, lineage));
      if (!isIndividual(population?.[0])) {
        refuse(caller, 'the result of replacement', 'an array of individuals', population);
      }
      return { population };
    },
  };
}

/**
 * The generational genetic algorithm (GA): select, cross, mutate, replace.
 *
 * @example
 * ```ts
 * import { bits, geneticAlgorithm, run } from 'allele';
 *
 * const algorithm = geneticAlgorithm({ representation: bits(30), populationSize: 40 });
 * const { best } = run(algorithm, { maximize: (genome) => genome.reduce((a, b) => a + b) });
 * console.log(best.fitness);
 * ```
 * @category Algorithms
 */
export function geneticAlgorithm<G, F = number>(
  options: GeneticAlgorithmOptions<G, F>,
): Algorithm<G, F> {
  checkOptions('geneticAlgorithm', options, geneticOptions());
  return assembleGenetic('geneticAlgorithm', options);
}
