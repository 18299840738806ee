import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkOneOf,
  checkOptions,
  refuse,
} from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { displaceWorst } from '../../core/newcomers';
import type { Crossover, Selection } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { archiveOrFailure } from '../../multi-objective/archive/archive';
import { checkDivisions, gridCrowding, type GridOptions } from '../../multi-objective/archive/grid';
import { paretoArchive } from '../../multi-objective/archive/pareto-archive';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import type { ParetoTabuSearch } from '../../multi-objective/pareto-tabu-search';
import { objectiveTournament } from '../../multi-objective/tournaments';
import {
  firstPopulation,
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';

/**
 * Options of {@link paretoMemeticAlgorithm}.
 *
 * @category Parts from one paper
 */
export interface ParetoMemeticOptions<G, F> extends PopulationOptions<G, F>, GridOptions {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
  /** Improves every member each generation: a {@link paretoTabuSearch}, or your own of its type. */
  readonly search: NoInfer<ParetoTabuSearch<G>>;
  /** Picks the parents. Default: {@link objectiveTournament}. */
  readonly selection?: NoInfer<Selection<G, F, OperatorContext<G, F>>>;
  /** One of its children is tried. Default: the representation's. */
  readonly crossover?: NoInfer<Crossover<G, OperatorContext<G, F>>>;
  /** The children tried for each place, before a member of the archive takes it. Default: 10. */
  readonly attempts?: number;
  /**
   * Whether a child must pass `'either'` test or `'both'`: nothing in the archive dominates it, and
   * its grid cell is emptier than each parent's. Default: `'either'`.
   */
  readonly accept?: 'either' | 'both';
  /** Restarts in part after this many generations without a change to the archive. Default: 6. */
  readonly stagnation?: number;
  /** The share of the members that a restart replaces by random genomes. Default: 0.5. */
  readonly restartShare?: number;
}

/**
 * The state of {@link paretoMemeticAlgorithm}. Its population is the archive.
 *
 * @category Parts from one paper
 */
export interface ParetoMemeticState<G, F> extends AlgorithmState<G, F> {
  /** The members that breed; always `populationSize` of them. */
  readonly members: Population<G, F>;
  /** Generations since the archive changed or the last restart. */
  readonly stagnation: number;
}

const name = 'paretoMemeticAlgorithm';

type Stage<G, F> = (
  members: Population<G, F>,
  archive: Population<G, F>,
  context: StepContext<F>,
) => Evaluating<G, F, { members: Population<G, F>; archive: Population<G, F> }>;

/** Breeding that tries again until a child is worth keeping, and falls back on the archive. */
function retryBreeding<G, F>(options: ParetoMemeticOptions<G, F>): Stage<G, F> {
  const { representation, goal, divisions, attempts = 10, accept = 'either' } = options;
  const { selection = objectiveTournament(), crossover = representation.crossover } = options;
  checkFunction(name, 'selection', selection);
  checkFunction(name, 'crossover', crossover);
  checkInteger(name, 'attempts', attempts, 1);
  checkOneOf(name, 'accept', accept, ['either', 'both']);
  checkDivisions(name, divisions);
  const keep = paretoArchive();
  return function* (parents, archive, stepContext) {
    const context = operatorContext(stepContext, parents, representation.bounds);
    let crowding: ((fitness: F) => number) | undefined;
    const accepts = ({ fitness }: Individual<G, F>, pair: Population<G, F>): boolean => {
      const isFree = archive.every((held) => goal.compare(held.fitness, fitness) >= 0);
      if (isFree === (accept === 'either')) return isFree;
      const count = (crowding ??= gridCrowding(archive, goal, { divisions }));
      return pair.every((parent) => count(fitness) < count(parent.fitness));
    };
    function* breedOne(): Evaluating<G, F, Individual<G, F>> {
      for (let tried = 0; tried < attempts; tried++) {
        const pair = selection(parents, 2, context);
        const genomes = crossover(pair[0].genome, pair[1].genome, context);
        if (!Array.isArray(genomes) || !genomes.length) {
          refuse(name, 'the result of crossover', 'an array of at least one child', genomes);
        }
        const [child] = yield* evaluate<G, F>([context.random.pick(genomes)]);
        const isAccepted = accepts(child, pair);
        const before = archive;
        archive = archiveOrFailure(keep, archive, [child], goal);
        if (archive !== before) crowding = undefined;
        if (isAccepted) return child;
      }
      return context.random.pick(archive);
    }
    const members: Individual<G, F>[] = [];
    while (members.length < parents.length) members.push(yield* breedOne());
    return { members, archive };
  };
}

/**
 * A memetic algorithm of several objectives, steered by an unbounded archive and its adaptive grid.
 *
 * A generation improves every member, then fills each place with the first child that is
 * non-dominated or lies in an emptier cell than its parents, or else with a member of the archive.
 * There is no mutation: a partial restart renews the members when the archive stands still. Where
 * all the neighbours of a genome can be listed, try {@link paretoLocalSearch} first.
 *
 * Source: Rocha, Goldbarg and Goldbarg 2006. Cost: for each member, one search and up to `attempts`
 * children, each with a pass over the archive.
 *
 * @example
 * ```ts
 * import { integer, pareto, paretoMemeticAlgorithm, paretoTabuSearch, run } from 'allele';
 *
 * const algorithm = paretoMemeticAlgorithm({
 *   representation: integer({ min: -20, max: 20 }),
 *   goal: pareto(['minimize', 'minimize']),
 *   populationSize: 6,
 *   search: paretoTabuSearch({
 *     move: (x, { random }) => {
 *       const next = Math.max(-20, Math.min(20, x + random.between(-2, 2)));
 *       return { genome: next, added: [next], removed: [x] };
 *     },
 *   }),
 * });
 * const { front } = run(algorithm, { fitness: (x) => [x ** 2, (x - 5) ** 2], stop: { generations: 3 } });
 * console.log(front.map((member) => member.genome));
 * ```
 * @category Parts from one paper
 */
export function paretoMemeticAlgorithm<G, F>(
  options: ParetoMemeticOptions<G, F>,
): Algorithm<G, F, ParetoMemeticState<G, F>> {
  const breeding = ['selection', 'crossover', 'attempts', 'accept', 'divisions'];
  const own = ['search', ...breeding, 'stagnation', 'restartShare'];
  checkOptions(name, options, [...populationOptions, ...own]);
  const { representation, goal, search, stagnation: patience = 6, restartShare = 0.5 } = options;
  checkParetoGoal(name, goal);
  checkFunction(name, 'search', search);
  checkInteger(name, 'stagnation', patience, 1);
  checkNumber(name, 'restartShare', restartShare, 0, 1);
  const populate = firstPopulation(name, options);
  const breed = retryBreeding(options);
  const keep = paretoArchive();
  return withOwnState<G, F, ParetoMemeticState<G, F>>(['members', 'stagnation'], {
    name,
    populationSize: options.populationSize ?? POPULATION_SIZE,
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn: (state, members, context) => ({
      ...state,
      population: archiveOrFailure(keep, state.population, members, goal),
      members: displaceWorst({ population: state.members }, members, context).population,
    }),
    *start(context) {
      const members = yield* populate(context);
      return { population: archiveOrFailure(keep, [], members, goal), members, stagnation: 0 };
    },
    *step(state, context) {
      const searching = { ...context, bounds: representation.bounds };
      let held = state.population;
      const improved: Individual<G, F>[] = [];
      for (const start of state.members) {
        const found = yield* search<F>(start, held, searching);
        improved.push(found.member);
        if (found.archive.length) held = found.archive;
      }
      const { members, archive } = yield* breed(improved, held, context);
      // By content: a newcomer that displaces one member leaves the size as it is.
      const hasChanged = archive.some((member, i) => member !== state.population[i]);
      const stagnation = hasChanged ? 0 : state.stagnation + 1;
      if (stagnation < patience) return { population: archive, members, stagnation };
      const count = Math.round(restartShare * members.length);
      const genomes = Array.from({ length: count }, () => representation.create(context));
      const fresh = count ? yield* evaluate<G, F>(genomes) : [];
      return {
        population: archiveOrFailure(keep, archive, fresh, goal),
        members: context.random.shuffle(members).slice(count).concat(fresh),
        stagnation: 0,
      };
    },
    rescored: ({ population, members }) => ({
      population: archiveOrFailure(keep, population, members, goal),
      members,
      stagnation: 0,
    }),
  });
}
