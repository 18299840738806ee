import type { Algorithm } from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import { keepMembers } from '../../core/newcomers';
import {
  firstPopulation,
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';

/**
 * Random search: every generation is drawn afresh.
 *
 * It learns nothing, so it is the baseline that any other algorithm should beat on the same budget.
 * The driver keeps the best genome seen, and `initial` fills only the first generation.
 *
 * Source: Brooks 1958.
 *
 * @example
 * ```ts
 * import { bits, randomSearch, run } from 'allele';
 *
 * const { best } = run(randomSearch({ representation: bits(20) }), {
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   stop: { evaluations: 1000 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Algorithms
 */
export function randomSearch<G, F = number>(options: PopulationOptions<G, F>): Algorithm<G, F> {
  const name = 'randomSearch';
  checkOptions(name, options, populationOptions);
  const first = firstPopulation(name, options);
  const next = firstPopulation<G, F>(name, { ...options, initial: [] });
  return {
    name,
    populationSize: options.populationSize ?? POPULATION_SIZE,
    goal: options.goal,
    representation: options.representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* first(context) };
    },
    *step(_, context) {
      return { population: yield* next(context) };
    },
  };
}
