import { tabulate } from '../util/arrays';
import type { GenericSelection } from '../core/operators';
import { checkSelecting } from './contest';

/**
 * Uniform selection: each parent is drawn at random, whatever its fitness.
 *
 * Choose it when the replacement supplies the pressure, as {@link muPlusLambda} does.
 *
 * Cost: O(1) for each parent.
 *
 * @example
 * ```ts
 * import { bits, evolve, muPlusLambda, uniformSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: uniformSelection(),
 *   replacement: muPlusLambda(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function uniformSelection(): GenericSelection {
  return (population, count, { random }) => {
    checkSelecting('uniformSelection', population, count);
    return tabulate(count, () => random.pick(population));
  };
}
