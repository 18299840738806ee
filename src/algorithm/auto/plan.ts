/*
 * Which searches an automatic run uses. The plan looks at the genome's structure, the goal and the budget alone, and
 * every figure in it changes smoothly with the budget, so that a little more never leads to another, worse plan.
 */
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

/** A search, or a refinement of the best genome. */
export type PartName = SearchName | 'polish';

/** A search that takes turns with others. Its share is in proportion to `weight * (floor + what it earns)`. */
export interface Rival {
  readonly search: SearchName;
  readonly weight: number;
  /** More than 0 for a search that may lag for long, and still win. What a search earns is at most 1. */
  readonly floor: number;
  /** The evaluations that its first step takes, if they are many. It waits until its share covers them. */
  readonly firstCost?: number;
}

export interface Plan {
  /** The evaluations that go to a model of the fitness, before the rivals take over from its best genomes. */
  readonly modelled: number;
  readonly rivals: readonly Rival[];
  /** The share of the budget that goes to refining the best genome's reals. */
  readonly polish: number;
  /** The number of genes that can vary, if they are numbers and choices; otherwise 0. */
  readonly genes: number;
}

/** What a run expects to have. */
export interface Means {
  readonly evaluations: number;
  readonly seconds: number;
}

/** A model gets all of a budget up to this, and of a larger one ever less, since it is slow and others then do as well. */
const MOST_MODELLED = 400;
/** It falls by this power of the budget, and by a factor of e for each so many evaluations. */
const MODEL_DECAY = 0.25;
const MODEL_FADING = 10_000;
/** With more genes than this, a model learns too slowly. */
const MOST_MODELLED_GENES = 40;
/** A proposal of the model takes about half of this, so against the clock it pays only with a slower fitness. */
const LEAST_SECONDS_TO_MODEL = 0.002;
/** An ordered gene with more values than this is searched as a number, and one with fewer as a choice. */
export const MOST_CHOICES = 16;
/** The share for refining reals, which is reached at so many evaluations for each gene. */
const POLISH_SHARE = 0.08;
const FULL_POLISH_PER_GENE = 200;
/** Linkage shows only after many climbs, each of which tries every value of every gene. It has full weight from this many passes on. */
const FULL_LINKAGE_PASSES = 1000;
const PASSES_PER_CLIMB = 3;
/** Crowding distance spreads a front well only with two objectives, and beyond five only fixed directions do. */
const MOST_FOR_NSGA2 = 2;
const MOST_FOR_AGE_MOEA2 = 5;

const ANNEALING: Rival = { search: 'adaptiveAnnealing', weight: 1, floor: 0.1 };
/**
 * `cmaEs` gains little until it has learnt its covariance, or has restarted with a large population. So it keeps a
 * large share while it lags, as far as the budget has the evaluations for that: so many for each pair of genes.
 */
const CMA_FLOOR = 0.5;
const CMA_LEARNING_PER_PAIR = 40;
const onReals = (perPair: number): Rival[] => [
  ANNEALING,
  { search: 'cmaEs', weight: 1, floor: CMA_FLOOR * Math.min(1, perPair / CMA_LEARNING_PER_PAIR) },
  { search: 'differentialEvolution', weight: 0.5, floor: 0.1 },
];
/** Whole numbers are often mere labels, so searches for numbers have hardly a floor. Beyond this many genes they are slow too, and weigh less. */
const FULL_WEIGHT_GENES = 60;
const onWholeNumbers = (weight: number): Rival[] => [
  ANNEALING,
  { search: 'cmaEs', weight, floor: 0.01 },
  { search: 'differentialEvolution', weight: weight / 2, floor: 0.01 },
];
/** Linkage learning lags until its pyramid has some height. */
const LINKAGE_FLOOR = 0.15;

function searchForFront<F>(goal: Goal<F>): SearchName {
  const objectives = (goal as Partial<ParetoGoal<F>>).directions?.length ?? Infinity;
  if (objectives <= MOST_FOR_NSGA2) return 'nsga2';
  return objectives <= MOST_FOR_AGE_MOEA2 ? 'ageMoea2' : 'nsga3';
}

function modelledOf({ evaluations, seconds }: Means): number {
  if (seconds < LEAST_SECONDS_TO_MODEL * evaluations) return 0;
  if (evaluations <= MOST_MODELLED) return Infinity;
  return (
    MOST_MODELLED *
    (MOST_MODELLED / evaluations) ** MODEL_DECAY *
    Math.exp((MOST_MODELLED - evaluations) / MODEL_FADING)
  );
}

/** Makes the function that plans for a representation. `climbers` is the number of climbs in a step of linkage learning. */
export function plannerFor<G>(
  representation: Representation<G>,
  climbers: number,
): <F>(goal: Goal<F>, means: Means) => Plan {
  const free =
    flatGenes(representation, trustedStructure)?.genes.filter((gene) => valueCount(gene) > 1) ?? [];
  const genes = free.length;
  const numbers = free.filter((gene) => gene.ordered && valueCount(gene) > MOST_CHOICES).length;
  const hasReals = free.some((gene) => valueCount(gene) === Infinity);
  const pass = sumOf(free.map((gene) => Math.min(FEW_VALUES, valueCount(gene)) - 1));

  function rivalsFor<F>(goal: Goal<F>, evaluations: number): readonly Rival[] {
    if (!genes) return [ANNEALING];
    if (2 * numbers >= genes)
      return hasReals
        ? onReals(evaluations / genes ** 2)
        : onWholeNumbers(Math.min(1, FULL_WEIGHT_GENES / genes));
    // Mixing keeps no change that is worse, so it cannot cross the infeasible ground between optima.
    if (hasReals || genes > MOST_LINKED_GENES || isFeasibleFirst(goal)) return [ANNEALING];
    const weight = Math.min(1, evaluations / (FULL_LINKAGE_PASSES * pass)) ** 2;
    const firstCost = climbers * PASSES_PER_CLIMB * pass;
    return [ANNEALING, { search: 'linkageLearning', weight, floor: LINKAGE_FLOOR, firstCost }];
  }

  return (goal, means) => {
    if (goal.front)
      return {
        modelled: 0,
        rivals: [{ ...ANNEALING, search: searchForFront(goal) }],
        polish: 0,
        genes,
      };
    const { evaluations } = means;
    return {
      modelled: genes && genes <= MOST_MODELLED_GENES ? modelledOf(means) : 0,
      rivals: rivalsFor(goal, evaluations),
      polish: hasReals ? POLISH_SHARE * Math.min(1, evaluations / genes / FULL_POLISH_PER_GENE) : 0,
      genes,
    };
  };
}
