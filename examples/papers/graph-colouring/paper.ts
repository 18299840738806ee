import {
  elitist,
  geneticAlgorithm,
  mergeTableDecoder,
  muPlusLambda,
  occasionalCrossover,
  occasionalMutation,
  orderBasedCrossover,
  orderCrossover,
  permutation,
  run,
  sequentialSelection,
  swapMutation,
  tournament,
  type Algorithm,
  type MergedGroups,
  type Permutation,
} from 'allele';
import type { SolveContext } from '../../runner';
import { checkCounter, type Checks, type Colouring, type Graph } from './problem';

const POPULATION = 100;

export const crossovers = { order: orderCrossover, 'order-based': orderBasedCrossover };

export interface PaperSettings {
  /** Best match and the fitness f, or else first fit and the number of colours. */
  readonly heuristics: boolean;
  readonly crossover: keyof typeof crossovers;
  /** The paper's χ: the fitness counts from it, and the run stops at it. */
  readonly enough: number;
  readonly maxChecks: number;
}

/** The paper's f = (k - χ)ζ, where ζ counts the constraints of the k - χ least constrained colours. */
export function surplusFitness({ groups, rowNonZeros }: MergedGroups, enough: number): number {
  const surplus = Math.max(0, groups - enough);
  const least = rowNonZeros.toSorted((a, b) => a - b).slice(0, surplus);
  return surplus * least.reduce((sum, count) => sum + count, 0);
}

/** Fig. 5: survivors come by tournament from the parents, the crossed and the mutated together. */
function paperAlgorithm(vertices: number, name: keyof typeof crossovers): Algorithm<Permutation> {
  const cross = occasionalCrossover<Permutation>(crossovers[name](), { probability: 0.3 });
  const mutate = occasionalMutation<Permutation>(swapMutation(), { probability: 0.8 });
  const select = tournament({ size: 2 });
  const keepBest = muPlusLambda();
  const keepElite = elitist({ count: 1 });
  return geneticAlgorithm({
    representation: permutation(vertices),
    populationSize: POPULATION,
    offspringSize: 2 * POPULATION,
    selection: sequentialSelection(),
    crossover(a, b, context) {
      const crossed = cross(a, b, context);
      return [...crossed, ...crossed.map((child) => mutate(child, context))];
    },
    crossoverRate: 1,
    mutationRate: 0,
    replacement(parents, offspring, context) {
      const winners = select(parents.concat(offspring), POPULATION - 1, context);
      return keepElite(keepBest(parents, offspring, context), winners, context);
    },
  });
}

export function evolveOrders(
  graph: Graph,
  { heuristics, crossover, enough, maxChecks }: PaperSettings,
  { seed, secondsLeft, onGeneration }: SolveContext,
): { colouring: Colouring; checks: Checks } {
  const { vertices, edges } = graph;
  const checks = { withTable: 0, withoutTable: 0 };
  const onCheck = checkCounter(graph, checks);
  const decode = mergeTableDecoder({
    vertices,
    edges,
    pick: heuristics ? 'best' : 'first',
    onCheck,
  });
  // The least f need not have the fewest colours.
  let fewest = { groups: Infinity, labels: [] as Colouring };
  const done = (): boolean => fewest.groups <= enough || checks.withTable >= maxChecks;
  // An order that neither operator touched costs no checks, nor does the rest of a last generation.
  const known = new WeakMap<Permutation, number>();
  const minimize = (order: Permutation): number => {
    if (done() || known.has(order)) return known.get(order) ?? Infinity;
    const merged = decode(order);
    if (merged.groups < fewest.groups) fewest = merged;
    const fitness = heuristics ? surplusFitness(merged, enough) : merged.groups - enough;
    known.set(order, fitness);
    return fitness;
  };
  run(paperAlgorithm(vertices, crossover), {
    minimize,
    seed,
    stop: { seconds: secondsLeft(), predicate: done },
    onGeneration: ({ generation, evaluations }) =>
      onGeneration({ generation, evaluations, best: { fitness: fewest.groups } }),
  });
  return { colouring: fewest.labels, checks };
}
