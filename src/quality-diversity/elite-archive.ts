import type { Individual, Population } from '../core/individual';
import { bestOf } from '../core/ranking';
import type { Vector } from '../util/vectors';
import { cellOf, type CellLayout } from './cells';
import { excessOf, type FeaturedFitness, type FeaturedGoal } from './featured-goal';

/**
 * The state of a search for quality and diversity. Its population is the archive: the best genome found
 * for each cell. Until some evaluation succeeds, it holds one that failed.
 *
 * @category Quality and diversity
 */
export interface EliteArchive<G, B = readonly number[]> {
  readonly population: Population<G, FeaturedFitness<B>>;
  /** The share of the cells that hold a feasible genome, from 0 to 1. */
  readonly coverage: number;
  /** The QD score: the sum, over those genomes, of how much each is better than `baseline`, if it is. */
  readonly qdScore: number;
  /** As given, or else the worst feasible value of the first genomes. Undefined until there is one. */
  readonly baseline: number | undefined;
  readonly layout: CellLayout;
}

export const isFeasible = ({ fitness }: Individual<unknown, FeaturedFitness<unknown>>): boolean =>
  excessOf(fitness) === 0;

/** The worst finite value of the feasible members, if there is one. */
export function worstValue<B>(
  members: Population<unknown, FeaturedFitness<B>>,
  { score }: FeaturedGoal<B>,
): number | undefined {
  const values = members
    .filter(isFeasible)
    .map(({ fitness }) => fitness.value)
    .filter(Number.isFinite);
  return values.length ? values.reduce((a, b) => (score(b) < score(a) ? b : a)) : undefined;
}

/** The number of feasible members, and their QD score. */
export function tally<B>(
  members: Population<unknown, FeaturedFitness<B>>,
  baseline: number | undefined,
  { score }: FeaturedGoal<B>,
): { count: number; qdScore: number } {
  const floor = baseline === undefined ? Infinity : score(baseline);
  let [count, qdScore] = [0, 0];
  for (const member of members) {
    if (!isFeasible(member)) continue;
    count++;
    qdScore += Math.max(0, score(member.fitness.value) - floor) || 0;
  }
  return { count, qdScore };
}

/**
 * Makes what offers members to an archive. A member takes its cell unless the one there is better, so that
 * an archive can drift across a plateau.
 */
export function archivist<G, B extends Vector>(
  layout: CellLayout,
  goal: FeaturedGoal<B>,
  givenBaseline: number | undefined,
): (
  archive: Pick<EliteArchive<G, B>, 'population' | 'baseline'> | undefined,
  members: Population<G, FeaturedFitness<B>>,
) => EliteArchive<G, B> {
  type Elites = Population<G, FeaturedFitness<B>>;
  /** The cells, in rising order, of each population made here. Any other, as from a checkpoint, is sorted in afresh. */
  const known = new WeakMap<Elites, readonly number[]>();

  return (archive, members) => {
    const held = archive?.population ?? [];
    const cells = known.get(held)?.slice() ?? [];
    const elites = cells.length ? held.slice() : [];
    const offered = cells.length ? members : held.concat(members);
    for (const member of offered) {
      if (Number.isNaN(excessOf(member.fitness))) continue;
      const cell = cellOf(layout, member.fitness.features);
      let at = 0;
      for (let end = cells.length; at < end;) {
        const middle = (at + end) >>> 1;
        if (cells[middle] < cell) at = middle + 1;
        else end = middle;
      }
      if (cells[at] !== cell) {
        cells.splice(at, 0, cell);
        elites.splice(at, 0, member);
      } else if (goal.compare(member.fitness, elites[at].fitness) <= 0) elites[at] = member;
    }
    known.set(elites, cells);
    const baseline = givenBaseline ?? archive?.baseline ?? worstValue(offered, goal);
    const { count, qdScore } = tally(elites, baseline, goal);
    const population = elites.length ? elites : [bestOf(offered, goal)];
    return { population, coverage: count / layout.size, qdScore, baseline, layout };
  };
}
