import type { Evaluating } from '../../core/algorithm';
import { checkFunction, checkNumber } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import type { Crossover, Mutation, Rate } from '../../core/operators';
import { checkRepresentation, type Representation } from '../../core/representation';
import { editAfter } from '../../genome/in-place';
import { makeOffspring, type Variation } from './make-offspring';

/**
 * The fitness type `F`, as a combinator among an engine's options sees it.
 *
 * While TypeScript checks a nested call, it takes an `F` that no option names as `never`, and infers
 * no context from it. Such a fitness is a number.
 *
 * @category Algorithms
 */
export type NestedFitness<F> = [F] extends [never] ? number : F;

/**
 * The options that algorithms with crossover and mutation share.
 *
 * @category Algorithms
 */
export interface VariationOptions<G, F = number> {
  /** The space to search, which supplies the default operators. */
  readonly representation: Representation<G>;
  /** Makes children from parents. Default: the representation's. */
  readonly crossover?: NoInfer<
    Crossover<G, OperatorContext<G, NestedFitness<F>>> | Crossover<G, OperatorContext<G, F>>
  >;
  /** Changes a child at random. Default: the representation's. */
  readonly mutation?: NoInfer<
    Mutation<G, OperatorContext<G, NestedFitness<F>>> | Mutation<G, OperatorContext<G, F>>
  >;
  /** The probability that a pair is crossed rather than copied. Default: 0.9. */
  readonly crossoverRate?: NoInfer<Rate<OperatorContext<G, F>>>;
  /** The probability that a child is mutated. Default: the representation's, usually 1. */
  readonly mutationRate?: NoInfer<Rate<OperatorContext<G, F>>>;
}

export const variationOptions = ['crossover', 'mutation', 'crossoverRate', 'mutationRate'];

/**
 * Makes and evaluates `count` offspring. `select(n)` supplies n parents, mated in order, and is
 * called again if more are needed. The two parents of each child are appended to `lineage`, if given.
 *
 * @category Algorithms
 */
export type Breeder<G, F = number> = (
  count: number,
  select: (count: number) => Population<G, F>,
  context: OperatorContext<G, F>,
  lineage?: Individual<G, F>[],
) => Evaluating<G, F, Individual<G, F>[]>;

/** Checks a fixed rate at once, and a computed one whenever it is read. */
export function rateReader<C>(caller: string, name: string, rate: Rate<C>): (context: C) => number {
  if (typeof rate !== 'function') checkNumber(caller, name, rate, 0, 1);
  return (context) => {
    const value = typeof rate === 'function' ? rate(context) : rate;
    checkNumber(caller, name, value, 0, 1);
    return value;
  };
}

/**
 * Makes the crossover, mutation and evaluation stage of a genetic algorithm, for use in a step.
 *
 * A child to which neither operator was applied keeps its parent's fitness and is not evaluated.
 * A batch is never empty, so a budget in evaluations always runs out.
 *
 * @param caller - The algorithm's name, for errors.
 * @param mode - With `oneChild`, pair `i` gives offspring `i`: one of its children at random, or a
 * copy of its first parent if it is not crossed.
 * @category For algorithm writers
 */
export function createBreeder<G, F = number>(
  caller: string,
  options: VariationOptions<G, F>,
  mode: { readonly oneChild?: boolean } = {},
): Breeder<G, F> {
  const { representation } = options;
  checkRepresentation(caller, representation);
  const { crossover = representation.crossover, mutation = representation.mutation } = options;
  const { crossoverRate = 0.9, mutationRate = representation.mutationRate ?? 1 } = options;
  checkFunction(caller, 'crossover', crossover);
  checkFunction(caller, 'mutation', mutation);
  const variation = {
    caller,
    representation,
    crossover,
    mutation,
    crossoverRate: rateReader(caller, 'crossoverRate', crossoverRate),
    mutationRate: rateReader(caller, 'mutationRate', mutationRate),
    edit: editAfter<G>(crossover, mutation),
    oneChild: !!mode.oneChild,
  } as Variation<G, F>;
  return (...request) => makeOffspring(variation, ...request);
}
