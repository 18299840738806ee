import {
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkFunction, checkInteger, checkOptions } from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import { reseed } from '../../core/newcomers';
import type { Distance, Selection } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { keepBest } from '../../core/ranking';
import { checkMembers } from '../../genome/sizes';
import { createGate, type AdmissionState } from '../../replacement/by-distance/distance-admission';
import type { ThresholdPolicy } from '../../replacement/by-distance/threshold';
import { eliteMateSelection } from '../../selection/elite-mate-selection';
import { createBreeder, variationOptions, type VariationOptions } from '../stage/breeder';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import {
  createImprovement,
  improvementOptions,
  type ImprovementOptions,
} from '../stage/improvement';
import { operatorContext } from '../stage/operator-context';

/**
 * Options of {@link managedMemeticAlgorithm}.
 *
 * @category Algorithms
 */
export interface ManagedMemeticAlgorithmOptions<G, F = number>
  extends PopulationOptions<G, F>, VariationOptions<G, F>, ImprovementOptions<G, F> {
  /** How far apart two genomes are. If it is not symmetric, return the larger direction. */
  readonly distance: NoInfer<Distance<G>>;
  /** The least distance from every member: a number, or a policy such as {@link adaptiveThreshold}. */
  readonly threshold: number | ThresholdPolicy;
  /** The number of members. Default: 20. */
  readonly populationSize?: number;
  /** Picks the parents. Default: `eliteMateSelection()`. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** Births in one generation, which is only the unit of reports and stop rules. Default: the population size. */
  readonly offspringSize?: number;
  /** After this many rejections, all but the best member are replaced by a new first population. Default: never. */
  readonly restartAfter?: number;
}

/**
 * The state of {@link managedMemeticAlgorithm}.
 *
 * @category Algorithms
 */
export interface ManagedMemeticState<G, F = number> extends AlgorithmState<G, F>, AdmissionState {
  /** Restarts so far. */
  readonly restarts: number;
  /** Children rejected since the last restart. */
  readonly rejectionsSinceRestart: number;
}

/**
 * The memetic algorithm with population management (MA|PM): a small population of local optima, which
 * a child joins only if it is far enough from every member.
 *
 * Children are born one at a time and admitted as by {@link distanceAdmission}. To stop after so many
 * admissions, use `stop: ({ state }) => state.admissions >= 250`.
 *
 * Source: Sörensen and Sevaux 2006; Prins, Prodhon and Wolfler Calvo 2006. Cost: at most n distances
 * for each birth.
 *
 * @example
 * ```ts
 * import { adaptiveThreshold, bits, hammingDistance, managedMemeticAlgorithm, run } from 'allele';
 *
 * const algorithm = managedMemeticAlgorithm({
 *   representation: bits(30),
 *   improve: (genome) => genome.map((bit, i) => (i === genome.indexOf(0) ? 1 : bit)),
 *   distance: hammingDistance(),
 *   threshold: adaptiveThreshold({ max: 5 }),
 *   restartAfter: 200,
 * });
 * const { best, state } = run(algorithm, { maximize: (genome) => genome.reduce((a, b) => a + b), stop: { generations: 30 } });
 * console.log(best.fitness, state?.restarts);
 * ```
 * @category Algorithms
 */
export function managedMemeticAlgorithm<G, F = number>(
  options: ManagedMemeticAlgorithmOptions<G, F>,
): Algorithm<G, F, ManagedMemeticState<G, F>> {
  const caller = 'managedMemeticAlgorithm';
  const own = ['distance', 'threshold', 'selection', 'offspringSize', 'restartAfter'];
  checkOptions(caller, options, [
    ...populationOptions,
    ...variationOptions,
    ...improvementOptions,
    ...own,
  ]);
  const { representation, goal, populationSize = 20, selection = eliteMateSelection() } = options;
  const { offspringSize = populationSize, restartAfter = Infinity } = options;
  const populate = firstPopulation<G, F>(caller, { ...options, populationSize });
  const improvement = createImprovement<G, F>(caller, options);
  const breed = createBreeder<G, F>(caller, { ...options, ...improvement.variation });
  const gate = createGate<G>(caller, options);
  checkFunction(caller, 'selection', selection);
  checkMembers(caller, 'offspringSize', offspringSize, representation);
  if (restartAfter !== Infinity) checkInteger(caller, 'restartAfter', restartAfter, 1);

  function* start(context: StepContext<F>): Evaluating<G, F, ManagedMemeticState<G, F>> {
    const population = yield* improvement.polish(yield* populate(context), context);
    return { population, ...gate.initial, restarts: 0, rejectionsSinceRestart: 0 };
  }

  function* restart(
    state: ManagedMemeticState<G, F>,
    context: StepContext<F>,
  ): Evaluating<G, F, ManagedMemeticState<G, F>> {
    const { goal } = context;
    const fresh = yield* start(context);
    const population = reseed(fresh.population, keepBest(state.population, 1, goal), goal);
    return { ...fresh, population, admissions: state.admissions, restarts: state.restarts + 1 };
  }

  function* giveBirth(
    state: ManagedMemeticState<G, F>,
    stepContext: StepContext<F>,
  ): Evaluating<G, F, ManagedMemeticState<G, F>> {
    const context = operatorContext(stepContext, state.population, representation.bounds);
    const [child] = yield* breed(
      1,
      (count) => selection(state.population, count, context),
      context,
    );
    const population = state.population.slice();
    const admission = gate.offer(population, child, state, context.goal);
    const rejectionsSinceRestart = state.rejectionsSinceRestart + +(admission.rejections > 0);
    return { population, ...admission, restarts: state.restarts, rejectionsSinceRestart };
  }

  return withOwnState<G, F, ManagedMemeticState<G, F>>(['admissions', 'rejectionsSinceRestart'], {
    name: caller,
    populationSize,
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn(state, members, context) {
      const population = state.population.slice();
      for (const member of members) gate.offer(population, member, state, context.goal);
      return { ...state, population };
    },
    start,
    *step(before, context) {
      let state = before;
      for (let birth = 0; birth < offspringSize; birth++) {
        state = yield* giveBirth(state, context);
        if (state.rejectionsSinceRestart >= restartAfter) state = yield* restart(state, context);
      }
      return state;
    },
  });
}
