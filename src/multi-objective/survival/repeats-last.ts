import type { SelectionContext } from '../../core/context';
import type { Individual } from '../../core/individual';
import type { Replacement } from '../../core/operators';
import { rank } from '../non-dominated-sort';
import type { ParetoGoal } from '../pareto-goal';

/** The share of a population that may have one and the same value in an objective. */
const MOST_ALIKE = 0.04;

/**
 * A survival rule under which members that repeat a fitness, or share one objective's value with many better ones,
 * stay only if there is room left. Where size is an objective, the smallest genomes are hard to beat and easily
 * made, and they would take every place although they breed nothing of use.
 */
export function withRepeatsLast<G, F, C extends SelectionContext<F>>(
  survive: Replacement<G, F, C>,
  goal: ParetoGoal<F>,
): Replacement<G, F, C> {
  return (parents, offspring, context) => {
    const { length } = parents;
    const all = offspring.concat(parents);
    const { points, fronts } = rank(all, goal);
    const seen = new Set<string>();
    const counts = goal.directions.map(() => new Map<number, number>());
    const [firsts, repeats]: Individual<G, F>[][] = [[], []];
    for (const i of fronts.flat()) {
      const key = `${goal.violation(all[i].fitness)} ${points[i]}`;
      const alike = points[i].map((value, k) => counts[k].get(value) ?? 0);
      if (seen.has(key) || Math.max(...alike) > MOST_ALIKE * length) repeats.push(all[i]);
      else {
        firsts.push(all[i]);
        seen.add(key);
        points[i].forEach((value, k) => counts[k].set(value, alike[k] + 1));
      }
    }
    if (firsts.length <= length) return firsts.concat(repeats).slice(0, length);
    return survive(firsts.slice(-length), firsts.slice(0, -length), context);
  };
}
