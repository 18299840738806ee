import type { Representation } from '../core/representation';
import { choiceFrom, toItemSet, validateItem } from './choice';
import { scalar } from './scalar';

/**
 * One of the given items, above all for a field of a `record`.
 *
 * Items may be of any type, and are compared by identity. Its crossover exchanges the parents half
 * the time, and its mutation changes to another item half the time.
 *
 * @example
 * ```ts
 * import { createRandom, oneOf } from 'allele';
 *
 * console.log(oneOf(['relu', 'tanh', 'sigmoid']).create({ random: createRandom(1) }));
 * ```
 * @throws If there are no items, or one is repeated.
 * @category Representations
 */
export function oneOf<const Items extends readonly unknown[]>(
  items: Items,
): Representation<Items[number]> {
  const set = toItemSet('oneOf', 'items', items);
  return scalar(choiceFrom([set]), (value) => validateItem(set, value));
}
