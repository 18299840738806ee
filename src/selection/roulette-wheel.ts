import { checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { checkSelecting } from './contest';
import type { Scaling } from './scaling';
import { checkScaling, fitnessWeights } from './weights';
import { spin } from './wheel';

/**
 * Options of {@link rouletteWheel} and {@link stochasticUniversalSampling}.
 *
 * @category Selections
 */
export interface ProportionalOptions {
  /** Turns fitnesses into weights, as {@link sigmaScaling} does. Default: see {@link rouletteWheel}. */
  readonly scaling?: Scaling;
}

/**
 * Roulette wheel, or fitness-proportional, selection: each parent is drawn with a chance that grows
 * with its fitness, in either direction and for any signs.
 *
 * A member's score is its fitness, negated when minimising. Unless a `scaling` is given:
 * - If no score is negative, the weight is the score: maximising 1, 9 gives 10% and 90%.
 * - If all are negative, it is 1 / |score|: minimising 1, 9 gives 90% and 10%.
 * - Otherwise it is the lead over the worst plus 1/n of the range: maximising -1, 1 gives 25% and 75%.
 *
 * Infinitely good members share all draws. Infinitely bad ones, and after them NaN, are drawn only
 * if there is nothing else. If all weights are 0, the draw is uniform.
 *
 * Source: Holland 1975. Cost: O(n), then O(1) for each parent.
 *
 * @example
 * ```ts
 * import { bits, evolve, rouletteWheel, sigmaScaling } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: rouletteWheel({ scaling: sigmaScaling() }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function rouletteWheel(options: ProportionalOptions = {}): GenericSelection {
  checkOptions('rouletteWheel', options, ['scaling']);
  const scaling = checkScaling('rouletteWheel', options.scaling);
  return (population, count, { random, goal }) => {
    checkSelecting('rouletteWheel', population, count);
    return spin(
      population,
      fitnessWeights('rouletteWheel', population, goal, scaling),
      count,
      random,
    );
  };
}
