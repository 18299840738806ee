import { evaluate, type Evaluating } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkGoal, type Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { keepBest } from '../../core/ranking';
import {
  checkGenome,
  checkRepresentation,
  scoredMember,
  type Representation,
  type Start,
  type Unbranded,
} from '../../core/representation';
import { checkMembers, checkRandomMembers } from '../../genome/sizes';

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
  /** The number of members. Default: 100, unless the algorithm says otherwise. */
  readonly populationSize?: number;
  /**
   * Genomes to start from, or a function that makes them. Random ones make up a shortfall; of a
   * surplus, the best are kept. A member of an earlier result keeps its fitness, and is not scored again.
   */
  readonly initial?: NoInfer<readonly (G | Unbranded<G> | Individual<G, F>)[] | Start<G>>;
}

export const POPULATION_SIZE = 100;

export const populationOptions = ['representation', 'goal', 'populationSize', 'initial'];

type FirstContext<F> = Pick<StepContext<F>, 'random' | 'goal' | 'adopt'>;

/** Checks the options, and returns the work that makes and evaluates the first population. */
export function firstPopulation<G, F>(
  caller: string,
  options: PopulationOptions<G, F>,
): (context: FirstContext<F>) => Evaluating<G, F, Individual<G, F>[]> {
  const { representation, goal, populationSize = POPULATION_SIZE, initial = [] } = options;
  checkRepresentation(caller, representation);
  if (goal !== undefined) checkGoal(caller, goal);
  checkMembers(caller, 'populationSize', populationSize, representation);
  return function* ({ random, goal, adopt }) {
    const context = { random, representation };
    const given = typeof initial === 'function' ? initial(populationSize, context) : initial;
    if (!Array.isArray(given)) refuse(caller, 'initial', 'an array of genomes', given);
    const genomes: G[] = [];
    const scored: Individual<G, F>[] = [];
    given.forEach((value, i) => {
      const member = scoredMember<G, F>(caller, `initial[${i}]`, value, representation, goal);
      if (member) scored.push(member);
      else genomes.push(checkGenome(caller, `initial[${i}]`, value, representation));
    });
    adopt?.(scored);
    checkRandomMembers(caller, populationSize - given.length, representation);
    while (scored.length + genomes.length < populationSize)
      genomes.push(representation.create(context));
    const fresh = genomes.length ? yield* evaluate<G, F>(genomes) : [];
    return keepBest(scored.concat(fresh), populationSize, goal);
  };
}
