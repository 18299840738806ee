/* The scored members of a state, wherever its algorithm keeps them. */
import { isIndividual, type Individual } from '../../core/individual';
import { substitute } from './items';

type Items = readonly unknown[] | undefined;

/** The user's items are never looked into or copied. */
const keeping = (items: Items): Map<unknown, unknown> =>
  new Map(items?.map((item) => [item, item]));

export function membersOf<G, F>(state: unknown, items: Items): Individual<G, F>[] {
  const met = keeping(items);
  const { size } = met;
  substitute(state, met);
  return [...met.keys()]
    .slice(size)
    .filter((part) => isIndividual(part) && 'fitness' in (part as object)) as Individual<G, F>[];
}

/** A copy of the state in which each member has the fitness that is given for its genome, if any. */
export function withFitnesses<G, F, S>(state: S, items: Items, fitnesses: ReadonlyMap<G, F>): S {
  const swaps = keeping(items);
  for (const member of membersOf<G, F>(state, items)) {
    const { genome } = member;
    swaps.set(
      member,
      fitnesses.has(genome) ? { ...member, fitness: fitnesses.get(genome) } : member,
    );
  }
  return substitute(state, swaps);
}
