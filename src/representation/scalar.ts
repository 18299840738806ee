import { checkNumber, checkOptions } from '../core/check';
import type { Bounds } from '../core/context';
import type { Representation } from '../core/representation';
import { untyped, withStructure } from '../genome/structure';
import { toBounds } from './ranges';

/**
 * Options of {@link integer} and {@link real}.
 *
 * @category Representations
 */
export interface RangeOptions {
  /** The least value. */
  readonly min: number;
  /** The greatest value, which is included. */
  readonly max: number;
  /**
   * With `'log'`, 1 to 10 is searched as closely as 100 to 1,000, and `min` must be above 0.
   * Default: `'linear'`.
   */
  readonly scale?: 'linear' | 'log';
}

export function toScalarBounds(caller: string, options: RangeOptions, integer: boolean): Bounds {
  checkOptions(caller, options, ['min', 'max', 'scale']);
  checkNumber(caller, 'min', options.min);
  checkNumber(caller, 'max', options.max);
  return toBounds(caller, { ...options, length: 1 }, integer);
}

/** Turns a representation of arrays with one gene into one of that gene alone. */
export function scalar<T>(
  arrays: Representation<readonly T[]>,
  validate: (value: unknown) => string | undefined,
): Representation<T> {
  return withStructure(
    { kind: 'scalar', array: untyped(arrays) },
    {
      create: (context) => arrays.create(context)[0],
      validate,
      crossover: (a, b, { random }) =>
        arrays.crossover([a], [b], { random }).map((child) => child[0]),
      mutation: (gene, { random }) => arrays.mutation([gene], { random })[0],
      bounds: arrays.bounds,
      items: arrays.items,
    },
  );
}
