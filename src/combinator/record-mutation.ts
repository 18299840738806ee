import { checkNumber, checkOptions } from '../core/check';
import type { BoundsContext, RandomContext } from '../core/context';
import type { Mutation } from '../core/operators';
import { toFields, type MutatedField, type RecordRepresentation } from './fields';
import type { PartContext } from './part-context';

/**
 * Options of {@link recordMutation}.
 *
 * @category Combinators
 */
export interface RecordMutationOptions {
  /**
   * The probability that each field's mutation is applied. Default: 2 / the number of fields, at
   * most 1, times that field's own `mutationRate`.
   */
  readonly rate?: number;
}

export function mutateFields<G>(fields: readonly MutatedField<G>[], rate?: number): Mutation<G> {
  // A scalar's mutation acts half the time, so one of many scalars changes, as in an array.
  const share = Math.min(1, 2 / fields.length);
  const rates = fields.map((field) => rate ?? share * (field.representation.mutationRate ?? 1));
  return (genome, context) => {
    const child = { ...genome };
    fields.forEach(({ name, operator, narrow }, i) => {
      if (context.random.chance(rates[i])) child[name] = operator(genome[name], narrow(context));
    });
    return child;
  };
}

/**
 * Mutates a record with a mutation for each field; a field that is left out keeps its default.
 *
 * Each mutation gets its own field's bounds, and a population of that field's values. A wrong
 * name, or a mutation that would break a field's rule, does not compile.
 *
 * @example
 * ```ts
 * import { evolve, gaussianMutation, oneOf, reals, record, recordMutation } from 'allele';
 *
 * const space = record({ point: reals({ length: 2, min: -1, max: 1 }), lift: oneOf([0, 1]) });
 * const { best } = evolve({
 *   representation: space,
 *   minimize: ({ point, lift }) => Math.hypot(...point) + lift,
 *   mutation: recordMutation(space, { point: gaussianMutation() }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.genome);
 * ```
 * @category Combinators
 */
export function recordMutation<G, C extends RandomContext = BoundsContext>(
  representation: RecordRepresentation<G>,
  mutations: NoInfer<{ readonly [K in keyof G]?: Mutation<G[K], PartContext<G[K], C>> }>,
  options: RecordMutationOptions = {},
): Mutation<G, C> {
  checkOptions('recordMutation', options, ['rate']);
  const { rate } = options;
  if (rate !== undefined) checkNumber('recordMutation', 'rate', rate, 0, 1);
  return mutateFields<G>(toFields('recordMutation', representation, 'mutation', mutations), rate);
}
