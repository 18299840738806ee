import { checkInteger, checkNumber, checkOptions } from '../core/check';

/**
 * Options of {@link stagnationSchedule}.
 *
 * @category Utilities
 */
export interface StagnationScheduleOptions {
  /** The value while the best fitness improves. */
  readonly from: number;
  /** The value once the run has stalled. */
  readonly to: number;
  /** Generations without a better best over which the value moves from one to the other. */
  readonly generations: number;
}

/**
 * A rate or size that moves evenly while the run stagnates, and returns with each new best.
 *
 * From 0.2 to 1 over 8 generations, it is 0.6 after four without a gain, and 1 from the eighth on.
 *
 * @example
 * ```ts
 * import { bits, evolve, stagnationSchedule } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   mutationRate: stagnationSchedule({ from: 0.2, to: 1, generations: 8 }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Utilities
 */
export function stagnationSchedule(
  options: StagnationScheduleOptions,
): (context: { readonly stagnation: number }) => number {
  checkOptions('stagnationSchedule', options, ['from', 'to', 'generations']);
  const { from, to, generations } = options;
  checkNumber('stagnationSchedule', 'from', from);
  checkNumber('stagnationSchedule', 'to', to);
  checkInteger('stagnationSchedule', 'generations', generations, 1);
  return ({ stagnation }) =>
    stagnation >= generations ? to : from + (to - from) * (stagnation / generations);
}
