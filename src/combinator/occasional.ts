import { checkFunction, checkNumber, checkOptions } from '../core/check';
import type { BoundsContext, RandomContext } from '../core/context';
import type { Crossover, Mutation, Rate } from '../core/operators';

/**
 * Options of {@link occasionalMutation} and {@link occasionalCrossover}.
 *
 * @category Combinators
 */
export interface OccasionalOptions<C> {
  /** The probability that the operator is applied: fixed, or computed from the context. */
  readonly probability: Rate<C>;
}

function coin<C extends RandomContext>(
  caller: string,
  options: OccasionalOptions<C>,
): (context: C) => boolean {
  checkOptions(caller, options, ['probability']);
  const { probability } = options;
  if (typeof probability !== 'function') checkNumber(caller, 'probability', probability, 0, 1);
  return (context) => {
    const value = typeof probability === 'function' ? probability(context) : probability;
    checkNumber(caller, 'probability', value, 0, 1);
    return context.random.chance(value);
  };
}

/**
 * Applies a mutation with a probability, and otherwise returns the genome as it is.
 *
 * Use it inside a {@link chain} or a loop of your own. For an engine's whole mutation prefer
 * `mutationRate`, which saves the evaluation of an untouched child.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, createRandom, occasionalMutation } from 'allele';
 *
 * const mutate = occasionalMutation(bitFlipMutation({ count: 2 }), { probability: 0.25 });
 * console.log(mutate([0, 0, 0, 0], { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function occasionalMutation<G, C extends RandomContext = BoundsContext>(
  mutation: Mutation<G, NoInfer<C>>,
  options: OccasionalOptions<NoInfer<C>>,
): Mutation<G, C> {
  checkFunction('occasionalMutation', 'mutation', mutation);
  const applies = coin('occasionalMutation', options);
  return (genome, context) => (applies(context) ? mutation(genome, context) : genome);
}

/**
 * Applies a crossover with a probability, and otherwise returns the parents as they are.
 *
 * Use it for one field of a record, or in a loop of your own. For an engine's whole crossover
 * prefer `crossoverRate`, which saves the evaluation of an untouched child.
 *
 * @example
 * ```ts
 * import { createRandom, occasionalCrossover, uniformCrossover } from 'allele';
 *
 * const cross = occasionalCrossover(uniformCrossover(), { probability: 0.6 });
 * console.log(cross([0, 0, 0], [1, 1, 1], { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function occasionalCrossover<G, C extends RandomContext = BoundsContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: OccasionalOptions<NoInfer<C>>,
): Crossover<G, C> {
  checkFunction('occasionalCrossover', 'crossover', crossover);
  const applies = coin('occasionalCrossover', options);
  return (a, b, context) => (applies(context) ? crossover(a, b, context) : [a, b]);
}
