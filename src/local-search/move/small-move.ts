import type { BoundsContext } from '../../core/context';
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';

/**
 * What a {@link SmallMove} reads.
 *
 * @category Local search
 */
export interface MoveContext<G> extends BoundsContext {
  /** Gives a good genome from earlier in the search, from which a move may take a hint. */
  readonly mate?: () => G;
}

/**
 * One kind of small change to a genome.
 *
 * @category Local search
 */
export interface SmallMove<G> {
  readonly name: string;
  /** It may return an equal genome, if it finds nothing to change. */
  readonly mutation: Mutation<G, MoveContext<G>>;
  /** True if its steps can be tiny, so that what they lose says nothing of how rugged the problem is. */
  readonly fine?: boolean;
  /** True if it puts back what an earlier genome had. That often just undoes a step, so its gains count for less. */
  readonly recalls?: boolean;
}

export type Genes = readonly unknown[];

/** Moves by name, leaving out those that are `false`. A name says whether the move recalls. */
export function named<G>(
  mutations: Record<string, Mutation<G, MoveContext<G>> | false>,
  fine?: true,
): SmallMove<G>[] {
  return Object.entries(mutations).flatMap(([name, mutation]) =>
    mutation ? [{ name, mutation, fine, recalls: name.startsWith('recall') }] : [],
  );
}

/** A whole number from 1 to `most`, with each order of magnitude equally likely. */
export const drawSpan = (most: number, random: Random): number =>
  Math.min(most, Math.floor((most + 1) ** random.float()));

/** A copy with one element replaced. */
export function replaced<T>(genome: readonly T[], i: number, value: T): T[] {
  const child = genome.slice();
  child[i] = value;
  return child;
}

/** The first position, from a random one on and round the end, that passes the test; otherwise -1. */
function findFrom(length: number, random: Random, test: (i: number) => boolean): number {
  for (
    let left = length, i = length && random.int(length);
    left > 0;
    left--, i = i + 1 < length ? i + 1 : 0
  ) {
    if (test(i)) return i;
  }
  return -1;
}

/** A random position that passes the test, nearly uniform even if few do; otherwise -1. */
export function drawWhere(length: number, random: Random, test: (i: number) => boolean): number {
  for (let tries = Math.min(length, 12); tries > 0; tries--) {
    const i = random.int(length);
    if (test(i)) return i;
  }
  return findFrom(length, random, test);
}
