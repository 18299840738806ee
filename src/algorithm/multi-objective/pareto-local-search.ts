import { evaluate, startsAfresh, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import { checkFunction, checkOptions, refuse } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Population } from '../../core/individual';
import { withOwnState } from '../../core/own-state';
import { archiveOrFailure, type Archive } from '../../multi-objective/archive/archive';
import { paretoArchive } from '../../multi-objective/archive/pareto-archive';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import { indices } from '../../util/arrays';
import { populationOptions, type PopulationOptions } from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';
import { startingMembers, startingSize } from './starting-members';

/**
 * Options of {@link paretoLocalSearch}. A list given as `initial` is the whole start, unless
 * `populationSize` asks for more.
 *
 * @category Algorithms
 */
export interface ParetoLocalSearchOptions<G, F> extends PopulationOptions<G, F> {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
  /**
   * All the neighbours of a genome, or a sample. `context.population` is the archive, so neighbours
   * known to be dominated can be left out.
   */
  readonly neighbours: NoInfer<(genome: G, context: OperatorContext<G, F>) => Iterable<G>>;
  /** Default: {@link paretoArchive}. */
  readonly archive?: Archive;
}

/**
 * The state of {@link paretoLocalSearch}. Its population is the archive.
 *
 * @category Algorithms
 */
export interface ParetoLocalSearchState<G, F> extends AlgorithmState<G, F> {
  /** The positions of the members whose neighbours are still to be tried. */
  readonly unexplored: readonly number[];
}

/**
 * Pareto local search (PLS): offers the neighbours of each member of an archive to that archive,
 * until no member is left unexplored.
 *
 * On combinatorial problems, whose efficient solutions tend to be neighbours, it fills in a front from
 * a few good starts. A generation explores one random member, so lift the default limit of 200.
 *
 * Source: Paquete, Chiarandini and Stützle 2004. Cost: O(n) a generation, besides the archive's.
 *
 * @example
 * ```ts
 * import { integers, pareto, paretoLocalSearch, run } from 'allele';
 *
 * const search = paretoLocalSearch({
 *   representation: integers({ length: 1, min: -20, max: 20 }),
 *   goal: pareto(['minimize', 'minimize']),
 *   initial: [[20]],
 *   neighbours: ([x]) => [[Math.max(-20, x - 1)], [Math.min(20, x + 1)]],
 * });
 * const { front } = run(search, {
 *   fitness: ([x]) => [x ** 2, (x - 5) ** 2],
 *   stop: { generations: Infinity },
 * });
 * console.log(front.map((member) => member.genome)); // 0 to 5
 * ```
 * @category Algorithms
 */
export function paretoLocalSearch<G, F>(
  options: ParetoLocalSearchOptions<G, F>,
): Algorithm<G, F, ParetoLocalSearchState<G, F>> {
  const name = 'paretoLocalSearch';
  checkOptions(name, options, [...populationOptions, 'neighbours', 'archive']);
  const { representation, goal, neighbours, archive = paretoArchive() } = options;
  checkParetoGoal(name, goal);
  checkFunction(name, 'neighbours', neighbours);
  checkFunction(name, 'archive', archive);
  const populate = startingMembers(name, options);

  function offer(
    state: ParetoLocalSearchState<G, F>,
    candidates: Population<G, F>,
  ): ParetoLocalSearchState<G, F> {
    const population = archiveOrFailure(archive, state.population, candidates, goal);
    if (population === state.population) return state;
    const open = new Set(state.unexplored.map((i) => state.population[i]).concat(candidates));
    return {
      population,
      unexplored: indices(population.length).filter((i) => open.has(population[i])),
    };
  }

  return withOwnState<G, F, ParetoLocalSearchState<G, F>>(['unexplored'], {
    name,
    populationSize: startingSize(options),
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn: offer,
    *start(context) {
      const population = archiveOrFailure(archive, [], yield* populate(context), goal);
      return { population, unexplored: population.map((_, i) => i) };
    },
    *step({ population: members, unexplored: waiting }, context) {
      const chosen = context.random.pick(waiting);
      const { genome } = members[chosen];
      const near = neighbours(genome, operatorContext(context, members, representation.bounds));
      if (!near?.[Symbol.iterator]) refuse(name, 'the result of neighbours', 'iterable', near);
      const candidates = yield* evaluate<G, F>(Array.from(near));
      const unexplored = waiting.filter((i) => i !== chosen);
      return offer({ population: members, unexplored }, candidates);
    },
    finished: ({ unexplored }) => !unexplored.length,
    rescored: ({ population }) => offer({ population: [], unexplored: [] }, population),
  });
}
