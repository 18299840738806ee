import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import type { GenericReplacement } from '../../core/operators';
import { checkPopulation } from '../../core/ranking';
import { tabulate } from '../../util/arrays';
import type { Points } from '../dominance';
import { rank } from '../non-dominated-sort';
import { checkParetoGoal, type ParetoGoal } from '../pareto-goal';

/**
 * Chooses `count` positions in `front`, the first front that does not fit, which is in lexicographic
 * order. `kept` holds the points of the better fronts.
 */
export type Trim = (front: Points, count: number, kept: Points) => readonly number[];

/** Keeps whole fronts of parents and offspring while they fit, and trims the next one. */
export function surviveByFronts<G, F>(
  caller: string,
  parents: Population<G, F>,
  offspring: Population<G, F>,
  goal: Goal<F>,
  trim: Trim,
): Individual<G, F>[] {
  checkPopulation(caller, parents);
  checkParetoGoal(caller, goal);
  // Offspring go first and so win ties, which lets a population drift across a plateau.
  return bestFronts(offspring.concat(parents), parents.length, goal, trim);
}

/** The best `count` members: whole fronts while they fit, and then what `trim` chooses of the next. */
export function bestFronts<G, F>(
  all: Population<G, F>,
  count: number,
  goal: ParetoGoal<F>,
  trim: Trim,
): Individual<G, F>[] {
  const { points, fronts } = rank(all, goal);
  const pointsAt = (positions: number[]): Points =>
    tabulate(positions.length, (at) => points[positions[at]]);
  const kept: number[] = [];
  for (let depth = 0; depth < fronts.length && kept.length < count; depth++) {
    const front = fronts[depth];
    const room = count - kept.length;
    const chosen = front.length > room ? trim(pointsAt(front), room, pointsAt(kept)) : undefined;
    for (let at = 0; at < (chosen ?? front).length; at++)
      kept.push(front[chosen ? chosen[at] : at]);
  }
  return tabulate(kept.length, (at) => all[kept[at]]);
}

/** A replacement that keeps whole fronts, and trims the one that does not fit. */
export const survivalBy =
  (caller: string, trim: Trim): GenericReplacement =>
  (parents, offspring, { goal }) =>
    surviveByFronts(caller, parents, offspring, goal, trim);
