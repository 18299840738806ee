import { checkFunction, checkInteger, checkOptions } from '../core/check';
import type { BoundsContext } from '../core/context';
import type { Mutation } from '../core/operators';

/**
 * Options of {@link repeatedMutation}.
 *
 * @category Combinators
 */
export interface RepeatedMutationOptions<C> {
  /** How many times to mutate: fixed, or computed from the context at each call. */
  readonly count: number | ((context: C) => number);
}

/**
 * Applies a mutation several times over, for a longer step.
 *
 * A later change may undo an earlier one, so three single flips change one bit or three.
 *
 * @example
 * ```ts
 * import { createRandom, inversionMutation, repeatedMutation } from 'allele';
 *
 * const mutate = repeatedMutation(inversionMutation(), { count: 3 });
 * console.log(mutate([1, 2, 3, 4, 5, 6], { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function repeatedMutation<G, C = BoundsContext>(
  mutation: Mutation<G, NoInfer<C>>,
  options: RepeatedMutationOptions<NoInfer<C>>,
): Mutation<G, C> {
  checkFunction('repeatedMutation', 'mutation', mutation);
  checkOptions('repeatedMutation', options, ['count']);
  const { count } = options;
  if (typeof count !== 'function') checkInteger('repeatedMutation', 'count', count);
  return (genome, context) => {
    const times = typeof count === 'function' ? count(context) : count;
    checkInteger('repeatedMutation', 'count', times);
    let mutant = genome;
    for (let i = 0; i < times; i++) mutant = mutation(mutant, context);
    return mutant;
  };
}
