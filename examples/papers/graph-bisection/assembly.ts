import {
  bits,
  feasibleFirst,
  geneticAlgorithm,
  minimizing,
  mixedMutation,
  muPlusLambda,
  onePointCrossover,
  steadyStateAlgorithm,
  uniformSelection,
  type Algorithm,
  type ConstrainedFitness,
  type Random,
} from 'allele';
import type { Graph, Sides } from './graph';
import * as guided from './guided';
import { multilevel } from './multilevel';

export interface Task {
  readonly graph: Graph;
  readonly capacity: number;
  readonly secondsLeft: () => number;
}

/** Up to `count` genomes, and at least one, made while there is time. */
function whileTime(count: number, secondsLeft: () => number, make: () => Sides): Sides[] {
  const genomes = [make()];
  while (genomes.length < count && secondsLeft() > 0) genomes.push(make());
  // Repeats cost nothing, whereas a shortfall would be drawn at random.
  return Array.from({ length: count }, (_, i) => genomes[i % genomes.length]);
}

/** The paper's algorithm, steered by the edge values of one relaxation. */
export function guidedAlgorithm(
  { graph, capacity, secondsLeft }: Task,
  guide: readonly number[],
  guidance: guided.Guidance & { readonly plain: boolean },
  populationSize: number,
): Algorithm<Sides, ConstrainedFitness> {
  const { weights } = graph;
  const seed = (random: Random): Sides => {
    const edges = guided.filterEdges(graph, guide, guidance, random);
    return guided.packTrees(weights, guided.boundedForest(weights, capacity, edges));
  };
  return geneticAlgorithm({
    representation: bits(weights.length),
    goal: feasibleFirst(minimizing),
    populationSize,
    offspringSize: 3 * populationSize,
    initial: (count, { random }) => whileTime(count, secondsLeft, () => seed(random)),
    selection: uniformSelection(),
    crossover: onePointCrossover(),
    crossoverRate: 0.5,
    mutation: mixedMutation([
      guided.flipNodes,
      guided.uncutEdges(graph),
      guided.followGuide(graph, guide, !guidance.plain),
      mixedMutation([
        guided.joinMajority(graph, false),
        guided.joinMajority(graph, !guidance.plain),
      ]),
    ]),
    replacement: muPlusLambda(),
  });
}

/** A steady-state algorithm whose operators all refine on several levels. */
export function multilevelAlgorithm({
  graph,
  capacity,
  secondsLeft,
}: Task): Algorithm<Sides, ConstrainedFitness> {
  const improve = (parents: readonly Sides[], random: Random): Sides => {
    const sides = multilevel(graph, capacity, parents, random);
    // A partition and its mirror image are one, and should count as duplicates.
    return sides[0] ? sides.map((side) => side ^ 1) : sides;
  };
  return steadyStateAlgorithm({
    representation: bits(graph.weights.length),
    goal: feasibleFirst(minimizing),
    populationSize: 30,
    batchSize: 1,
    initial: (count, { random }) => whileTime(count, secondsLeft, () => improve([], random)),
    crossover: (a, b, { random }) => [improve([a, b], random)],
    crossoverRate: 0.7,
    // Crossing with a fresh partition brings in cuts that the population has lost.
    mutation: (sides, { random }) => improve([improve([], random), sides], random),
    mutationRate: 0.3,
  });
}
