import { isFeasibleFirst } from '../../constraint/fitness-reader';
import type { Goal } from '../../core/goal';
import type { Representation } from '../../core/representation';
import { flatGenes, valueCount } from '../../genome/flat-genes';
import { trustedStructure } from '../../genome/structure';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import { sumOf } from '../../util/vectors';
import { FEW_VALUES, MOST_LINKED_GENES } from '../linkage/linkage-learning';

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
export interface Phase {
  /** `'winner'` goes on with whichever search has done best, and `'polish'` refines the best genome. */
  readonly search: SearchName | 'winner' | 'polish';
  /** The share of the budget at which it ends. */
  readonly until: number;
}

/** Up to this many evaluations and genes, a model of the fitness is worth its time. */
export const FEW = 500;
const MOST_MODELLED_GENES = 40;
/** An ordered gene with more values than this is searched as a number, and one with fewer as a choice. */
export const MOST_CHOICES = 16;
/** Under this many evaluations for each gene, there is no time for a third search or a polish. */
const SHORT_PER_GENE = 100;
/** Linkage shows only after many climbs, each of which tries every value of every gene. This many passes must fit the budget. */
const LEAST_CLIMB_PASSES = 500;
/** Crowding distance spreads a front well only with two objectives, and beyond five only fixed directions do. */
const MOST_FOR_NSGA2 = 2;
const MOST_FOR_AGE_MOEA2 = 5;

/*
 * The plans. A longer trial judges a search better, and leaves less to the winner. Annealing goes first,
 * since it gains soonest, and `cmaEs` gets the longest trial, since it must first learn its covariance.
 */
const only = (search: SearchName): Phase[] => [{ search, until: 1 }];
const NUMBERS_ON_SMALL_BUDGET: readonly Phase[] = [
  { search: 'adaptiveAnnealing', until: 0.3 },
  { search: 'cmaEs', until: 0.6 },
  { search: 'winner', until: 1 },
];
const TRIALS_ON_NUMBERS: readonly Phase[] = [
  { search: 'adaptiveAnnealing', until: 0.18 },
  { search: 'differentialEvolution', until: 0.28 },
  { search: 'cmaEs', until: 0.58 },
];
const FINISH_ON_REALS: readonly Phase[] = [
  { search: 'winner', until: 0.92 },
  { search: 'polish', until: 1 },
];
const CHOICES_AND_REALS: readonly Phase[] = [
  { search: 'adaptiveAnnealing', until: 0.9 },
  { search: 'polish', until: 1 },
];
const CHOICES: readonly Phase[] = [
  { search: 'adaptiveAnnealing', until: 0.25 },
  { search: 'linkageLearning', until: 0.5 },
  { search: 'winner', until: 1 },
];

/** Which searches run, and for how long. It looks at the genome's structure, the goal and the budget alone. */
export function planFor<G, F>(
  representation: Representation<G>,
  goal: Goal<F>,
  evaluations: number,
): readonly Phase[] {
  if (goal.front) {
    const objectives = (goal as Partial<ParetoGoal<F>>).directions?.length ?? Infinity;
    if (objectives <= MOST_FOR_NSGA2) return only('nsga2');
    return only(objectives <= MOST_FOR_AGE_MOEA2 ? 'ageMoea2' : 'nsga3');
  }
  const genes =
    flatGenes(representation, trustedStructure)?.genes.filter((gene) => valueCount(gene) > 1) ?? [];
  const { length } = genes;
  if (!length) return only('adaptiveAnnealing');
  if (evaluations <= FEW && length <= MOST_MODELLED_GENES)
    return only('treeStructuredParzenEstimator');

  const numbers = genes.filter((gene) => gene.ordered && valueCount(gene) > MOST_CHOICES).length;
  const hasReals = genes.some((gene) => valueCount(gene) === Infinity);
  if (2 * numbers >= length) {
    if (evaluations / length < SHORT_PER_GENE) return NUMBERS_ON_SMALL_BUDGET;
    return TRIALS_ON_NUMBERS.concat(hasReals ? FINISH_ON_REALS : { search: 'winner', until: 1 });
  }
  if (hasReals) return CHOICES_AND_REALS;
  const pass = sumOf(genes.map((gene) => Math.min(FEW_VALUES, valueCount(gene)) - 1));
  // Mixing keeps no change that is worse, so it cannot cross the infeasible ground between optima.
  if (
    evaluations < LEAST_CLIMB_PASSES * pass ||
    length > MOST_LINKED_GENES ||
    isFeasibleFirst(goal)
  )
    return only('adaptiveAnnealing');
  return CHOICES;
}
