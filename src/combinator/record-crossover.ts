import type { BoundsContext, RandomContext } from '../core/context';
import type { Crossover } from '../core/operators';
import { toFields, type CrossedField, type RecordRepresentation } from './fields';
import type { PartContext } from './part-context';

/** At least two children: a crossover that gives one is asked again, with the parents exchanged. */
export function twoChildren<V>(
  crossover: Crossover<V>,
  a: V,
  b: V,
  context: RandomContext,
): readonly V[] {
  const children = crossover(a, b, context);
  if (children.length > 1) return children;
  return children.length ? [children[0], ...crossover(b, a, context), b] : [a, b];
}

export function crossFields<G>(fields: readonly CrossedField<G>[]): Crossover<G> {
  return (a, b, context) => {
    const c = { ...a };
    const d = { ...b };
    for (const { name, operator, narrow } of fields) {
      [c[name], d[name]] = twoChildren(operator, a[name], b[name], narrow(context));
    }
    return [c, d];
  };
}

/**
 * Crosses records with a crossover for each field; a field that is left out keeps its default.
 *
 * There are always two children. Each crossover gets its own field's bounds and a population of
 * that field's values, and draws any further parents for itself. A wrong name, or a crossover that
 * would break a field's rule, does not compile.
 *
 * @example
 * ```ts
 * import { blendCrossover, evolve, oneOf, reals, record, recordCrossover } from 'allele';
 *
 * const space = record({ point: reals({ length: 2, min: -1, max: 1 }), lift: oneOf([0, 1]) });
 * const { best } = evolve({
 *   representation: space,
 *   minimize: ({ point, lift }) => Math.hypot(...point) + lift,
 *   crossover: recordCrossover(space, { point: blendCrossover() }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.genome);
 * ```
 * @category Combinators
 */
export function recordCrossover<G, C extends RandomContext = BoundsContext>(
  representation: RecordRepresentation<G>,
  crossovers: NoInfer<{ readonly [K in keyof G]?: Crossover<G[K], PartContext<G[K], C>> }>,
): Crossover<G, C> {
  return crossFields<G>(toFields('recordCrossover', representation, 'crossover', crossovers));
}
