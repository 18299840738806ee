/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { tabulate } from '../util/arrays';
import { checkFunction, checkInteger, checkOptions } from '../core/check';
import type { RandomContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import type { Start } from '../core/representation';

/**
 * Options of {@link retryMutation}, {@link retryCrossover} and {@link retryStart}.
 *
 * @category Constraints
 */
export interface RetryOptions<G> {
  /** Whether a genome meets the constraints. It is not counted as an evaluation. */
  readonly feasible: (genome: G) => boolean;
  /** The most tries for one result. Default: 10, or 1,000 for a start. */
  readonly attempts?: number;
}

function checkRetry<G>(
  caller: string,
  options: RetryOptions<G>,
  usualAttempts: number,
): Required<RetryOptions<G>> {
  checkOptions(caller, options, ['feasible', 'attempts']);
  const { feasible, attempts = usualAttempts } = options;
  checkFunction(caller, 'feasible', feasible);
  checkInteger(caller, 'attempts', attempts, 1);
  return { feasible, attempts };
}

/**
 * Repeats a mutation until its result is feasible, and leaves the genome as it is if none was.
 *
 * Choose it when feasibility is cheap to test and most changes keep it.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, createRandom, retryMutation } from 'allele';
 *
 * const mutation = retryMutation(bitFlipMutation({ rate: 0.5 }), {
 *   feasible: ([first, second]) => !(first && second),
 * });
 * console.log(mutation([1, 0, 0], { random: createRandom(1) }));
 * ```
 * @category Constraints
 */
export function retryMutation<G, C = RandomContext>(
  mutation: Mutation<G, NoInfer<C>>,
  options: RetryOptions<NoInfer<G>>,
): Mutation<G, C>;
/** Where its place of use does not give the genome's type, `feasible` does. */
export function retryMutation<G, C = RandomContext>(
  mutation: Mutation<G, NoInfer<C>>,
  options: RetryOptions<G>,
): Mutation<G, C>;
export function retryMutation<G, C = RandomContext>(
  mutation: Mutation<G, NoInfer<C>>,
  options: RetryOptions<G>,
): Mutation<G, C> {
  checkFunction('retryMutation', 'mutation', mutation);
  const { feasible, attempts } = checkRetry('retryMutation', options, 10);
  return (genome, context) => {
    for (let attempt = 0; attempt < attempts; attempt++) {
      const mutant = mutation(genome, context);
      if (feasible(mutant)) return mutant;
    }
    return genome;
  };
}

/**
 * Repeats a crossover until it gives a feasible child, and returns the feasible children of that
 * try, or the parents if there were none.
 *
 * @example
 * ```ts
 * import { bits, createRandom, retryCrossover } from 'allele';
 *
 * const crossover = retryCrossover(bits(3).crossover, { feasible: ([a, , c]) => a + c < 2 });
 * console.log(crossover([1, 0, 0], [0, 1, 1], { random: createRandom(1) }));
 * ```
 * @category Constraints
 */
export function retryCrossover<G, C = RandomContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: RetryOptions<NoInfer<G>>,
): Crossover<G, C>;
/** Where its place of use does not give the genome's type, `feasible` does. */
export function retryCrossover<G, C = RandomContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: RetryOptions<G>,
): Crossover<G, C>;
export function retryCrossover<G, C = RandomContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: RetryOptions<G>,
): Crossover<G, C> {
  checkFunction('retryCrossover', 'crossover', crossover);
  const { feasible, attempts } = checkRetry('retryCrossover', options, 10);
  return (a, b, context) => {
    for (let attempt = 0; attempt < attempts; attempt++) {
      const children = crossover(a, b, context).filter((child) => feasible(child));
      if (children.length) return children;
    }
    return [a, b];
  };
}

/**
 * A first population of feasible genomes, each drawn at random until it is one.
 *
 * @example
 * ```ts
 * import { bits, evolve, retryStart } from 'allele';
 *
 * const { population } = evolve({
 *   representation: bits(8),
 *   initial: retryStart({ feasible: (genome) => genome[0] + genome[1] < 2 }),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   stop: { generations: 0 },
 * });
 * console.log(population[0]);
 * ```
 * @throws If the attempts for one genome run out.
 * @category Constraints
 */
export function retryStart<G>(options: RetryOptions<NoInfer<G>>): Start<G>;
/** Where its place of use does not give the genome's type, `feasible` does. */
export function retryStart<G>(options: RetryOptions<G>): Start<G>;
export function retryStart<G>(options: RetryOptions<G>): Start<G> {
  const { feasible, attempts } = checkRetry('retryStart', options, 1000);
  return (count, context) =>
    tabulate(count, () => {
      for (let attempt = 0; attempt < attempts; attempt++) {
        const genome = context.representation.create(context);
        if (feasible(genome)) return genome;
      }
      throw new Error(
        `retryStart: none of ${attempts} random genomes was feasible. ` +
          'Raise attempts, repair genomes, or use the goal feasibleFirst.',
      );
    });
}
