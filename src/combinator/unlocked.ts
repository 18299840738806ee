import { checkFunction, checkInteger, checkOptions, checkSameLength, refuse } from '../core/check';
import type { Bounds, BoundsContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import { boundsAt, excerptOf, splice } from '../genome/excerpt';
import { indices, pick } from '../util/arrays';
import { contextNarrower } from './part-context';

/**
 * Options of {@link unlockedMutation} and {@link unlockedCrossover}.
 *
 * @category Combinators
 */
export interface UnlockedOptions {
  /** The positions, counted from 0, that must not change. */
  readonly locked: readonly number[];
}

/** Takes the unlocked genes out of a genome, and puts others in their place. */
interface Unlocked<G> {
  take(genome: G): G;
  put(genome: G, genes: G): G;
  narrow<C extends BoundsContext>(genome: G, context: C): C;
}

function unlocked<G extends readonly unknown[]>(
  caller: string,
  options: UnlockedOptions,
): Unlocked<G> {
  checkOptions(caller, options, ['locked']);
  if (!Array.isArray(options.locked)) refuse(caller, 'locked', 'an array', options.locked);
  const locked = new Set(options.locked);
  for (const position of locked) checkInteger(caller, 'each locked position', position);
  const freeByLength = new Map<number, number[]>();
  const freeOf = ({ length }: readonly unknown[]): number[] => {
    let free = freeByLength.get(length);
    if (free) return free;
    for (const position of locked) {
      if (position >= length) refuse(caller, 'each locked position', `below ${length}`, position);
    }
    freeByLength.set(length, (free = indices(length).filter((i) => !locked.has(i))));
    return free;
  };
  const take = (genome: G): G => pick(genome, freeOf(genome)) as unknown as G;
  // Operators merge bounds again whenever the object changes, so each gets one narrowed copy.
  const narrowed = new WeakMap<Bounds, Bounds>();
  const narrowBounds = (bounds: Bounds, free: readonly number[]): Bounds | undefined => {
    if (!narrowed.has(bounds)) narrowed.set(bounds, boundsAt(bounds, free));
    return narrowed.get(bounds);
  };
  const narrowContext = contextNarrower<G, G>(take);
  return {
    take,
    put: (genome, genes) => {
      const free = freeOf(genome);
      if (genes?.length !== free.length) {
        refuse(caller, "the operator's result", `${free.length} genes, as it was given`, genes);
      }
      return splice(genome, free, genes) as unknown as G;
    },
    narrow: <C extends BoundsContext>(genome: G, context: C) => {
      const free = freeOf(genome);
      const bounds = context.bounds && narrowBounds(context.bounds, free);
      return narrowContext(context, bounds, excerptOf(genome, free, context)) as unknown as C;
    },
  };
}

/**
 * Applies a mutation to the unlocked genes alone, as if they were the whole genome.
 *
 * The mutation gets their bounds and a population of them, and may be a representation's own. With position 0 locked, reversing
 * `a b c d` gives `a d c b`. Locking keeps whatever value a genome has there; use `initial` to set
 * it.
 *
 * @example
 * ```ts
 * import { createRandom, inversionMutation, unlockedMutation } from 'allele';
 *
 * const mutate = unlockedMutation(inversionMutation(), { locked: [0] });
 * console.log(mutate(['depot', 'a', 'b', 'c'], { random: createRandom(1) }));
 * ```
 * @throws If a locked position is beyond the genome, or the mutation changes the length.
 * @category Combinators
 */
export function unlockedMutation<
  G extends readonly unknown[],
  C extends BoundsContext = BoundsContext,
>(mutation: Mutation<G, NoInfer<C>>, options: UnlockedOptions): Mutation<G, C> {
  checkFunction('unlockedMutation', 'mutation', mutation);
  const { take, put, narrow } = unlocked<G>('unlockedMutation', options);
  return (genome, context) => put(genome, mutation(take(genome), narrow(genome, context)));
}

/**
 * Applies a crossover to the unlocked genes alone, as if they were the whole genomes.
 *
 * Children take their locked genes from the first and the second parent in turn. Permutations must
 * have the same items locked in both parents.
 *
 * @example
 * ```ts
 * import { createRandom, orderCrossover, unlockedCrossover } from 'allele';
 *
 * const cross = unlockedCrossover(orderCrossover(), { locked: [0] });
 * console.log(cross([0, 1, 2, 3], [0, 3, 1, 2], { random: createRandom(1) }));
 * ```
 * @throws If a locked position is beyond the genome, or the lengths differ or change.
 * @category Combinators
 */
export function unlockedCrossover<
  G extends readonly unknown[],
  C extends BoundsContext = BoundsContext,
>(crossover: Crossover<G, NoInfer<C>>, options: UnlockedOptions): Crossover<G, C> {
  checkFunction('unlockedCrossover', 'crossover', crossover);
  const { take, put, narrow } = unlocked<G>('unlockedCrossover', options);
  return (a, b, context) => {
    checkSameLength('unlockedCrossover', a, b);
    const children = crossover(take(a), take(b), narrow(a, context));
    return children.map((genes, i) => put(i % 2 ? b : a, genes));
  };
}
