import { checkInteger, checkOptions, refuse } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Mutation } from '../core/operators';
import type { Representation } from '../core/representation';
import { subsetCrossover } from '../crossover/subset/subset-crossover';
import { onWholeGenome } from '../genome/excerpt';
import { withStructure } from '../genome/structure';
import { universeOf, type Subset } from '../genome/subsets';
import { declareItems, glimpse } from '../genome/user-items';
import { subsetAddMutation } from '../mutation/subset/subset-add-mutation';
import { subsetRemoveMutation } from '../mutation/subset/subset-remove-mutation';
import { subsetReplaceMutation } from '../mutation/subset/subset-replace-mutation';

/**
 * Options of {@link subset}.
 *
 * @category Representations
 */
export interface SubsetOptions {
  /** Instead of limits: the size of every subset. */
  readonly size?: number;
  /** The fewest members. Default: 0. */
  readonly minSize?: number;
  /** The most members. Default: the number of items. */
  readonly maxSize?: number;
}

function sizeLimits(options: SubsetOptions, count: number): [number, number] {
  checkOptions('subset', options, ['size', 'minSize', 'maxSize']);
  const { size, minSize = size ?? 0, maxSize = size ?? count } = options;
  if (size !== undefined) {
    checkInteger('subset', 'size', size, 0, count);
    if ((options.minSize ?? options.maxSize) !== undefined) {
      refuse('subset', 'size', 'left out when minSize or maxSize is given', size);
    }
  }
  checkInteger('subset', 'minSize', minSize, 0, count);
  checkInteger('subset', 'maxSize', maxSize, minSize, count);
  checkGenomeLength('subset', size === undefined ? 'minSize' : 'size', minSize);
  return [minSize, maxSize];
}

/**
 * Subsets of the given items, or of 0..n-1. Defaults: {@link subsetCrossover}, and any of
 * {@link subsetAddMutation}, {@link subsetRemoveMutation} and {@link subsetReplaceMutation} that the
 * size allows.
 *
 * Items may be of any type, and are compared by identity. In a random subset every size is equally
 * likely. Choose it over `bits` when the size is limited, or few of many items are taken.
 *
 * @example
 * ```ts
 * import { evolve, subset } from 'allele';
 *
 * const { best } = evolve({
 *   representation: subset([2, 3, 5, 7, 11, 13, 17, 19], { size: 3 }),
 *   minimize: (primes) => Math.abs(primes.reduce((product, prime) => product * prime) - 1001),
 *   stop: { target: 0, generations: 10 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function subset<T = number>(
  items: number | readonly T[],
  options: SubsetOptions = {},
): Representation<Subset<T>> {
  const { size: count, subsetAt, faultOf } = universeOf('subset', items);
  const [minSize, maxSize] = sizeLimits(options, count);
  const add = subsetAddMutation({ items, maxSize });
  const remove = subsetRemoveMutation({ minSize });
  const replace = subsetReplaceMutation({ items });
  const sizes = minSize < maxSize ? `${minSize} to ${maxSize}` : minSize;
  const expected = `an array of ${sizes} of the ${count} items`;
  const validate = (value: unknown): string | undefined => {
    if (!Array.isArray(value) || value.length < minSize || value.length > maxSize) return expected;
    const fault = faultOf(value);
    return fault && `${expected} (${fault})`;
  };
  const mutation: Mutation<Subset<T>> = (members, context) => {
    const possible: Mutation<Subset<T>>[] = [];
    if (members.length < maxSize) possible.push(add);
    if (members.length > minSize) possible.push(remove);
    if (members.length > 0 && members.length < count) possible.push(replace);
    return possible.length ? context.random.pick(possible)(members, context) : members;
  };
  const own = typeof items === 'number' ? undefined : declareItems(items.slice());
  return withStructure(
    {
      kind: 'subset',
      items: own ?? count,
      minSize,
      maxSize,
      genes: maxSize,
      outline: [own?.map(glimpse) ?? count, minSize, maxSize],
    },
    {
      create({ random }) {
        checkGenomeLength('subset', 'maxSize', maxSize);
        return subsetAt(random.sample(count, random.between(minSize, maxSize)));
      },
      validate,
      crossover: subsetCrossover({ items }),
      mutation: onWholeGenome(mutation, validate),
      items: own,
    },
  );
}

/**
 * Gives an array the type {@link Subset}, for the result of an operator of your own. It neither
 * checks nor copies.
 *
 * @category Representations
 */
export function asSubset<T>(members: readonly T[]): Subset<T> {
  return members as Subset<T>;
}
