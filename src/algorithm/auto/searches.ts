import { adaptiveMutation } from '../../combinator/adaptive';
import type { ConstrainedFitness } from '../../constraint/constrained-fitness';
import { isFeasibleFirst } from '../../constraint/fitness-reader';
import type { Algorithm } from '../../core/algorithm';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import type { FreeGenome, Representation } from '../../core/representation';
import { flatGenes, valueCount } from '../../genome/flat-genes';
import { clamp } from '../../genome/genes';
import { trustedStructure } from '../../genome/structure';
import { smallMoves } from '../../local-search/move/small-moves';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import { deviationOf, sumOf } from '../../util/vectors';
import { adaptiveAnnealing } from '../annealing/adaptive-annealing';
import { cmaEs, sampleSizeFor } from '../continuous/cma-es';
import { differentialEvolution } from '../continuous/differential-evolution';
import { unitBox } from '../continuous/unit-box';
import { linkageLearning } from '../linkage/linkage-learning';
import { treeStructuredParzenEstimator } from '../model/tree-structured-parzen-estimator';
import { ageMoea2 } from '../multi-objective/age-moea2';
import { nsga2 } from '../multi-objective/nsga2';
import { nsga3 } from '../multi-objective/nsga3';
import type { ParetoAlgorithmOptions } from '../multi-objective/pareto-genetic';
import { withAdaptivePenalty } from '../wrapper/with-adaptive-penalty';
import { MOST_CHOICES, type PartName } from './plan';

/** Makes a search. Only its start reads `initial` and the expected number of evaluations. */
export type MakeSearch<G, F> = (initial: Population<G, F>, evaluations: number) => Algorithm<G, F>;

/** The first genomes, which every search starts from. More give a better start, at a cost that a small budget feels. */
export const SEEDS = 10;
/** Limits on a population. A smaller one loses its variety, and a larger one has too few generations. */
const LEAST_POPULATION = 10;
const MOST_POPULATION = 100;
/** Differential evolution has so many members for each gene, if that leaves it so many generations. */
const MEMBERS_PER_GENE = 10;
const LEAST_GENERATIONS = 100;
/** On a front of discrete genomes, most children are one small move from a parent, since distant members cross badly. */
const DISCRETE_CROSSOVER_RATE = 0.15;
/** First step sizes, as shares of each range: the greatest, which sees most of the box, and one that stays in the best genome's basin. */
const SEARCH_SIGMA = 0.2;
const POLISH_SIGMA = 0.01;
const LEAST_SIGMA = 0.001;
/** The names under which checkpoints hold the penalties of those two searches. */
const SEARCH_PENALTY = 'autoAlgorithm 0.2';
const POLISH_PENALTY = 'autoAlgorithm 0.01';

/** The population of a search for a front: as many members as it has generations. */
export const frontSizeFor = (evaluations: number): number =>
  clamp(Math.round(Math.sqrt(evaluations)), LEAST_POPULATION, MOST_POPULATION);

/** The least multiple of the batch size that holds so many genomes. */
export const roundedUp = (count: number, batchSize = 1): number =>
  batchSize * Math.ceil(count / batchSize);

/** A first step size that suits the members: how widely they are spread, as a share of the ranges. */
function spreadOf<G>(members: Population<G, unknown>, representation: Representation<G>): number {
  if (members.length < 2) return SEARCH_SIGMA;
  const { toPoint, free } = unitBox('autoAlgorithm', representation);
  const points = members.map(({ genome }) => toPoint(genome));
  const variances = free.map((i) => deviationOf(points.map((point) => point[i])) ** 2);
  return clamp(Math.sqrt(sumOf(variances) / free.length), LEAST_SIGMA, SEARCH_SIGMA);
}

/** The public parts behind a plan's names, each with the settings that {@link autoAlgorithm} gives it. */
export function searchesFor<G, F>(
  representation: Representation<G>,
  goal: Goal<F>,
  batchSize?: number,
): Record<PartName, MakeSearch<G, F>> {
  // A plan names the searches on numbers only for a genome that they take.
  const numeric = { representation } as unknown as { representation: Representation<FreeGenome> };
  const onNumbers = (make: MakeSearch<FreeGenome, F>): MakeSearch<G, F> =>
    make as unknown as MakeSearch<G, F>;
  const genes = (): number =>
    flatGenes(representation)?.genes.filter((gene) => valueCount(gene) > 1).length ?? 1;

  const isReal = flatGenes(representation, trustedStructure)?.genes.every(
    (gene) => valueCount(gene) > MOST_CHOICES,
  );
  const variation = isReal
    ? {}
    : {
        crossoverRate: DISCRETE_CROSSOVER_RATE,
        mutationRate: 1,
        mutation: adaptiveMutation(
          smallMoves(representation).map(({ mutation }) => mutation),
          { name: 'autoAlgorithm' },
        ),
      };
  const forFronts = (
    initial: Population<G, F>,
    evaluations: number,
  ): ParetoAlgorithmOptions<G, F> => ({
    representation,
    goal: goal as ParetoGoal<F>,
    initial,
    populationSize: roundedUp(frontSizeFor(evaluations), batchSize),
    ...variation,
  });

  // Bare feasibility rules would first shrink the distribution into the feasible region, wherever that is.
  const cma = (sigma: number, penaltyName: string): MakeSearch<G, F> =>
    onNumbers((initial) => {
      const populationSize = roundedUp(sampleSizeFor(genes()), batchSize);
      const search = cmaEs<F, FreeGenome>({ ...numeric, initial, sigma, populationSize });
      if (!isFeasibleFirst(goal)) return search;
      const constrained = search as unknown as Algorithm<FreeGenome, ConstrainedFitness>;
      return withAdaptivePenalty(constrained, {
        rule: 'spread',
        name: penaltyName,
      }) as unknown as typeof search;
    });

  return {
    adaptiveAnnealing: (initial) => adaptiveAnnealing({ representation, initial, batchSize }),
    linkageLearning: (initial) => linkageLearning({ representation, initial, batchSize }),
    treeStructuredParzenEstimator: (initial) =>
      treeStructuredParzenEstimator({
        representation,
        initial,
        populationSize: Math.max(SEEDS, initial.length),
        batchSize,
      }),
    cmaEs: (initial) => cma(spreadOf(initial, representation), SEARCH_PENALTY)(initial, 0),
    polish: cma(POLISH_SIGMA, POLISH_PENALTY),
    differentialEvolution: onNumbers((initial, evaluations) =>
      differentialEvolution({
        ...numeric,
        initial,
        populationSize: roundedUp(
          clamp(
            Math.round(Math.min(MEMBERS_PER_GENE * genes(), evaluations / LEAST_GENERATIONS)),
            LEAST_POPULATION,
            MOST_POPULATION,
          ),
          batchSize,
        ),
        base: 'currentToBest',
      }),
    ),
    nsga2: (initial, evaluations) => nsga2(forFronts(initial, evaluations)),
    ageMoea2: (initial, evaluations) => ageMoea2(forFronts(initial, evaluations)),
    nsga3: (initial, evaluations) => nsga3(forFronts(initial, evaluations)),
  };
}
