import type { Representation } from '../core/representation';
import { validateGene } from './ranges';
import { realsWithin } from './reals';
import { scalar, toScalarBounds, type RangeOptions } from './scalar';

/**
 * One real number within a range, above all for a field of a `record`.
 *
 * It has the default operators of {@link reals}, and its mutation leaves the value alone about half
 * the time.
 *
 * @example
 * ```ts
 * import { evolve, real } from 'allele';
 *
 * const { best } = evolve({
 *   representation: real({ min: 1e-6, max: 1, scale: 'log' }),
 *   minimize: (rate) => Math.abs(Math.log10(rate) + 3),
 *   stop: { generations: 20 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function real(options: RangeOptions): Representation<number> {
  const bounds = toScalarBounds('real', options, false);
  return scalar(realsWithin(bounds), (value) => validateGene(value, 0, bounds));
}
