import { checkOptions } from '../../core/check';
import type { Distance } from '../../core/operators';
import { checkPopulation } from '../../core/ranking';
import { challenge, parentSlots } from '../parent-slots';
import { checkedDistance } from './checked-distance';
import type { DistanceReplacement } from './distance-replacement';

/**
 * Options of {@link deterministicCrowding}.
 *
 * @category Replacements
 */
export interface DeterministicCrowdingOptions<G> {
  /** How far apart two genomes are. */
  readonly distance: Distance<G>;
}

/**
 * Deterministic crowding: two children are matched with their two parents so that like meets like,
 * and each takes its parent's place unless it is worse.
 *
 * It keeps several peaks with no radius to choose, under any selection; {@link sequentialSelection}
 * gives each peak its turn. On a line, children at 8 and 1 of parents at 0 and 9 challenge 9 and 0.
 * An only child challenges the nearer parent.
 *
 * Source: Mahfoud 1992. Cost: two distances for each child.
 *
 * @example
 * ```ts
 * import { deterministicCrowding, euclideanDistance, evolve, reals, sequentialSelection } from 'allele';
 *
 * const { population } = evolve({
 *   representation: reals({ length: 1, min: 0, max: 1 }),
 *   maximize: ([x]) => Math.sin(5 * Math.PI * x) ** 6,
 *   selection: sequentialSelection(),
 *   replacement: deterministicCrowding({ distance: euclideanDistance() }),
 *   stop: { generations: 10 },
 * });
 * console.log(new Set(population.map(({ genome }) => genome[0].toFixed(1))));
 * ```
 * @category Replacements
 */
export function deterministicCrowding<G>(
  options: DeterministicCrowdingOptions<G>,
): DistanceReplacement<G> {
  checkOptions('deterministicCrowding', options, ['distance']);
  const distance = checkedDistance('deterministicCrowding', options.distance);
  return (parents, offspring, context) => {
    checkPopulation('deterministicCrowding', parents);
    const slots = parentSlots(parents, offspring, context);
    const gap = (child: number, slot: number): number =>
      distance(offspring[child].genome, parents[slot].genome);
    const population = parents.slice();
    for (let i = 0; i < offspring.length; i++) {
      const [a, b] = slots[i];
      const hasSibling = slots[i + 1]?.[0] === b && slots[i + 1][1] === a;
      const straight = gap(i, a) + (hasSibling ? gap(i + 1, b) : 0);
      const crossed = gap(i, b) + (hasSibling ? gap(i + 1, a) : 0);
      const [first, second] = straight <= crossed ? [a, b] : [b, a];
      challenge(population, first, offspring[i], context.goal);
      if (hasSibling) challenge(population, second, offspring[++i], context.goal);
    }
    return population;
  };
}
