import {
  bitFlipMutation,
  bitFlipNeighbourhood,
  bits,
  chain,
  costWeightedSelection,
  descent,
  iteratedLocalSearch,
  mixedMutation,
  oversampledStart,
  populationMutationAlgorithm,
  probabilityStart,
  run,
  steadyStateAlgorithm,
  unequalMates,
  uniformCrossover,
  unlockedMutation,
  type Mutation,
} from 'allele';
import type { SolveContext } from '../../runner';
import type { Grouping } from './relaxation';

type Bits = readonly number[];

/** What both searches are given. The fitness keeps the best design, so they return nothing. */
export interface Search extends Pick<SolveContext, 'seed' | 'secondsLeft' | 'onGeneration'> {
  readonly fitness: (genome: Bits) => number;
  readonly probabilities: readonly number[];
}

const ROUNDINGS = [0.5, 0.65, 0.75, 0.85];

/**
 * Flips one link. The relaxation's zeros are locked, and its ones, which are seldom wrong, are drawn
 * a fifth as often as its fractions.
 */
function guidedFlip(probabilities: readonly number[]): Mutation<Bits> {
  const kinds = [
    { weight: 5, holds: (p: number) => p > 0 && p < 1 },
    { weight: 1, holds: (p: number) => p === 1 },
  ];
  const flips = kinds.map(({ holds }) => {
    const locked = probabilities.flatMap((p, i) => (holds(p) ? [] : [i]));
    return unlockedMutation<Bits>(bitFlipMutation({ count: 1 }), { locked });
  });
  const weights = kinds.map(({ weight, holds }) => weight * probabilities.filter(holds).length);
  return weights.some(Boolean) ? mixedMutation<Bits>(flips, { weights }) : (genome) => genome;
}

/** The paper's strategies LP4 and LP3. */
export function paperSearch(search: Search, grouping: Grouping): void {
  const { fitness, probabilities, seed, secondsLeft, onGeneration } = search;
  const tight = grouping === 'pair';
  const rounded = probabilityStart({
    probabilities,
    thresholds: ROUNDINGS.slice(0, tight ? 4 : 2),
  });
  const drawn = probabilityStart({
    probabilities: probabilities.map((p) => (tight || p % 1 === 0 ? p : 0.5)),
  });
  const algorithm = populationMutationAlgorithm({
    representation: bits(probabilities.length),
    populationSize: 25,
    initial: oversampledStart<Bits>({
      size: 30,
      start: (count, context) => [...rounded(0, context), ...drawn(count, context)].slice(0, count),
    }),
    selection: unequalMates(costWeightedSelection({ size: 10 })),
    crossover: uniformCrossover(),
    offspringSize: 15,
    mutation: guidedFlip(probabilities),
    mutationCount: Math.round((tight ? 0.02 : 0.005) * probabilities.length * 25),
  });
  run(algorithm, {
    minimize: fitness,
    stop: {
      ...(tight ? { generations: 15 } : { generations: 60, stagnation: 10 }),
      seconds: secondsLeft(),
      predicate: ({ population }) => population.every((m) => m.fitness === population[0].fitness),
    },
    seed,
    onGeneration,
  });
}

/** Evolves the links that the relaxation uses, then polishes the best over all links. */
export function bestSearch(search: Search, evaluations: number, target?: number): void {
  const { fitness, probabilities, seed, secondsLeft, onGeneration } = search;
  const representation = bits(probabilities.length);
  const flip = guidedFlip(probabilities);
  const genetic = steadyStateAlgorithm({
    representation,
    populationSize: 20,
    initial: probabilityStart({ probabilities, thresholds: [0.35, ...ROUNDINGS, 0.99] }),
    crossover: uniformCrossover(),
    mutation: flip,
    mutationRate: 0.7,
  });
  const evolved = run(genetic, {
    minimize: fitness,
    stop: {
      evaluations: Math.ceil(evaluations / 2),
      seconds: secondsLeft() / 2,
      stagnation: 15,
      target,
    },
    seed,
    onGeneration,
  });
  const polish = iteratedLocalSearch({
    representation,
    initial: evolved.best.genome,
    search: descent<Bits>({ neighbourhood: bitFlipNeighbourhood() }),
    perturbation: chain<Bits>(flip, flip, flip),
  });
  run(polish, {
    minimize: fitness,
    stop: {
      evaluations: Math.max(1, evaluations - evolved.evaluations),
      seconds: secondsLeft(),
      stagnation: 20,
      target,
    },
    seed,
    onGeneration: (progress) =>
      onGeneration({
        generation: evolved.generations + progress.generation,
        evaluations: evolved.evaluations + progress.evaluations,
        best: progress.best,
      }),
  });
}
