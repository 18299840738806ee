import { isFeasibleFirst } from '../../constraint/fitness-reader';
import type { Goal } from '../../core/goal';
import type { Representation } from '../../core/representation';
import { flatGenes, valueCount } from '../../genome/flat-genes';
import { trustedStructure } from '../../genome/structure';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import { sumOf } from '../../util/vectors';
import { MOST_LINKED_GENES } from '../linkage/linkage-learning';

/** The searches that {@link autoAlgorithm} chooses among, by their public names. */
export type SearchName =
  | 'adaptiveAnnealing'
  | 'linkageLearning'
  | 'cmaEs'
  | 'differentialEvolution'
  | 'treeStructuredParzenEstimator'
  | 'nsga2'
  | 'ageMoea2'
  | 'nsga3';

/** A search, or the last refinement of the best genome. */
export type PartName = SearchName | 'polish';

/** One stretch of a run. */
export interface Leg {
  /** `'winner'` goes on with whichever search has done best, and `'polish'` refines the best genome. */
  readonly search: SearchName | 'winner' | 'polish';
  /** The share of the budget at which it ends. */
  readonly until: number;
}

/** Up to this many evaluations, a model of the fitness is worth its time. */
export const FEW = 500;

const only = (search: SearchName): Leg[] => [{ search, until: 1 }];

/** Which searches run, and for how long. It looks at the genome's structure, the goal and the budget alone. */
export function planFor<G, F>(
  representation: Representation<G>,
  goal: Goal<F>,
  evaluations: number,
): Leg[] {
  if (goal.front) {
    const objectives = (goal as Partial<ParetoGoal<F>>).directions?.length ?? Infinity;
    return only(objectives <= 2 ? 'nsga2' : objectives <= 5 ? 'ageMoea2' : 'nsga3');
  }
  const genes =
    flatGenes(representation, trustedStructure)?.genes.filter((gene) => valueCount(gene) > 1) ?? [];
  const { length } = genes;
  if (!length) return only('adaptiveAnnealing');
  if (evaluations <= FEW && length <= 40) return only('treeStructuredParzenEstimator');

  const perGene = evaluations / length;
  const numbers = genes.filter((gene) => gene.ordered && valueCount(gene) > 16).length;
  const hasReals = genes.some((gene) => valueCount(gene) === Infinity);
  if (2 * numbers >= length) {
    if (perGene < 100)
      return [
        { search: 'adaptiveAnnealing', until: 0.3 },
        { search: 'cmaEs', until: 0.6 },
        { search: 'winner', until: 1 },
      ];
    return [
      { search: 'adaptiveAnnealing', until: 0.18 },
      { search: 'differentialEvolution', until: 0.28 },
      { search: 'cmaEs', until: 0.58 },
      { search: 'winner', until: hasReals ? 0.92 : 1 },
      ...(hasReals ? [{ search: 'polish', until: 1 } as const] : []),
    ];
  }
  if (hasReals)
    return [
      { search: 'adaptiveAnnealing', until: 0.9 },
      { search: 'polish', until: 1 },
    ];
  // Linkage shows only after some dozens of climbs, each of which tries every value of every gene.
  const climb = sumOf(genes.map((gene) => Math.min(7, valueCount(gene) - 1)));
  // Mixing keeps no change that is worse, so it cannot cross the infeasible ground between optima.
  if (evaluations < 500 * climb || length > MOST_LINKED_GENES || isFeasibleFirst(goal))
    return only('adaptiveAnnealing');
  return [
    { search: 'adaptiveAnnealing', until: 0.25 },
    { search: 'linkageLearning', until: 0.5 },
    { search: 'winner', until: 1 },
  ];
}
