import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { keepBest, rankedSlots } from '../../core/ranking';

/** A fresh population whose worst members have made way for the best `count` of an old one. */
export function reseed<G, F>(
  fresh: Population<G, F>,
  old: Population<G, F>,
  count: number,
  goal: Goal<F>,
): Individual<G, F>[] {
  const population = fresh.slice();
  const worstFirst = rankedSlots(fresh, goal).reverse();
  keepBest(old, Math.min(count, fresh.length), goal).forEach(
    (member, i) => (population[worstFirst[i]] = member),
  );
  return population;
}
