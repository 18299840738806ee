import type { Algorithm, AlgorithmState, SearchStream } from '../../core/algorithm';
import { checkBoolean, checkFunction, checkInteger, checkOptions } from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { keepMembers } from '../../core/newcomers';
import type { Selection } from '../../core/operators';
import { checkKey, type GenomeKey } from '../../genome/genome-key';
import { checkMembers } from '../../genome/sizes';
import { tournament } from '../../selection/tournament';
import { birth } from '../stage/birth';
import { createBreeder, variationOptions, type VariationOptions } from '../stage/breeder';
import {
  firstPopulation,
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import {
  createImprovement,
  improvementOptions,
  type ImprovementOptions,
} from '../stage/improvement';
import { operatorContext } from '../stage/operator-context';
import { LivingPopulation } from './living-population';

/**
 * Options of {@link steadyStateAlgorithm}.
 *
 * @category Algorithms
 */
export interface SteadyStateAlgorithmOptions<G, F = number>
  extends PopulationOptions<G, F>, VariationOptions<G, F>, ImprovementOptions<G, F> {
  /** Called for every batch, so a tournament is much the fastest. Default: `tournament({ size: 2 })`, or 3 in an `eager` run. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** Births in one generation, which is only the unit of reports and stop rules. Default: the population size. */
  readonly offspringSize?: number;
  /** Children bred and evaluated together, before any enters; an `eager` run has no batches. Default: 2. */
  readonly batchSize?: number;
  /** Whether a child that is worse than every member still replaces the worst. Default: false. */
  readonly acceptWorse?: boolean;
  /** Whether a child is refused if its genome is already in the population. Default: true. */
  readonly unique?: boolean;
  /** What makes two genomes the same, for `unique`. Default: their contents. */
  readonly key?: NoInfer<GenomeKey<G>>;
}

/** {@link steadyStateAlgorithm} under the name by which the user called it. Other options are ignored. */
export function assembleSteadyState<G, F>(
  caller: string,
  options: SteadyStateAlgorithmOptions<G, F>,
): Algorithm<G, F> {
  const populate = firstPopulation(caller, options);
  const improvement = createImprovement<G, F>(caller, options);
  const breed = createBreeder<G, F>(caller, { ...options, ...improvement.variation });
  const { representation, goal, selection = tournament({ size: 2 }), offspringSize } = options;
  const { batchSize = 2, acceptWorse = false, unique = true } = options;
  checkFunction(caller, 'selection', selection);
  if (offspringSize !== undefined)
    checkMembers(caller, 'offspringSize', offspringSize, representation);
  checkInteger(caller, 'batchSize', batchSize, 1);
  checkBoolean(caller, 'acceptWorse', acceptWorse);
  checkBoolean(caller, 'unique', unique);
  const key = checkKey(caller, options.key);

  const toLiving = (population: Population<G, F>, by: Goal<F>): LivingPopulation<G, F> =>
    new LivingPopulation(population, by, unique ? key : undefined);

  function offer(living: LivingPopulation<G, F>, child: Individual<G, F>): void {
    if (acceptWorse || living.goal.compare(child.fitness, living.worst.fitness) <= 0)
      living.replaceWorst(child);
  }

  function stream(state: AlgorithmState<G, F>, first: StepContext<F>): SearchStream<G, F> {
    let living = toLiving(state.population, first.goal);
    // A child arrives some births after its parents were chosen, and a keener choice makes up for that.
    const { selection: choose = tournament({ size: 3 }) } = options;
    let { population } = state;
    let { generation } = first;
    function admit(child: Individual<G, F>, { goal: now }: StepContext<F>): void {
      // A wrapper for constraints changes the order as the run goes on.
      if (now !== living.goal) living = toLiving(living.members, now);
      offer(living, child);
    }
    return {
      generationSize: offspringSize ?? population.length,
      ask(stepContext) {
        if (stepContext.generation !== generation) population = living.members.slice();
        generation = stepContext.generation;
        const context = operatorContext(stepContext, population, representation.bounds);
        const select = (count: number): Population<G, F> => choose(living.members, count, context);
        const child = birth(breed, select, context, (genome) => living.has(genome));
        return { genome: child.genome, tell: (fitness, now) => admit(child.score(fitness), now) };
      },
      admit,
      save: () => ({ population: living.members.slice() }),
    };
  }

  return {
    name: 'steadyStateAlgorithm',
    populationSize: options.populationSize ?? POPULATION_SIZE,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* improvement.polish(yield* populate(context), context) };
    },
    *step({ population }, stepContext) {
      const context = operatorContext(stepContext, population, representation.bounds);
      const living = toLiving(population, context.goal);
      const select = (count: number): Population<G, F> => selection(living.members, count, context);
      for (let left = offspringSize ?? population.length; left > 0; left -= batchSize) {
        for (const child of yield* breed(Math.min(batchSize, left), select, context))
          offer(living, child);
      }
      return { population: living.members };
    },
    stream,
  };
}

/**
 * The steady-state genetic algorithm (SSGA): each child replaces the worst member at once, and can be
 * a parent of the next.
 *
 * With `improve` it is the usual steady-state memetic algorithm. The selection sees the population as
 * it stands; `context.population` is the one with which the generation began.
 *
 * Source: Whitley 1989. Cost: O(log n) for each birth, besides the operators.
 *
 * @example
 * ```ts
 * import { bits, run, steadyStateAlgorithm } from 'allele';
 *
 * const { best } = run(steadyStateAlgorithm({ representation: bits(30) }), {
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   stop: { evaluations: 3000 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Algorithms
 */
export function steadyStateAlgorithm<G, F = number>(
  options: SteadyStateAlgorithmOptions<G, F>,
): Algorithm<G, F> {
  const caller = 'steadyStateAlgorithm';
  const own = ['selection', 'offspringSize', 'batchSize', 'acceptWorse', 'unique', 'key'];
  checkOptions(caller, options, [
    ...populationOptions,
    ...variationOptions,
    ...improvementOptions,
    ...own,
  ]);
  return assembleSteadyState(caller, options);
}
