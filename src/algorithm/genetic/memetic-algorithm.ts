import type { Algorithm } from '../../core/algorithm';
import { checkFunction, checkNumber, checkOptions } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import type { Mutation } from '../../core/operators';
import { rankedSlots } from '../../core/ranking';
import { checkRepresentation } from '../../core/representation';
import { GenomeTable } from '../../genome/genome-table';
import { shareOf } from '../../selection/share';
import {
  createImprovement,
  improveMembers,
  improvementOptions,
  type ImprovementOptions,
} from '../stage/improvement';
import { operatorContext } from '../stage/operator-context';
import { assembleGenetic, geneticOptions, type GeneticAlgorithmOptions } from './genetic-algorithm';

/**
 * Options of {@link memeticAlgorithm}.
 *
 * @category Algorithms
 */
export interface MemeticAlgorithmOptions<G, F = number>
  extends GeneticAlgorithmOptions<G, F>, ImprovementOptions<G, F> {
  /** The local search, as a mutation. */
  readonly improve: NoInfer<Mutation<G, OperatorContext<G, F>>>;
  /** After each replacement, improves this share of the population: its best distinct members. If given, `improveRate` defaults to 0. */
  readonly improveBest?: number;
}

/** The slots of the best `count` distinct members. */
function bestSlots<G, F>(population: Population<G, F>, count: number, goal: Goal<F>): number[] {
  const seen = new GenomeTable<number>();
  return rankedSlots(population, goal)
    .filter((slot) => (seen.entry(population[slot].genome).value ??= slot) === slot)
    .slice(0, count);
}

/**
 * The memetic algorithm (MA): a genetic algorithm whose children, or best members, are improved by
 * local search.
 *
 * The improved genome takes the place of the original. Whatever `improve` computes for itself is not
 * counted as evaluations, so limit such runs by time or generations.
 *
 * Source: Moscato 1989.
 *
 * @example
 * ```ts
 * import { bits, memeticAlgorithm, run } from 'allele';
 *
 * const algorithm = memeticAlgorithm({
 *   representation: bits(30),
 *   improve: (genome) => genome.map((bit, i) => (i === genome.indexOf(0) ? 1 : bit)),
 *   improveRate: 0.5,
 * });
 * const { best } = run(algorithm, { maximize: (genome) => genome.reduce((a, b) => a + b), stop: { generations: 10 } });
 * console.log(best.fitness);
 * ```
 * @category Algorithms
 */
export function memeticAlgorithm<G, F = number>(
  options: MemeticAlgorithmOptions<G, F>,
): Algorithm<G, F> {
  const caller = 'memeticAlgorithm';
  checkOptions(caller, options, [...geneticOptions(), ...improvementOptions, 'improveBest']);
  const { representation, improve, improveBest = 0, improveRate = improveBest ? 0 : 1 } = options;
  checkRepresentation(caller, representation);
  checkFunction(caller, 'improve', improve);
  checkNumber(caller, 'improveBest', improveBest, 0, 1);
  const improvement = createImprovement<G, F>(caller, { ...options, improveRate });
  const genetic = assembleGenetic<G, F>(
    caller,
    improveRate === 0 ? options : { ...options, ...improvement.variation },
  );
  return {
    ...genetic,
    name: caller,
    *start(context) {
      const { population } = yield* genetic.start(context);
      return { population: yield* improvement.polish(population, context) };
    },
    *step(state, stepContext) {
      const { population } = yield* genetic.step(state, stepContext);
      if (!improveBest) return { population };
      const context = operatorContext(stepContext, population, representation.bounds);
      const slots = bestSlots(population, shareOf(population.length, improveBest), context.goal);
      return { population: yield* improveMembers(slots, improve, context) };
    },
  };
}
