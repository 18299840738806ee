import { checkFunction, checkOptions } from '../core/check';
import type { BoundsContext } from '../core/context';
import type { Mutation } from '../core/operators';
import { checkRateOrCount } from '../mutation/rate-or-count';
import { drawGap } from '../random/positions';

/**
 * Options of {@link elementMutation}.
 *
 * @category Combinators
 */
export interface ElementMutationOptions {
  /** Mutates this many different elements, or all of a shorter genome. Default: 1. */
  readonly count?: number;
  /** Instead of a count: the probability that each element is mutated. */
  readonly rate?: number;
}

/**
 * Applies a mutation to some elements of a list, or to some rows of a matrix.
 *
 * The length and the other elements stay. The mutation gets `random`, and the bounds of one element
 * or row.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, createRandom, elementMutation } from 'allele';
 *
 * const flipCells = elementMutation(bitFlipMutation({ rate: 0.25 }), { rate: 1 });
 * console.log(flipCells([[0, 0, 0], [1, 1, 1]], { random: createRandom(1) }));
 * ```
 * @category Combinators
 */
export function elementMutation<T>(
  mutation: Mutation<T, BoundsContext>,
  options: ElementMutationOptions = {},
): Mutation<readonly T[], BoundsContext> {
  checkFunction('elementMutation', 'mutation', mutation);
  checkOptions('elementMutation', options, ['rate', 'count']);
  checkRateOrCount('elementMutation', options);
  const { rate, count = 1 } = options;
  return (genome, { random, bounds }) => {
    const context = { random, bounds: bounds?.element };
    const { length } = genome;
    const child = genome.slice();
    const mutate = (i: number): unknown => (child[i] = mutation(genome[i], context));
    if (rate === undefined) random.sample(length, Math.min(count, length)).forEach(mutate);
    else for (let i = drawGap(rate, random); i < length; i += 1 + drawGap(rate, random)) mutate(i);
    return child;
  };
}
