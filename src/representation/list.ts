import { checkInteger, checkOptions, refuse } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Mutation } from '../core/operators';
import { checkRepresentation, type Representation } from '../core/representation';
import { cutAndSpliceCrossover } from '../crossover/sequence/cut-and-splice-crossover';
import { uniformCrossover } from '../crossover/sequence/uniform-crossover';
import { nestedBounds } from '../genome/bounds';
import { onWholeGenome } from '../genome/excerpt';
import { checkGenes, fewestGenesIn, genesIn } from '../genome/sizes';
import { untyped, withStructure } from '../genome/structure';
import { listDeleteMutation } from '../mutation/list/list-delete-mutation';
import { listInsertMutation } from '../mutation/list/list-insert-mutation';
import { tabulate } from '../util/arrays';
import { firstInvalid, mutateOneElement } from './elements';

/**
 * Options of {@link list}.
 *
 * @category Representations
 */
export interface ListOptions<T> {
  /** The representation of each element, such as `oneOf(values)` or a `record`. */
  readonly element: Representation<T>;
  /** The least length. Default: 0. */
  readonly minLength?: number;
  /** The greatest length. Needed unless `length` is given. */
  readonly maxLength?: number;
  /** Instead of the two limits: a fixed length, as for one record for each lesson. */
  readonly length?: number;
}

/**
 * Lists of variable length whose elements share a representation. Defaults:
 * {@link cutAndSpliceCrossover}, and any of {@link listInsertMutation}, {@link listDeleteMutation}
 * and the element's own mutation that the length allows.
 *
 * In a random list every length is equally likely. At a fixed length each place has its own meaning,
 * and the crossover is {@link uniformCrossover}.
 *
 * @example
 * ```ts
 * import { evolve, list, oneOf } from 'allele';
 *
 * const { best } = evolve({
 *   representation: list({ element: oneOf([1, 5, 12]), maxLength: 10 }),
 *   minimize: (coins) => coins.length + 9 * Math.abs(coins.reduce((sum, coin) => sum + coin, -27)),
 *   stop: { generations: 10 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function list<T>(options: ListOptions<T>): Representation<readonly T[]> {
  checkOptions('list', options, ['element', 'minLength', 'maxLength', 'length']);
  const { element, length, minLength = length ?? 0, maxLength = length } = options;
  if (length !== undefined) {
    checkGenomeLength('list', 'length', length);
    if (minLength !== length || maxLength !== length) {
      refuse('list', 'length', 'left out when minLength or maxLength is given', length);
    }
  }
  checkRepresentation('list', element, 'element');
  checkGenomeLength('list', 'minLength', minLength);
  checkInteger('list', 'maxLength', maxLength, minLength);
  checkGenes('list', minLength * fewestGenesIn(element));
  const genes = maxLength * genesIn(element);
  const insert = listInsertMutation({ element, maxLength });
  const remove = listDeleteMutation({ minLength });
  const change = mutateOneElement(element);
  const expected = `an array of ${minLength < maxLength ? `${minLength} to ` : ''}${maxLength} elements`;
  const validate = (value: unknown): string | undefined => {
    if (!Array.isArray(value) || value.length < minLength || value.length > maxLength) {
      return expected;
    }
    const wanted = firstInvalid('element', value, () => element);
    return wanted && `${expected}, where ${wanted}`;
  };
  const mutation: Mutation<readonly T[]> = (genome, context) => {
    const possible = [change];
    if (genome.length < maxLength) possible.push(insert);
    if (genome.length > minLength) possible.push(remove);
    return context.random.pick(possible)(genome, context);
  };
  return withStructure(
    { kind: 'list', element: untyped(element), minLength, maxLength, genes },
    {
      create({ random }) {
        checkGenomeLength('list', 'maxLength', maxLength);
        checkGenes('list', genes);
        return tabulate(random.between(minLength, maxLength), () => element.create({ random }));
      },
      validate,
      crossover:
        minLength === maxLength
          ? uniformCrossover()
          : cutAndSpliceCrossover({ minLength, maxLength }),
      mutation: onWholeGenome(mutation, validate),
      bounds: nestedBounds(element.bounds),
      items: element.items,
    },
  );
}
