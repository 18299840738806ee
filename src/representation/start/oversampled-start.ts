import { checkFunction, checkOptions } from '../../core/check';
import type { Start } from '../../core/representation';
import { checkMembers } from '../../genome/sizes';
import { randomStart } from './random-start';

/**
 * Options of {@link oversampledStart}.
 *
 * @category Starts
 */
export interface OversampledStartOptions<G> {
  /** The number of genomes to make, if the population is no larger. */
  readonly size: number;
  /** Makes them. Default: random ones. */
  readonly start?: Start<G>;
}

/**
 * Makes more genomes than the population holds, so that the algorithm evaluates them all and keeps
 * the best.
 *
 * Choose it when most random genomes are poor or infeasible. With `size` 30 and a population of 25,
 * the worst five are dropped. Every evaluation counts towards the budget.
 *
 * @example
 * ```ts
 * import { evolve, latinHypercubeStart, oversampledStart, reals } from 'allele';
 *
 * const { best } = evolve({
 *   representation: reals({ length: 2, min: -5, max: 5 }),
 *   minimize: ([x, y]) => x * x + y * y,
 *   populationSize: 20,
 *   initial: oversampledStart({ size: 200, start: latinHypercubeStart() }),
 *   stop: { generations: 10 },
 * });
 * console.log(best.genome);
 * ```
 * @category Starts
 */
export function oversampledStart<G>(options: OversampledStartOptions<G>): Start<G> {
  checkOptions('oversampledStart', options, ['size', 'start']);
  const { size, start = randomStart } = options;
  checkMembers('oversampledStart', 'size', size, undefined);
  checkFunction('oversampledStart', 'start', start);
  return (count, context) => {
    checkMembers('oversampledStart', 'size', size, context.representation);
    return start(Math.max(size, count), context);
  };
}
