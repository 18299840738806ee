import { checkInteger, checkOptions } from '../../core/check';
import type { RandomContext } from '../../core/context';
import type { Distance } from '../../core/operators';
import { checkPopulation } from '../../core/ranking';
import { challenge } from '../parent-slots';
import { checkedDistance } from './checked-distance';
import type { DistanceReplacement } from './distance-replacement';

/**
 * Options of {@link restrictedTournament}.
 *
 * @category Replacements
 */
export interface RestrictedTournamentOptions<G> {
  /** How far apart two genomes are. */
  readonly distance: Distance<G>;
  /** Members drawn for each child; about four times the number of peaks suits. Default: 20. */
  readonly window?: number;
}

/**
 * Restricted tournament replacement (RTS): each child challenges the nearest of a few random members,
 * and takes its place unless it is worse.
 *
 * A child competes within its own peak whoever its parents were. If the window holds members at 0, 5
 * and 9 on a line, a child at 6 challenges the one at 5.
 *
 * Source: Harik 1995. Cost: `window` distances for each child.
 *
 * @example
 * ```ts
 * import { euclideanDistance, evolve, reals, restrictedTournament } from 'allele';
 *
 * const { population } = evolve({
 *   representation: reals({ length: 1, min: 0, max: 1 }),
 *   maximize: ([x]) => Math.sin(5 * Math.PI * x) ** 6,
 *   replacement: restrictedTournament({ distance: euclideanDistance() }),
 *   stop: { generations: 10 },
 * });
 * console.log(new Set(population.map(({ genome }) => genome[0].toFixed(1))));
 * ```
 * @category Replacements
 */
export function restrictedTournament<G>(
  options: RestrictedTournamentOptions<G>,
): DistanceReplacement<G, RandomContext> {
  checkOptions('restrictedTournament', options, ['distance', 'window']);
  const distance = checkedDistance('restrictedTournament', options.distance);
  const { window = 20 } = options;
  checkInteger('restrictedTournament', 'window', window, 1);
  return (parents, offspring, { goal, random }) => {
    checkPopulation('restrictedTournament', parents);
    const population = parents.slice();
    for (const child of offspring) {
      const slots = random.sample(population.length, Math.min(window, population.length));
      let nearest = slots[0];
      let least = Infinity;
      for (const slot of slots) {
        const gap = distance(child.genome, population[slot].genome);
        if (gap < least) [nearest, least] = [slot, gap];
      }
      challenge(population, nearest, child, goal);
    }
    return population;
  };
}
