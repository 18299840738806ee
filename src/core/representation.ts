import { refuse } from './check';
import type { Bounds, RandomContext } from './context';
import type { Goal } from './goal';
import { isIndividual, type Individual } from './individual';
import type { Crossover, Mutation } from './operators';

/**
 * A space of genomes: how to draw one, how to recognise one, and operators that suit them.
 *
 * @category Representations
 */
export interface Representation<G> {
  /** Draws a random genome. */
  readonly create: (context: RandomContext) => G;
  /** What a genome should be (such as "an array of 8 bits") if `value` is not one; otherwise undefined. */
  readonly validate: (value: unknown) => string | undefined;
  /** The default crossover. It needs nothing but `random`. */
  readonly crossover: Crossover<G>;
  /** The default mutation. It needs nothing but `random`. */
  readonly mutation: Mutation<G>;
  /** The default share of children to mutate; 1 if absent. */
  readonly mutationRate?: number;
  /** The range of each gene, which engines pass on to operators. */
  readonly bounds?: Bounds;
  /** The user's own values that genomes refer to. Each equals only itself, and a checkpoint restores it. */
  readonly items?: readonly unknown[];
}

/**
 * Marks, in types alone, an array with a rule that some operators would break.
 *
 * @category Representations
 */
export interface Brand<Kind extends string> {
  readonly '~kind': Kind;
}

/**
 * Each item once, in some order. It is a plain array at run time.
 *
 * @category Representations
 */
export type Permutation<T = number> = readonly T[] & Brand<'permutation'>;

/**
 * Numbers with a given sum. It is a plain array at run time.
 *
 * @category Representations
 */
export type FixedSum = readonly number[] & Brand<'fixedSum'>;

/**
 * A genome's type without its brands: what you may supply where the library checks the value.
 *
 * @category Representations
 */
export type Unbranded<G> = G extends readonly (infer T)[]
  ? G extends Brand<string>
    ? readonly T[]
    : [T] extends [Brand<string>]
      ? readonly Unbranded<T>[]
      : G
  : G extends object
    ? { readonly [K in keyof G]: Unbranded<G[K]> }
    : G;

/**
 * A genome with no brand at its top, so not a permutation, a subset, a fixed sum or a tree.
 *
 * @category Representations
 */
export type FreeGenome = number | (object & { readonly '~kind'?: never });

/**
 * The genome type of a representation.
 *
 * @category Representations
 */
export type GenomeOf<R> =
  R extends Readonly<Record<'create', (context: RandomContext) => infer G>> ? G : never;

/**
 * Makes the genomes of the first population. Random ones make up a shortfall; of a surplus, all
 * are evaluated and the best are kept.
 *
 * @category Starts
 */
export type Start<G> = (
  count: number,
  context: RandomContext & { readonly representation: Representation<G> },
) => readonly (G | Unbranded<G>)[];

export function checkRepresentation(caller: string, value: unknown, name = 'representation'): void {
  if (typeof (value as Representation<unknown> | undefined)?.create !== 'function') {
    refuse(caller, name, 'a representation such as bits(8)', value);
  }
}

export function checkGenome<G>(
  caller: string,
  name: string,
  value: unknown,
  representation: Representation<G>,
): G {
  const expected = representation.validate(value);
  return expected === undefined ? (value as G) : refuse(caller, name, expected, value);
}

/** The value, checked, if it is a genome with its fitness; undefined if it is meant as a genome. */
export function scoredMember<G, F>(
  caller: string,
  name: string,
  value: unknown,
  representation: Representation<G>,
  goal: Goal<F>,
): Individual<G, F> | undefined {
  if (!isIndividual(value) || representation.validate(value) === undefined) return undefined;
  const member = value as Individual<G, F>;
  checkGenome(caller, `${name}.genome`, member.genome, representation);
  const expected = goal.validate(member.fitness);
  return expected === undefined
    ? member
    : refuse(caller, `${name}.fitness`, expected, member.fitness);
}
