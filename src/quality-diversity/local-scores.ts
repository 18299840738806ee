import type { Goal } from '../core/goal';
import type { Population } from '../core/individual';
import type { Distance } from '../core/operators';
import { sumOf } from '../util/vectors';
import { excessOf, type FeaturedFitness } from './featured-goal';

/**
 * For each rival, its mean distance to the `count` nearest among the other rivals and the archive, and how
 * many of those it beats. A member that is in both counts once, and a failed one not at all.
 */
export function localScores<G, B>(
  rivals: Population<G, FeaturedFitness<B>>,
  archive: Population<G, FeaturedFitness<B>>,
  count: number,
  distance: Distance<B>,
  goal: Goal<FeaturedFitness<B>>,
): { novelty: number; wins: number }[] {
  const hasFailed = (fitness: FeaturedFitness<B>): boolean => Number.isNaN(excessOf(fitness));
  const all = [...new Set(rivals.concat(archive))].filter(({ fitness }) => !hasFailed(fitness));
  return rivals.map((rival) => {
    const { fitness } = rival;
    const [nearest, gaps]: [FeaturedFitness<B>[], number[]] = [[], []];
    for (const other of hasFailed(fitness) ? [] : all) {
      if (other === rival) continue;
      const gap = distance(fitness.features, other.fitness.features);
      if (gaps.length === count && gap >= gaps[count - 1]) continue;
      let at = Math.min(gaps.length, count - 1);
      for (; at > 0 && gaps[at - 1] > gap; at--) {
        gaps[at] = gaps[at - 1];
        nearest[at] = nearest[at - 1];
      }
      gaps[at] = gap;
      nearest[at] = other.fitness;
    }
    const wins = nearest.filter((other) => goal.compare(fitness, other) < 0).length;
    return { novelty: sumOf(gaps) / (gaps.length || 1), wins };
  });
}
