import { checkFunction } from '../core/check';
import type { BoundsContext } from '../core/context';
import type { Mutation } from '../core/operators';

/**
 * Applies mutations one after another, each to the result of the last.
 *
 * Like every combinator, it takes the type of its context from where it is used. Among an engine's
 * options its parts may read all that the engine gives; elsewhere, `random` and `bounds`, unless
 * the variable that holds it says more.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, chain, createRandom, inversionMutation } from 'allele';
 *
 * const mutate = chain(bitFlipMutation({ count: 1 }), inversionMutation());
 * console.log(mutate([0, 0, 1, 1], { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function chain<G, C = BoundsContext>(...parts: Mutation<G, NoInfer<C>>[]): Mutation<G, C> {
  parts.forEach((part, i) => checkFunction('chain', `mutation ${i}`, part));
  return (genome, context) => parts.reduce((mutant, part) => part(mutant, context), genome);
}
