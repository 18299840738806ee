import { checkOptions } from '../../core/check';
import type { Bounds, BoundsContext } from '../../core/context';
import type { Random } from '../../core/random';
import { boundsOptions, boundsReader, type BoundsOptions, type Needs } from '../../genome/bounds';
import { confine } from '../../genome/genes';
import { withEdit } from '../../genome/in-place';
import { drawGap } from '../../random/positions';
import { checkRateOrCount } from '../rate-or-count';

/**
 * A mutation of numbers. Its child is within the bounds even if the parent was not.
 *
 * @category Core
 */
export type NumericMutation = (
  genome: readonly number[],
  context: BoundsContext,
) => readonly number[];

/**
 * The options that mutations of numbers share.
 *
 * @category Mutations
 */
export interface NumericMutationOptions extends BoundsOptions {
  /** The probability that each gene is mutated. Default: 1 / length, and at most 1 / 2. */
  readonly rate?: number;
  /** Instead of a rate: mutates this many different genes, or all of a shorter genome. */
  readonly count?: number;
}

/** The new value of `genes[i]`, whose range holds more than one value. */
export type GeneChange = (gene: number, i: number, bounds: Bounds, random: Random) => number;

/** A lone gene is spared half the time, or no child could inherit it. */
export const defaultRate = (length: number): number => 1 / Math.max(2, length);

export function checkMutationOptions(
  caller: string,
  options: NumericMutationOptions,
  own: readonly string[],
): void {
  checkOptions(caller, options, ['rate', 'count', ...own, ...boundsOptions]);
  checkRateOrCount(caller, options);
}

/** Applies `change` to each gene with probability `rate`, in place. */
export function changeAtRate(
  genes: number[],
  rate: number,
  change: GeneChange,
  bounds: Bounds,
  random: Random,
): number[] {
  for (let i = drawGap(rate, random); i < genes.length; i += 1 + drawGap(rate, random)) {
    if (bounds.min[i] < bounds.max[i]) genes[i] = change(genes[i], i, bounds, random);
  }
  return genes;
}

/** Makes a mutation that applies `change` to the genes that `rate` or `count` picks. */
export function geneMutation(
  caller: string,
  options: NumericMutationOptions,
  needs: Needs,
  change: GeneChange,
): NumericMutation {
  const readBounds = boundsReader(caller, options, needs);
  const { rate, count } = options;
  const edit = (genes: number[], context: BoundsContext): number[] => {
    const { length } = genes;
    const { random } = context;
    const bounds = readBounds(length, context);
    confine(caller, genes, bounds);
    if (count === undefined) {
      return changeAtRate(genes, rate ?? defaultRate(length), change, bounds, random);
    }
    for (const i of random.sample(length, Math.min(count, length))) {
      if (bounds.min[i] < bounds.max[i]) genes[i] = change(genes[i], i, bounds, random);
    }
    return genes;
  };
  return withEdit<NumericMutation, number[]>(
    (genome, context) => edit(genome.slice(), context),
    edit,
  );
}
