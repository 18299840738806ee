import { refuse, show } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Permutation, Representation } from '../core/representation';
import { orderCrossover } from '../crossover/permutation/order-crossover';
import { withStructure } from '../genome/structure';
import { declareItems } from '../genome/user-items';
import { inversionMutation } from '../mutation/permutation/inversion-mutation';
import { indices } from '../util/arrays';

function validateOrder(items: readonly unknown[], value: unknown): string | undefined {
  const expected = `an order of the ${items.length} items`;
  if (!Array.isArray(value) || value.length !== items.length) return expected;
  const left = new Map<unknown, number>();
  for (const item of items) left.set(item, (left.get(item) ?? 0) + 1);
  for (const item of value) {
    const copies = left.get(item);
    if (!copies) return `${expected} (${show(item)} is foreign or repeated)`;
    left.set(item, copies - 1);
  }
  return undefined;
}

/**
 * Orders of the given items, or of 0..n-1. Defaults: {@link orderCrossover}, and
 * {@link inversionMutation} on three children in ten.
 *
 * Items may be of any type, and are compared by identity. A repeated item appears that many times
 * in every genome. Operators are fastest on 0..n-1.
 *
 * @example
 * ```ts
 * import { createRandom, permutation } from 'allele';
 *
 * console.log(permutation(['Oslo', 'Rome', 'Riga']).create({ random: createRandom(1) }));
 * ```
 * @category Representations
 */
export function permutation<T = number>(
  items: number | readonly T[],
): Representation<Permutation<T>> {
  if (typeof items === 'number') checkGenomeLength('permutation', 'the count', items);
  else if (!Array.isArray(items)) refuse('permutation', 'items', 'a count or an array', items);
  const all = typeof items === 'number' ? (indices(items) as T[]) : items.slice();
  return withStructure(
    { kind: 'order', length: all.length, genes: all.length },
    {
      create: ({ random }) => asPermutation(random.shuffle(all)),
      validate: (value) => validateOrder(all, value),
      crossover: orderCrossover(),
      mutation: inversionMutation(),
      mutationRate: 0.3,
      items: declareItems(all),
    },
  );
}

/**
 * Gives an array the type {@link Permutation}, for the result of an operator of your own. It
 * neither checks nor copies.
 *
 * @category Representations
 */
export function asPermutation<T>(order: readonly T[]): Permutation<T> {
  return order as Permutation<T>;
}
