import type { BoundsContext, RandomContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import { toField, type CrossedField, type MutatedField, type RecordRepresentation } from './fields';
import type { PartContext } from './part-context';

/**
 * Mutates one field of a record every time, and leaves the others as they are.
 *
 * The mutation gets that field's bounds, and a population of its values. To set the mutation of
 * one field and keep the defaults of the others, use {@link recordMutation}.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, bits, createRandom, fieldMutation, integer, record } from 'allele';
 *
 * const space = record({ flags: bits(4), size: integer({ min: 1, max: 9 }) });
 * const mutate = fieldMutation(space, 'flags', bitFlipMutation({ count: 1 }));
 * console.log(mutate({ flags: [0, 0, 0, 0], size: 3 }, { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function fieldMutation<
  G,
  K extends keyof G & string,
  C extends RandomContext = BoundsContext,
>(
  representation: RecordRepresentation<G>,
  name: K,
  mutation: NoInfer<Mutation<G[K], PartContext<G[K], C>>>,
): Mutation<G, C> {
  const field: MutatedField<G> = toField('fieldMutation', representation, name, mutation);
  return (genome, context) => ({
    ...genome,
    [name]: field.operator(genome[name], field.narrow(context)),
  });
}

/**
 * Crosses one field of two records; children take the other fields from each parent in turn.
 *
 * The crossover gets that field's bounds, and a population and mates of its values. To cross the
 * other fields too, use {@link recordCrossover}.
 *
 * @example
 * ```ts
 * import { bits, createRandom, fieldCrossover, oneOf, record, uniformCrossover } from 'allele';
 *
 * const space = record({ flags: bits(3), side: oneOf(['left', 'right']) });
 * const cross = fieldCrossover(space, 'flags', uniformCrossover());
 * const random = createRandom(1);
 * console.log(cross(space.create({ random }), space.create({ random }), { random }));
 * ```
 * @category Combinators
 */
export function fieldCrossover<
  G,
  K extends keyof G & string,
  C extends RandomContext = BoundsContext,
>(
  representation: RecordRepresentation<G>,
  name: K,
  crossover: NoInfer<Crossover<G[K], PartContext<G[K], C>>>,
): Crossover<G, C> {
  const field: CrossedField<G> = toField('fieldCrossover', representation, name, crossover);
  return (a, b, context) =>
    field
      .operator(a[name], b[name], field.narrow(context))
      .map((value, i) => ({ ...(i % 2 ? b : a), [name]: value }));
}
