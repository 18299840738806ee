import type { Representation } from '../core/representation';
import { validateGene } from './ranges';
import { integersWithin } from './integers';
import { scalar, toScalarBounds, type RangeOptions } from './scalar';

/**
 * One whole number within a range, above all for a field of a `record`.
 *
 * It has the default operators of {@link integers}, and its mutation leaves the value alone about
 * half the time.
 *
 * @example
 * ```ts
 * import { evolve, integer } from 'allele';
 *
 * const { best } = evolve({
 *   representation: integer({ min: 1, max: 1000 }),
 *   minimize: (n) => Math.abs(n * n - 1369),
 *   stop: { generations: 20 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function integer(options: RangeOptions): Representation<number> {
  const bounds = toScalarBounds('integer', options, true);
  return scalar(integersWithin(bounds), (value) => validateGene(value, 0, bounds));
}
