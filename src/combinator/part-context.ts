import type { Bounds, BoundsContext, RandomContext } from '../core/context';
import type { Population } from '../core/individual';
import type { Excerpt } from '../genome/excerpt';

/**
 * The context `C` as an operator on a part `V` of the genome sees it: `bounds`, `population` and
 * `mate` are those of the part.
 *
 * @category Combinators
 */
export type PartContext<V, C> = BoundsContext & {
  readonly [K in keyof C]: K extends 'mate'
    ? () => V
    : K extends 'population'
      ? C[K] extends Population<unknown, infer F>
        ? Population<V, F>
        : never
      : C[K];
};

interface WholeContext<G> extends RandomContext {
  readonly population?: Population<G, unknown>;
  readonly mate?: () => G;
}

/** Makes what turns the context of whole genomes into that of the part which `partOf` takes. */
export function contextNarrower<G, V>(
  partOf: (genome: G) => V,
): <C extends RandomContext>(
  context: C,
  bounds: Bounds | undefined,
  excerpt?: Excerpt,
) => PartContext<V, C> {
  // One view for each population, so that operators can keep what they compute from it.
  const views = new WeakMap<object, Population<V, unknown>>();
  const viewOf = (population: Population<G, unknown>): Population<V, unknown> => {
    let view = views.get(population);
    if (!view) {
      view = population.map(({ genome, fitness }) => ({ genome: partOf(genome), fitness }));
      views.set(population, view);
    }
    return view;
  };
  return <C extends RandomContext>(context: C, bounds: Bounds | undefined, excerpt?: Excerpt) => {
    const { population, mate } = context as WholeContext<G>;
    return {
      ...context,
      bounds,
      excerpt,
      population: population && viewOf(population),
      mate: mate && (() => partOf(mate())),
    } as unknown as PartContext<V, C>;
  };
}
