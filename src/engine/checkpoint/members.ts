/* The scored members of a state, wherever its algorithm keeps them. */
import { isIndividual, type Individual } from '../../core/individual';
import { hasIdentity, isRecord } from '../../util/records';
import { substitute } from './items';

type Items = readonly unknown[] | undefined;

/** The user's items are never looked into or copied. */
const keeping = (items: Items): Map<unknown, unknown> =>
  new Map(items?.map((item) => [item, item]));

function partsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Map || value instanceof Set) return [...value];
  return isRecord(value) ? Object.values(value) : [];
}

/** A member's genome is not looked into, since it may be very large. */
export function membersOf<G, F>(state: unknown, items: Items): Individual<G, F>[] {
  const met = new Set(items);
  const members: Individual<G, F>[] = [];
  function visit(value: unknown): void {
    if (!hasIdentity(value) || met.has(value)) return;
    met.add(value);
    const member = isIndividual(value) && 'fitness' in value && (value as Individual<G, F>);
    for (const part of partsOf(value)) if (!member || part !== member.genome) visit(part);
    if (member) members.push(member);
  }
  visit(state);
  return members;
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
