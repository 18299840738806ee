import type { Individual, Population } from '../../core/individual';
import { cellOf, type CellLayout } from '../../quality-diversity/cells';
import { isFeasible } from '../../quality-diversity/elite-archive';
import type { FeaturedFitness } from '../../quality-diversity/featured-goal';
import type { Vector } from '../../util/vectors';

/** What an offer of members did to an archive. Only feasible members count. */
export interface ArchiveChange {
  readonly newElites: ReadonlySet<Individual<unknown, unknown>>;
  readonly newCells: ReadonlySet<number>;
}

export const NO_CHANGE: ArchiveChange = { newElites: new Set(), newCells: new Set() };

/** Finds the cells only of the members that came or went, since finding a Voronoi cell is slow. */
export function archiveChange(
  layout: CellLayout,
  before: Population<unknown, FeaturedFitness<Vector>>,
  after: Population<unknown, FeaturedFitness<Vector>>,
): ArchiveChange {
  const gone = new Set(before.filter(isFeasible));
  const newElites = after.filter((member) => isFeasible(member) && !gone.delete(member));
  const newCells = new Set(newElites.map(({ fitness }) => cellOf(layout, fitness.features)));
  for (const { fitness } of gone) newCells.delete(cellOf(layout, fitness.features));
  return { newElites: new Set(newElites), newCells };
}
