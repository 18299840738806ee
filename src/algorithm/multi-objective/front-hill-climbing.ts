import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkBoolean, checkFunction, checkInteger, checkOptions } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import type { Mutation } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { archiveOrFailure } from '../../multi-objective/archive/archive';
import { paretoArchive } from '../../multi-objective/archive/pareto-archive';
import { extent, type ObjectiveVector } from '../../multi-objective/dominance';
import { weightsOf } from '../../multi-objective/front-weights';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import { weightedGoal } from '../../multi-objective/scalarization';
import { populationOptions, type PopulationOptions } from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';
import { together } from '../stage/together';
import { startingMembers, startingSize } from './starting-members';

/**
 * Options of {@link frontHillClimbing}. Give the genomes of the front to improve as `initial`.
 *
 * @category Parts from one paper
 */
export interface FrontHillClimbingOptions<G, F> extends PopulationOptions<G, F> {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
  /** Draws a neighbour. Default: the representation's mutation. */
  readonly mutation?: NoInfer<Mutation<G, OperatorContext<G, F>>>;
  /** The failures in a row that end a climb. Default: 30. */
  readonly stagnation?: number;
  /** Scales each objective by its range in the first front. Default: true. */
  readonly normalize?: boolean;
}

/**
 * One climb of {@link frontHillClimbing}.
 *
 * @category Parts from one paper
 */
export interface FrontClimb<G, F> {
  /** Where it stands. */
  readonly member: Individual<G, F>;
  /** The weights of the sum that it improves. */
  readonly weights: ObjectiveVector;
}

/**
 * The state of {@link frontHillClimbing}. Its population is the archive of all that was evaluated.
 *
 * @category Parts from one paper
 */
export interface FrontHillClimbingState<G, F> extends AlgorithmState<G, F> {
  /** The climbs that have not ended. */
  readonly climbs: readonly FrontClimb<G, F>[];
}

function firstClimbs<G, F>(
  front: Population<G, F>,
  goal: ParetoGoal<F>,
  normalize: boolean,
): FrontClimb<G, F>[] {
  const points = front.map(({ fitness }) => goal.costs(fitness));
  const { low, high } = extent(points);
  return weightsOf(points).map((weights, i) => ({
    member: front[i],
    weights: normalize ? weights.map((weight, k) => weight / (high[k] - low[k] || 1)) : weights,
  }));
}

/**
 * Polishes a front: each member climbs on the weighted sum that its {@link frontWeights} give, until
 * it fails several times in a row.
 *
 * Every neighbour is offered to an archive, so the result weakly dominates the front given. In one
 * generation each climb makes one improvement or ends.
 *
 * Source: Deb and Goel 2001; Reichelt and Mönch 2006.
 *
 * @example
 * ```ts
 * import { frontHillClimbing, nsga2, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1, { length: 5 });
 * const rough = run(nsga2({ representation, goal }), { fitness, stop: { generations: 5 } });
 * const initial = rough.front.map((member) => member.genome);
 * console.log(run(frontHillClimbing({ representation, goal, initial }), { fitness }).front.length);
 * ```
 * @category Parts from one paper
 */
export function frontHillClimbing<G, F>(
  options: FrontHillClimbingOptions<G, F>,
): Algorithm<G, F, FrontHillClimbingState<G, F>> {
  const name = 'frontHillClimbing';
  checkOptions(name, options, [...populationOptions, 'mutation', 'stagnation', 'normalize']);
  const populate = startingMembers(name, options);
  const { representation, goal, mutation = representation.mutation } = options;
  const { stagnation = 30, normalize = true } = options;
  checkParetoGoal(name, goal);
  checkFunction(name, 'mutation', mutation);
  checkInteger(name, 'stagnation', stagnation, 1);
  checkBoolean(name, 'normalize', normalize);
  const archive = paretoArchive();

  /** Gives the climb one step higher, or nothing if it has ended. Each trial is added to `seen`. */
  function* ascend(
    { member, weights }: FrontClimb<G, F>,
    seen: Individual<G, F>[],
    context: OperatorContext<G, F>,
  ): Evaluating<G, F, FrontClimb<G, F>[]> {
    const { compare } = weightedGoal(goal, weights);
    for (let failures = 0; failures < stagnation; failures++) {
      const [next] = yield* evaluate<G, F>([mutation(member.genome, context)]);
      seen.push(next);
      if (compare(next.fitness, member.fitness) < 0) return [{ member: next, weights }];
    }
    return [];
  }

  return withOwnState<G, F, FrontHillClimbingState<G, F>>(['climbs'], {
    name,
    populationSize: startingSize(options),
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn(state, members) {
      const population = archiveOrFailure(archive, state.population, members, goal);
      const arrived = firstClimbs(population, goal, normalize).filter(
        ({ member }) => members.includes(member) && !state.population.includes(member),
      );
      return { population, climbs: state.climbs.concat(arrived) };
    },
    *start(context) {
      const population = archiveOrFailure(archive, [], yield* populate(context), goal);
      return { population, climbs: firstClimbs(population, goal, normalize) };
    },
    *step({ population, climbs }, stepContext) {
      const context = operatorContext(stepContext, population, representation.bounds);
      const seen: Individual<G, F>[] = [];
      const higher = yield* together(climbs.map((climb) => ascend(climb, seen, context)));
      return {
        population: archiveOrFailure(archive, population, seen, goal),
        climbs: higher.flat(),
      };
    },
    finished: ({ climbs }) => !climbs.length,
    rescored(state) {
      const population = archiveOrFailure(archive, [], state.population, goal);
      return { population, climbs: firstClimbs(population, goal, normalize) };
    },
  });
}
