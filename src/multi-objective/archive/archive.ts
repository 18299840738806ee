import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import { checkMembers } from '../non-dominated-sort';
import { checkParetoGoal, type ParetoGoal } from '../pareto-goal';

/**
 * Offers candidates to an archive, and returns its new members, best first in the first objective.
 * The members are a plain array, `[]` at first, that you keep, in an algorithm's state if you like.
 * The very same array comes back if nothing changed. Failed evaluations never enter.
 *
 * @category Several objectives
 */
export type Archive = <G, F>(
  members: Population<G, NoInfer<F>>,
  candidates: Population<G, NoInfer<F>>,
  context: { readonly goal: Goal<F> },
) => Population<G, F>;

/** An archive's rule, which may take `members` to be one of its own results. */
export type Admit = <G, F>(
  members: Population<G, F>,
  candidates: Population<G, F>,
  goal: ParetoGoal<F>,
) => Population<G, F>;

export function archiveOf(caller: string, admit: Admit): Archive {
  // Any other array, such as a population or a restored archive, must first pass the rule itself.
  const vetted = new WeakMap<object, unknown>();
  return (members, candidates, { goal }) => {
    checkParetoGoal(caller, goal);
    checkMembers(caller, candidates, goal);
    const isVetted = vetted.get(members) === goal;
    if (!isVetted) checkMembers(caller, members, goal);
    const next = admit(isVetted ? members : admit([], members, goal), candidates, goal);
    if (isVetted && next === members) return members;
    const isSame = next.length === members.length && next.every((one, i) => one === members[i]);
    const result = isSame ? members : next;
    if (result.length) vetted.set(result, goal);
    return result;
  };
}

/** The archive's members, or one failed member if there are none, as a population is never empty. */
export function archiveOrFailure<G, F>(
  archive: Archive,
  members: Population<G, F>,
  candidates: Population<G, F>,
  goal: Goal<F>,
): Population<G, F> {
  const kept = archive(members, candidates, { goal });
  return kept.length ? kept : members.concat(candidates).slice(0, 1);
}
