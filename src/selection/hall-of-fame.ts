import { checkInteger, checkOptions } from '../core/check';
import { checkGoal, type Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';
import { sortByFitness } from '../core/ranking';
import { checkKey, distinctMembers, type GenomeKey } from '../genome/genome-key';

/**
 * Options of {@link hallOfFame}.
 *
 * @category Utilities
 */
export interface HallOfFameOptions<G, F = number> {
  /** How many members to keep. */
  readonly size: number;
  /** How to compare fitnesses. */
  readonly goal: Goal<F>;
  /** What makes two genomes the same. Default: their contents. */
  readonly key?: GenomeKey<G>;
}

/**
 * A hall of fame: the best distinct members of a population, best first.
 *
 * Pass the last hall together with each new population to keep the best of a whole run. Of tied
 * members the earlier stays. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { bits, evolve, hallOfFame, maximizing, type Population } from 'allele';
 *
 * let hall: Population<readonly number[]> = [];
 * evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   onGeneration: ({ population }) => {
 *     hall = hallOfFame([...hall, ...population], { size: 3, goal: maximizing });
 *   },
 *   stop: { generations: 20 },
 * });
 * console.log(hall.map((member) => member.fitness));
 * ```
 * @category Utilities
 */
export function hallOfFame<G, F>(
  population: Population<G, F>,
  options: NoInfer<HallOfFameOptions<G, F>>,
): Individual<G, F>[] {
  checkOptions('hallOfFame', options, ['size', 'goal', 'key']);
  const { size, goal, key } = options;
  checkInteger('hallOfFame', 'size', size, 1);
  checkGoal('hallOfFame', goal);
  return distinctMembers(sortByFitness(population, goal), checkKey('hallOfFame', key)).slice(
    0,
    size,
  );
}
