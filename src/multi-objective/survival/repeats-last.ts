import type { SelectionContext } from '../../core/context';
import type { Individual } from '../../core/individual';
import type { Replacement } from '../../core/operators';
import type { ParetoGoal } from '../pareto-goal';

/**
 * A survival rule under which a member that repeats another's fitness stays only if there is room left. Where size
 * is an objective, the smallest genomes are never beaten and easily made, and their copies would take every place.
 */
export function withRepeatsLast<G, F, C extends SelectionContext<F>>(
  survive: Replacement<G, F, C>,
  goal: ParetoGoal<F>,
): Replacement<G, F, C> {
  return (parents, offspring, context) => {
    const seen = new Set<string>();
    const [firsts, repeats]: Individual<G, F>[][] = [[], []];
    for (const member of offspring.concat(parents)) {
      const key = `${goal.violation(member.fitness)} ${goal.costs(member.fitness)}`;
      (seen.has(key) ? repeats : firsts).push(member);
      seen.add(key);
    }
    const { length } = parents;
    if (firsts.length <= length) return firsts.concat(repeats).slice(0, length);
    return survive(firsts.slice(-length), firsts.slice(0, -length), context);
  };
}
