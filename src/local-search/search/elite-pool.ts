import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import type { Distance } from '../../core/operators';
import { sortByFitness } from '../../core/ranking';

export interface PoolRules<G> {
  readonly size: number;
  readonly distance: Distance<G>;
  /** Members are farther apart than this. */
  readonly radius: number;
}

/**
 * Offers a newcomer to a pool that is sorted best first. It must beat every member within the
 * radius, and takes their place; in a full pool it displaces the nearest member that it beats.
 */
export function offer<G, F>(
  pool: Population<G, F>,
  newcomer: Individual<G, F>,
  { size, distance, radius }: PoolRules<G>,
  goal: Goal<F>,
): Population<G, F> {
  const gaps = pool.map((member) => distance(newcomer.genome, member.genome));
  const beaten = pool.map((member) => goal.compare(newcomer.fitness, member.fitness) < 0);
  if (gaps.some((gap, i) => gap <= radius && !beaten[i])) return pool;
  const kept = pool.filter((_, i) => gaps[i] > radius);
  if (kept.length >= size) {
    let nearest = beaten.indexOf(true);
    if (nearest < 0) return pool;
    for (let i = nearest + 1; i < pool.length; i++) if (gaps[i] <= gaps[nearest]) nearest = i;
    kept.splice(nearest, 1);
  }
  kept.push(newcomer);
  return sortByFitness(kept, goal);
}
