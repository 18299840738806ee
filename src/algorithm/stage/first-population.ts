import { evaluate, type Evaluating } from '../../core/algorithm';
import { checkInteger, refuse } from '../../core/check';
import type { SelectionContext } from '../../core/context';
import { checkGoal, type Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { keepBest } from '../../core/ranking';
import {
  checkGenome,
  checkRepresentation,
  type Representation,
  type Start,
  type Unbranded,
} from '../../core/representation';

/**
 * The options that algorithms with a population share.
 *
 * @category Algorithms
 */
export interface PopulationOptions<G, F = number> {
  /** The space to search. */
  readonly representation: Representation<G>;
  /** How to compare fitnesses. Leave it out if the driver is given `minimize` or `maximize`. */
  readonly goal?: Goal<F>;
  /** Default: 100, unless the algorithm says otherwise. */
  readonly populationSize?: number;
  /**
   * Genomes to start from, or a function that makes them. Random ones make up a shortfall; of a
   * surplus, the best are kept.
   */
  readonly initial?: NoInfer<readonly (G | Unbranded<G>)[] | Start<G>>;
}

export const populationOptions = ['representation', 'goal', 'populationSize', 'initial'];

/** Checks the options, and returns the work that makes and evaluates the first population. */
export function firstPopulation<G, F>(
  caller: string,
  options: PopulationOptions<G, F>,
): (context: SelectionContext<F>) => Evaluating<G, F, Individual<G, F>[]> {
  const { representation, goal, populationSize = 100, initial = [] } = options;
  checkRepresentation(caller, representation);
  if (goal !== undefined) checkGoal(caller, goal);
  checkInteger(caller, 'populationSize', populationSize, 1);
  return function* ({ random, goal }) {
    const context = { random, representation };
    const given = typeof initial === 'function' ? initial(populationSize, context) : initial;
    if (!Array.isArray(given)) refuse(caller, 'initial', 'an array of genomes', given);
    const genomes = given.map((value, i) =>
      checkGenome(caller, `initial[${i}]`, value, representation),
    );
    while (genomes.length < populationSize) genomes.push(representation.create(context));
    return keepBest(yield* evaluate<G, F>(genomes), populationSize, goal);
  };
}
