/* eslint @typescript-eslint/no-unused-vars: ["error", { "varsIgnorePattern": "^_", "argsIgnorePattern": "^_" }]
   -- The factory has the type parameters of cmaEs, so that a list of both can be called. */
import { evaluate, type Algorithm } from '../../core/algorithm';
import { checkInteger, checkNumber, checkOptions } from '../../core/check';
import { keepMembers } from '../../core/newcomers';
import { sortByFitness } from '../../core/ranking';
import { checkGenome, type FreeGenome } from '../../core/representation';
import { shareOf } from '../../selection/share';
import { tabulate, tabulateReals } from '../../util/arrays';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';

/**
 * Options of {@link biasedRandomKeyAlgorithm}.
 *
 * @category Algorithms
 */
export interface BiasedRandomKeyAlgorithmOptions<F = number> extends PopulationOptions<
  readonly number[],
  F
> {
  /** The share of the population that is kept, and supplies one parent of every child. Default: 0.2. */
  readonly eliteShare?: number;
  /** The share that is drawn afresh each generation. Default: 0.15. */
  readonly mutantShare?: number;
  /** The probability that a key comes from the elite parent, from 0.5 to 1. Default: 0.7. */
  readonly bias?: number;
}

/**
 * The biased random-key genetic algorithm (BRKGA): the elite survive, a few members are drawn afresh,
 * and the rest are children of one elite and one other parent.
 *
 * The genome is a vector of keys that the fitness function decodes, so a new problem needs only a
 * decoder. Of 100 members, by default 20 stay, 15 are new and 65 are children.
 *
 * Source: Gonçalves and Resende 2011. Cost: O(n × length + n log n) a generation.
 *
 * @example
 * ```ts
 * import { biasedRandomKeyAlgorithm, reals, run } from 'allele';
 *
 * const algorithm = biasedRandomKeyAlgorithm({ representation: reals({ length: 8, min: 0, max: 1 }) });
 * const { best } = run(algorithm, {
 *   minimize: (keys) => keys.filter((key, i) => key < keys[i - 1]!).length,
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Algorithms
 */
export function biasedRandomKeyAlgorithm<
  F = number,
  _G extends FreeGenome = readonly number[],
  _Erased = never,
>(options: BiasedRandomKeyAlgorithmOptions<F>): Algorithm<readonly number[], F> {
  const caller = 'biasedRandomKeyAlgorithm';
  checkOptions(caller, options, [...populationOptions, 'eliteShare', 'mutantShare', 'bias']);
  const populate = firstPopulation(caller, options);
  const { representation, goal, populationSize = 100 } = options;
  const { eliteShare = 0.2, mutantShare = 0.15, bias = 0.7 } = options;
  checkInteger(caller, 'populationSize', populationSize, 2);
  checkNumber(caller, 'eliteShare', eliteShare, 0, 1);
  checkNumber(caller, 'mutantShare', mutantShare, 0, 1);
  checkNumber(caller, 'eliteShare + mutantShare', eliteShare + mutantShare, 0, 1);
  checkNumber(caller, 'bias', bias, 0.5, 1);
  const elites = Math.min(shareOf(populationSize, eliteShare), populationSize - 1);
  const mutants = Math.round(mutantShare * populationSize);
  return {
    name: caller,
    populationSize,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* populate(context) };
    },
    *step({ population }, context) {
      const { random } = context;
      const ranked = sortByFitness(population, context.goal);
      const mate = (): readonly number[] => {
        const elite = ranked[random.int(elites)].genome;
        const other = ranked[random.between(elites, ranked.length - 1)].genome;
        return tabulateReals(elite.length, (i) => (random.chance(bias) ? elite[i] : other[i]));
      };
      const genomes = tabulate(ranked.length - elites, (i) =>
        i < mutants ? representation.create(context) : mate(),
      );
      // Mixing genes breaks some spaces, such as permutations.
      for (const genome of genomes) checkGenome(caller, 'each child', genome, representation);
      return {
        population: ranked.slice(0, elites).concat(yield* evaluate<readonly number[], F>(genomes)),
      };
    },
  };
}
