import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { sortByFitness } from '../../core/ranking';

export interface ReferenceRules<G, F> {
  readonly size: number;
  /** How many members are chosen by fitness. */
  readonly elite: number;
  /** Members are farther apart than this. */
  readonly radius: number;
  readonly gap: (a: Individual<G, F>, b: Individual<G, F>) => number;
}

/**
 * The best candidates, best first, and then each time the one farthest from its nearest member.
 * The earlier candidate wins a tie. The set is short if too few lie outside the radius.
 */
export function referenceSet<G, F>(
  candidates: Population<G, F>,
  { size, elite, radius, gap }: ReferenceRules<G, F>,
  goal: Goal<F>,
): Individual<G, F>[] {
  const members: Individual<G, F>[] = [];
  let open = sortByFitness(candidates, goal).map((candidate) => ({ candidate, nearest: Infinity }));
  while (open.length && members.length < size) {
    const chosen =
      members.length < elite ? open[0] : open.reduce((a, b) => (b.nearest > a.nearest ? b : a));
    members.push(chosen.candidate);
    open = open.filter((entry) => {
      if (entry === chosen) return false;
      entry.nearest = Math.min(entry.nearest, gap(chosen.candidate, entry.candidate));
      return entry.nearest > radius;
    });
  }
  return members;
}

/** Each update asks again for the distances between the members, so they are kept. */
export function rememberGaps<T extends object>(
  measure: (a: T, b: T) => number,
): (a: T, b: T) => number {
  const known = new WeakMap<T, WeakMap<T, number>>();
  return (a, b) => {
    let row = known.get(a);
    if (!row) known.set(a, (row = new WeakMap()));
    let gap = row.get(b);
    if (gap === undefined) row.set(b, (gap = measure(a, b)));
    return gap;
  };
}

/** Every two positions below `size`, once, the lower first. */
export function allPairs(size: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let j = 1; j < size; j++) for (let i = 0; i < j; i++) pairs.push([i, j]);
  return pairs;
}
