import { checkNumber, checkOptions, refuse } from '../core/check';
import type { BoundsContext, RandomContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import { sumOf } from '../util/vectors';
import { checkedOperators, drawWeighted } from './weighted-choice';

/**
 * Options of {@link mixedMutation} and {@link mixedCrossover}.
 *
 * @category Combinators
 */
export interface MixedOptions<C> {
  /**
   * One weight of at least 0 for each operator, or a function that computes them from the context
   * at each call. They need not sum to 1. Default: all equal.
   */
  readonly weights?: readonly number[] | ((context: C) => readonly number[]);
}

function weightedChooser<O, C extends RandomContext>(
  caller: string,
  given: readonly O[],
  options: MixedOptions<C>,
): (context: C) => O {
  const operators = checkedOperators(caller, given);
  checkOptions(caller, options, ['weights']);
  const checked = (weights: readonly number[]): readonly number[] => {
    if (!Array.isArray(weights) || weights.length !== operators.length) {
      refuse(caller, 'weights', `${operators.length} numbers, one for each operator`, weights);
    }
    for (const weight of weights) checkNumber(caller, 'each weight', weight, 0);
    const total = sumOf(weights);
    if (total > 0 && total < Infinity) return weights;
    return refuse(caller, 'the sum of the weights', 'finite and above 0', total);
  };
  const { weights = operators.map(() => 1) } = options;
  if (typeof weights === 'function') {
    return (context) => operators[drawWeighted(checked(weights(context)), context.random)];
  }
  const fixed = checked(weights).slice();
  return ({ random }) => operators[drawWeighted(fixed, random)];
}

/**
 * Weighted choice: applies one of several mutations, drawn anew for each genome.
 *
 * With weights 3 and 1, the first serves three genomes in four. Weights that are computed from the
 * context give a schedule.
 *
 * @example
 * ```ts
 * import { cauchyMutation, evolve, gaussianMutation, mixedMutation, reals } from 'allele';
 *
 * const { best } = evolve({
 *   representation: reals({ length: 3, min: -5, max: 5 }),
 *   minimize: (x) => Math.hypot(...x),
 *   mutation: mixedMutation([cauchyMutation(), gaussianMutation()], {
 *     weights: ({ generation }) => [10, generation],
 *   }),
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Combinators
 */
export function mixedMutation<G, C extends RandomContext = BoundsContext>(
  mutations: readonly Mutation<G, NoInfer<C>>[],
  options: MixedOptions<NoInfer<C>> = {},
): Mutation<G, C> {
  const choose = weightedChooser('mixedMutation', mutations, options);
  return (genome, context) => choose(context)(genome, context);
}

/**
 * Weighted choice: applies one of several crossovers, drawn anew for each pair.
 *
 * @example
 * ```ts
 * import { bits, evolve, mixedCrossover, onePointCrossover, uniformCrossover } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   crossover: mixedCrossover([onePointCrossover(), uniformCrossover()], { weights: [3, 1] }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Combinators
 */
export function mixedCrossover<G, C extends RandomContext = BoundsContext>(
  crossovers: readonly Crossover<G, NoInfer<C>>[],
  options: MixedOptions<NoInfer<C>> = {},
): Crossover<G, C> {
  const choose = weightedChooser('mixedCrossover', crossovers, options);
  return (a, b, context) => choose(context)(a, b, context);
}
