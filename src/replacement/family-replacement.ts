import { indices } from '../util/arrays';
import { checkOneOf, checkOptions } from '../core/check';
import type { LineageContext, RandomContext } from '../core/context';
import type { Individual, Population } from '../core/individual';
import { checkPopulation } from '../core/ranking';
import { inRounds } from '../selection/rounds';
import { challenge, parentSlots } from './parent-slots';

/**
 * Options of {@link familyReplacement}.
 *
 * @category Replacements
 */
export interface FamilyReplacementOptions {
  /** Whom a child challenges: its own parent, or one from a random pairing of the two generations. Default: `parent`. */
  readonly rival?: 'parent' | 'random';
}

/**
 * Family replacement: each child challenges one parent, and takes its place unless it is worse.
 *
 * No place ever worsens, and a good genome spreads slowly. Use it with {@link sequentialSelection}.
 * Maximising, parents 9, 1 with children 7, 3 give 9, 3.
 *
 * Cost: O(n).
 *
 * @example
 * ```ts
 * import { bits, evolve, familyReplacement, sequentialSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: sequentialSelection(),
 *   replacement: familyReplacement(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Replacements
 */
export function familyReplacement(
  options: FamilyReplacementOptions = {},
): <G, F>(
  parents: Population<G, F>,
  offspring: Population<G, F>,
  context: LineageContext<G, F> & RandomContext,
) => Individual<G, F>[] {
  checkOptions('familyReplacement', options, ['rival']);
  const { rival = 'parent' } = options;
  checkOneOf('familyReplacement', 'rival', rival, ['parent', 'random']);
  return (parents, offspring, context) => {
    checkPopulation('familyReplacement', parents);
    const slots =
      rival === 'parent'
        ? parentSlots(parents, offspring, context).map(([own]) => own)
        : inRounds(indices(parents.length), offspring.length, context.random);
    const population = parents.slice();
    offspring.forEach((child, i) => challenge(population, slots[i], child, context.goal));
    return population;
  };
}
