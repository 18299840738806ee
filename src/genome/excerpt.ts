/*
 * Some combinators give an operator a few of a genome's genes as if they were all. An operator that
 * knows something of each position, such as its range or its choices, reads here where they belong.
 */
import type { Bounds, BoundsContext } from '../core/context';
import type { Mutation } from '../core/operators';
import { pick } from '../util/arrays';

/** Where the genes at hand stand in the whole genome. */
export interface Excerpt {
  readonly whole: readonly unknown[];
  readonly positions: readonly number[];
}

export interface ExcerptContext extends BoundsContext {
  readonly excerpt?: Excerpt;
}

/** A copy of the genome with the genes at the given positions. */
export function splice<T>(
  genome: readonly T[],
  positions: readonly number[],
  genes: readonly T[],
): T[] {
  const child = genome.slice();
  positions.forEach((position, i) => (child[position] = genes[i]));
  return child;
}

/** The excerpt of a genome, which may itself be an excerpt. */
export function excerptOf(
  genome: readonly unknown[],
  positions: readonly number[],
  { excerpt: outer }: ExcerptContext,
): Excerpt {
  if (!outer) return { whole: genome, positions };
  const whole = splice(outer.whole, outer.positions, genome);
  return { whole, positions: pick(outer.positions, positions) };
}

/** The bounds of the genes at the given positions. Those of a list hold at any position. */
export function boundsAt(bounds: Bounds, positions: readonly number[]): Bounds {
  if (bounds.element) return bounds;
  return { ...bounds, min: pick(bounds.min, positions), max: pick(bounds.max, positions) };
}

const ATTEMPTS = 100;

/**
 * Lets a mutation that needs the whole genome work on an excerpt. It mutates the whole, and takes the
 * first result that is valid once the other genes are put back.
 */
export function onWholeGenome<G extends readonly unknown[]>(
  mutation: Mutation<G>,
  validate: (value: unknown) => string | undefined,
): Mutation<G> {
  return (genes, context: ExcerptContext) => {
    if (!context.excerpt) return mutation(genes, context);
    const { positions } = context.excerpt;
    const whole = splice(context.excerpt.whole, positions, genes) as readonly unknown[] as G;
    // The mutation may have been made for the excerpt alone.
    if (validate(whole)) return mutation(genes, { random: context.random });
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const mutant = mutation(whole, { random: context.random });
      if (mutant.length !== whole.length) continue;
      const changed = pick(mutant, positions) as readonly unknown[] as G;
      if (!validate(splice(whole, positions, changed))) return changed;
    }
    return genes;
  };
}
