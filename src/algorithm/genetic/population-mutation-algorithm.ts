import { evaluate, type Algorithm } from '../../core/algorithm';
import { checkFunction, checkInteger, checkOptions, refuse } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Population } from '../../core/individual';
import { keepMembers } from '../../core/newcomers';
import type { Crossover, Mutation, Selection } from '../../core/operators';
import { sortByFitness } from '../../core/ranking';
import { checkMembers } from '../../genome/sizes';
import { tournament } from '../../selection/tournament';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';

/**
 * Options of {@link populationMutationAlgorithm}.
 *
 * @category Parts from one paper
 */
export interface PopulationMutationAlgorithmOptions<G, F = number> extends PopulationOptions<G, F> {
  /** Chooses parents from the whole population. Default: `tournament({ size: 3 })`. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** Applied to every pair. Default: the representation's. */
  readonly crossover?: NoInfer<Crossover<G, OperatorContext<G, F>>>;
  /** One small change, such as a single flip. Default: the representation's. */
  readonly mutation?: NoInfer<Mutation<G, OperatorContext<G, F>>>;
  /** How many of the worst members children replace. Default: half the population, rounded up. */
  readonly offspringSize?: number;
  /** Mutations in each generation, over the whole population. Default: the population size. */
  readonly mutationCount?: number;
  /** How many of the best members are never mutated. Default: 1. */
  readonly eliteSize?: number;
}

const caller = 'populationMutationAlgorithm';

function cross<G, C>(parents: Population<G, unknown>, crossover: Crossover<G, C>, context: C): G[] {
  const children: G[] = [];
  for (let i = 1; i < parents.length; i += 2) {
    children.push(...crossover(parents[i - 1].genome, parents[i].genome, context));
  }
  if (!children.length) refuse(caller, 'the result of crossover', 'at least one child', children);
  return children;
}

/**
 * The genetic algorithm with population-wide mutation: children replace the worst members, and then
 * a fixed number of mutations fall at random on survivors and children alike, sparing the elite.
 *
 * Choose it to follow the papers that use this scheme; `geneticAlgorithm` mutates only children. For
 * a rate of 0.02 on 25 members of 100 bits, give `bitFlipMutation({ count: 1 })` and a
 * `mutationCount` of 50. Only children and mutated survivors are evaluated, each once. With an
 * elite, the best member never worsens.
 *
 * Source: Podnar and Skorin-Kapov 2003. Cost: O(n log n) a generation, besides the operators.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, bits, populationMutationAlgorithm, run } from 'allele';
 *
 * const algorithm = populationMutationAlgorithm({
 *   representation: bits(20),
 *   populationSize: 25,
 *   mutation: bitFlipMutation({ count: 1 }),
 *   mutationCount: 10,
 * });
 * const ones = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit);
 * console.log(run(algorithm, { maximize: ones, stop: { generations: 20 } }).best.fitness);
 * ```
 * @category Parts from one paper
 */
export function populationMutationAlgorithm<G, F = number>(
  options: PopulationMutationAlgorithmOptions<G, F>,
): Algorithm<G, F> {
  const own = ['selection', 'crossover', 'mutation', 'offspringSize', 'mutationCount', 'eliteSize'];
  checkOptions(caller, options, [...populationOptions, ...own]);
  const populate = firstPopulation(caller, options);
  const { representation, goal, populationSize: size = 100, selection = tournament() } = options;
  const { crossover = representation.crossover, mutation = representation.mutation } = options;
  const { offspringSize = Math.ceil(size / 2), mutationCount = size, eliteSize = 1 } = options;
  checkFunction(caller, 'selection', selection);
  checkFunction(caller, 'crossover', crossover);
  checkFunction(caller, 'mutation', mutation);
  checkInteger(caller, 'eliteSize', eliteSize, 0, size - 1);
  checkInteger(caller, 'offspringSize', offspringSize, 1, size - eliteSize);
  checkMembers(caller, 'mutationCount', mutationCount, undefined, 0);
  return {
    name: caller,
    populationSize: size,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* populate(context) };
    },
    *step({ population }, stepContext) {
      const context: OperatorContext<G, F> = {
        ...operatorContext(stepContext, population, representation.bounds),
        mate: () => selection(population, 1, context)[0].genome,
      };
      const survivors = sortByFitness(population, context.goal).slice(0, size - offspringSize);
      const genomes = survivors.map(({ genome }) => genome);
      while (genomes.length < size) {
        const parents = selection(population, 2 * Math.ceil((size - genomes.length) / 2), context);
        for (const child of cross(parents, crossover, context)) genomes.push(child);
      }
      genomes.length = size;
      const mutated = new Set<number>();
      for (let i = 0; i < mutationCount; i++) {
        const slot = context.random.between(eliteSize, size - 1);
        genomes[slot] = mutation(genomes[slot], context);
        mutated.add(slot);
      }
      const changed = genomes.filter((_, slot) => slot >= survivors.length || mutated.has(slot));
      const unchanged = survivors.filter((_, slot) => !mutated.has(slot));
      return { population: unchanged.concat(yield* evaluate<G, F>(changed)) };
    },
  };
}
