import type { Individual, Population } from '../../core/individual';
import { lexicographic } from '../dominance';
import type { ParetoGoal } from '../pareto-goal';
import { archiveOf, type Admit, type Archive } from './archive';

/** Where a fitness belongs among sorted members of its own violation, or -1 if one is as good. */
function placeOf<F>(members: Population<unknown, F>, fitness: F, goal: ParetoGoal<F>): number {
  const point = goal.costs(fitness);
  let place = 0;
  for (let end = members.length; place < end;) {
    const middle = (place + end) >>> 1;
    const order = lexicographic(goal.costs(members[middle].fitness), point);
    if (order === 0) return -1;
    if (order < 0) place = middle + 1;
    else end = middle;
  }
  // With two objectives, no earlier member dominates the point unless the nearest one does.
  const first = point.length === 2 ? Math.max(0, place - 1) : 0;
  for (let i = place - 1; i >= first; i--) {
    if (goal.compare(members[i].fitness, fitness) < 0) return -1;
  }
  return place;
}

/** The sorted, non-dominated members with the candidate, or the same array if it does not enter. */
export function offer<G, F>(
  members: Population<G, F>,
  candidate: Individual<G, F>,
  goal: ParetoGoal<F>,
): Population<G, F> {
  const { fitness } = candidate;
  const violation = goal.violation(fitness);
  if (Number.isNaN(violation)) return members;
  if (!members.length) return [candidate];
  const held = goal.violation(members[0].fitness);
  if (violation !== held) return violation < held ? [candidate] : members;
  const place = placeOf(members, fitness, goal);
  if (place < 0) return members;
  const stays = (member: Individual<G, F>): boolean => goal.compare(fitness, member.fitness) >= 0;
  let end = place;
  while (end < members.length && !stays(members[end])) end++;
  const later = members.slice(end);
  return members
    .slice(0, place)
    .concat([candidate], goal.directions.length === 2 ? later : later.filter(stays));
}

export const offerAll: Admit = (members, candidates, goal) =>
  candidates.reduce((held, candidate) => offer(held, candidate, goal), members);

/**
 * An unbounded archive of everything offered that nothing else offered dominates.
 *
 * It holds one member for each point, the first to come. Offering (1,5), (2,6), (1,5) and (4,1),
 * minimised, leaves (1,5) and (4,1).
 *
 * Cost: for two objectives, O(log n) to refuse a candidate and one copy of the array to admit it;
 * for m objectives, O(m n).
 *
 * @example
 * ```ts
 * import { pareto, paretoArchive } from 'allele';
 *
 * const goal = pareto(['minimize', 'minimize']);
 * const archive = paretoArchive();
 * const members = archive([], [{ genome: 'a', fitness: [2, 6] }], { goal });
 * console.log(archive(members, [{ genome: 'b', fitness: [1, 5] }], { goal })); // b alone
 * ```
 * @category Several objectives
 */
export function paretoArchive(): Archive {
  return archiveOf('paretoArchive', offerAll);
}
