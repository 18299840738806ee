import { checkFunction } from '../core/check';
import type { BoundsContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import type { Unbranded } from '../core/representation';

/**
 * Applies a mutation and then a repair, so the mutation may break the genome's rule.
 *
 * The repair gets a plain, unbranded genome. It must not edit it, since a mutation may return the
 * parent itself.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, createRandom, repairedMutation } from 'allele';
 *
 * const setFirst = (genome: readonly number[]): readonly number[] => [1, ...genome.slice(1)];
 * const mutate = repairedMutation(bitFlipMutation({ rate: 0.5 }), setFirst);
 * console.log(mutate([1, 0, 0, 0], { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function repairedMutation<G, C = BoundsContext>(
  mutation: NoInfer<(genome: G, context: C) => Unbranded<G>>,
  repair: (genome: NoInfer<Unbranded<G>>, context: NoInfer<C>) => G,
): Mutation<G, C> {
  checkFunction('repairedMutation', 'mutation', mutation);
  checkFunction('repairedMutation', 'repair', repair);
  return (genome, context) => repair(mutation(genome, context), context);
}

/**
 * Applies a crossover and then repairs each child, so the crossover may break the genome's rule.
 *
 * The repair gets a plain, unbranded genome. It must not edit it, since a crossover may return the
 * parents themselves.
 *
 * @example
 * ```ts
 * import { asPermutation, evolve, onePointCrossover, permutation, repairedCrossover } from 'allele';
 *
 * const items = [0, 1, 2, 3, 4];
 * const { best } = evolve({
 *   representation: permutation(items),
 *   minimize: (order) => order.indexOf(3),
 *   crossover: repairedCrossover(onePointCrossover(), (child) =>
 *     asPermutation([...new Set([...child, ...items])]),
 *   ),
 *   stop: { generations: 5 },
 * });
 * console.log(best.genome);
 * ```
 * @category Combinators
 */
export function repairedCrossover<G, C = BoundsContext>(
  crossover: NoInfer<(a: G, b: G, context: C) => readonly Unbranded<G>[]>,
  repair: (genome: NoInfer<Unbranded<G>>, context: NoInfer<C>) => G,
): Crossover<G, C> {
  checkFunction('repairedCrossover', 'crossover', crossover);
  checkFunction('repairedCrossover', 'repair', repair);
  return (a, b, context) => crossover(a, b, context).map((child) => repair(child, context));
}
