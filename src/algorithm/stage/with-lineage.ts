import type { OperatorContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';

/** Adds `parentsOf` to a context. Its index is built on first use, since few replacements ask. */
export function withLineage<G, F>(
  context: OperatorContext<G, F>,
  offspring: Population<G, F>,
  lineage: Population<G, F>,
): OperatorContext<G, F> {
  let places: Map<Individual<G, F>, number> | undefined;
  const parentsOf = (child: Individual<G, F>): Population<G, F> | undefined => {
    places ??= new Map(offspring.map((each, i) => [each, 2 * i]));
    const place = places.get(child);
    return place === undefined ? undefined : lineage.slice(place, place + 2);
  };
  return Object.assign({}, context, { parentsOf });
}
