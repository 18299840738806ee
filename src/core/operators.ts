import type { RandomContext, SelectionContext } from './context';
import type { Goal } from './goal';
import type { Individual, Population } from './individual';

/**
 * Makes a changed genome and leaves the given one as it is.
 *
 * @category Core
 */
export type Mutation<G, C = RandomContext> = (genome: G, context: C) => G;

/**
 * Makes any number of children and leaves the parents as they are.
 *
 * @category Core
 */
export type Crossover<G, C = RandomContext> = (a: G, b: G, context: C) => readonly G[];

/**
 * Chooses `count` members. Engines mate them in order: first with second, third with fourth.
 *
 * @category Core
 */
export type Selection<G, F = number, C = SelectionContext<F>> = (
  population: Population<G, F>,
  count: number,
  context: C,
) => Population<G, F>;

/**
 * Chooses the next population, as large as `parents`.
 *
 * @category Core
 */
export type Replacement<G, F = number, C = SelectionContext<F>> = (
  parents: Population<G, F>,
  offspring: Population<G, F>,
  context: C,
) => Population<G, F>;

/**
 * How far apart two genomes are: 0 for equal ones, and never negative.
 *
 * @category Core
 */
export type Distance<G> = (a: G, b: G) => number;

/**
 * A probability: fixed, or computed from the context each generation.
 *
 * @category Core
 */
export type Rate<C> = number | ((context: C) => number);

/**
 * A mutation that only reorders, so it keeps any array's type, permutations included.
 *
 * @category Core
 */
export type PermutationMutation = <P extends readonly unknown[]>(
  genome: P,
  context: RandomContext,
) => P;

/**
 * A crossover whose two children hold the same elements as the parents.
 *
 * @category Core
 */
export type PermutationCrossover = <P extends readonly unknown[]>(
  a: P,
  b: P,
  context: RandomContext,
) => [P, P];

/**
 * A crossover that mixes genes. Its children are plain arrays, so it does not compile on a
 * permutation.
 *
 * @category Core
 */
export type SequenceCrossover = <T>(
  a: readonly T[],
  b: readonly T[],
  context: RandomContext,
) => [readonly T[], readonly T[]];

/**
 * A selection for any genome and any goal.
 *
 * @category Core
 */
export type GenericSelection = <G, F>(
  population: Population<G, F>,
  count: number,
  context: SelectionContext<F>,
) => Individual<G, F>[];

/**
 * A replacement for any genome and any goal. `C` is what else it reads from the context.
 *
 * @category Core
 */
export type GenericReplacement<C = unknown> = <G, F>(
  parents: Population<G, F>,
  offspring: Population<G, F>,
  context: { readonly goal: Goal<F> } & C,
) => Individual<G, F>[];
