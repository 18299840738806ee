import {
  bitFlipMutation,
  bits,
  descent,
  knapsackRepair,
  localSearchMutation,
  probabilityStart,
  relaxationGuidedDescent,
  repairedMutation,
  steadyStateAlgorithm,
  tabuSearch,
  uniformCrossover,
  variableNeighbourhoodDescent,
  variableNeighbourhoodSearch,
  withRestarts,
  type Algorithm,
  type Knapsack,
  type KnapsackCore,
  type LinearSolveOptions,
  type LinearSolver,
  type RestartState,
  type SearchAlgorithm,
} from 'allele';
import { greedyMoves, integerSearch, swapMoves } from './moves';
import { createTables, OscillatingMoves, oscillatingFitness } from './oscillation';
import type { Bits } from './problem';

/** A core, whose items are in order of efficiency, and what the relaxation says of it. */
export interface Setting {
  readonly core: KnapsackCore;
  readonly relaxed: readonly number[];
  readonly duals: readonly number[];
  readonly solver: LinearSolver;
  /** The limits of one integer programme, asked for just before it is solved. */
  readonly limits: () => LinearSolveOptions;
}

type Restarting = Algorithm<Bits, number, RestartState<Bits>>;

/** Packs items in falling order of their relaxed values. */
export function greedyStart(knapsack: Knapsack, relaxed: readonly number[]): Bits {
  const order = [...relaxed.keys()].sort((a, b) => relaxed[b] - relaxed[a]);
  return knapsackRepair(knapsack, { order })(relaxed.map(() => 0));
}

/** The paper's memetic algorithm (MA). */
export function memetic({ core, relaxed }: Setting): Restarting {
  const populationSize = 100;
  const repair = knapsackRepair(core);
  const draw = probabilityStart({ probabilities: relaxed });
  const algorithm = steadyStateAlgorithm({
    representation: bits(relaxed.length),
    populationSize,
    initial: (count, context) => draw(count, context).map(repair),
    crossover: uniformCrossover(),
    crossoverRate: 1,
    mutation: repairedMutation(bitFlipMutation(), repair),
    batchSize: 1,
    acceptWorse: true,
  });
  return withRestarts(algorithm, { when: ({ age }) => age * populationSize >= 1e6 });
}

/** The paper's relaxation-guided variable neighbourhood search (RGVNS). */
export function guidedSearch({ core, relaxed, solver, limits }: Setting): SearchAlgorithm<Bits> {
  const repair = knapsackRepair(core);
  const classical = [swapMoves(core), greedyMoves(core, 1), greedyMoves(core, 0)].map(
    (neighbourhood) => descent({ neighbourhood, pick: 'best', iterations: 1 }),
  );
  const searches = Array.from({ length: 10 }, (_, k) =>
    [1, 0].map((bit) => integerSearch(core, { bit, count: k + 1 }, solver, limits)),
  ).flat();
  return variableNeighbourhoodSearch({
    representation: bits(relaxed.length),
    initial: greedyStart(core, relaxed),
    perturbations: relaxed.map((_, i) =>
      repairedMutation(bitFlipMutation({ count: i + 1 }), repair),
    ),
    search: variableNeighbourhoodDescent({
      searches: [...classical, relaxationGuidedDescent({ searches, count: 10, iterations: 1 })],
    }),
  });
}

/** Our default: a small memetic algorithm in which a tabu search comes before each repair. */
export function tabuMemetic({ core, relaxed, duals }: Setting): Restarting {
  const tables = createTables(core, duals);
  const iterations = 20 * Math.min(100, relaxed.length);
  const oscillate = localSearchMutation({
    search: tabuSearch<Bits>({
      neighbourhood: (genome, { random }) => new OscillatingMoves(tables, genome, random),
      iterations,
      tenure: iterations,
      aspiration: false,
    }),
    fitness: (genome) => oscillatingFitness(tables, genome),
  });
  const repair = knapsackRepair(core);
  const algorithm = steadyStateAlgorithm({
    representation: bits(relaxed.length),
    populationSize: 20,
    initial: probabilityStart({ probabilities: relaxed.map((value) => 0.05 + 0.9 * value) }),
    crossover: uniformCrossover(),
    crossoverRate: 1,
    improve: (genome, context) => repair(oscillate(genome, context)),
    batchSize: 1,
  });
  return withRestarts(algorithm, { stagnation: 8, keep: 0 });
}
