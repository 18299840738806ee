import { checkBoundsOptions, checkPerGene, expandBounds, type PerGene } from '../genome/bounds';
import { checkOptions, show } from '../core/check';
import type { Bounds } from '../core/context';
import { checkGenomeLength } from '../core/limits';

/**
 * Options of {@link integers} and {@link reals}.
 *
 * @category Representations
 */
export interface RangesOptions {
  /** The number of genes. It may be left out if `min` or `max` is an array. */
  readonly length?: number;
  /** The least value of a gene. */
  readonly min: PerGene;
  /** The greatest value of a gene, which is included. */
  readonly max: PerGene;
  /**
   * With `'log'`, 1 to 10 is searched as closely as 100 to 1,000, and `min` must be above 0.
   * Default: `'linear'`.
   */
  readonly scale?: 'linear' | 'log';
}

/** Checks a representation's options, and gives each gene its range. */
export function toBounds(caller: string, options: RangesOptions, integer: boolean): Bounds {
  checkOptions(caller, options, ['length', 'min', 'max', 'scale']);
  const { min, max, scale = 'linear', length = [min, max].find(Array.isArray)?.length } = options;
  checkPerGene(caller, 'min', min);
  checkPerGene(caller, 'max', max);
  checkGenomeLength(caller, 'length', length);
  checkBoundsOptions(caller, { min, max, integer, scale });
  return expandBounds(caller, { min, max, integer, scale }, length);
}

/** What gene `i` should be, if `value` is not valid there. */
export function validateGene(value: unknown, i: number, bounds: Bounds): string | undefined {
  const { min, max, integer } = bounds;
  const isNumber = integer ? Number.isInteger(value) : typeof value === 'number';
  return isNumber && (value as number) >= min[i] && (value as number) <= max[i]
    ? undefined
    : `a ${integer ? 'whole ' : ''}number from ${min[i]} to ${max[i]}`;
}

export function validateGenes(value: unknown, bounds: Bounds): string | undefined {
  const { length } = bounds.min;
  const expected = `an array of ${length} ${bounds.integer ? 'whole ' : ''}numbers`;
  if (!Array.isArray(value) || value.length !== length) return expected;
  for (let i = 0; i < length; i++) {
    const gene = validateGene(value[i], i, bounds);
    if (gene) return `${expected} (gene ${i}, ${show(value[i])}, is not ${gene})`;
  }
  return undefined;
}
