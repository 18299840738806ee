import {
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkFunction, checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Individual } from '../../core/individual';
import { createMemory } from '../../core/memory';
import { bestEmigrants, rescored, takeIn } from '../../core/newcomers';
import type { Selection } from '../../core/operators';
import { withOwnState } from '../../core/own-state';
import { buildGraph, type Graph, type Topology } from '../../topology/graph';
import { ringTopology } from '../../topology/ring-topology';
import { advanceHere, type Island, type IslandContext, type IslandInput } from './island';

/**
 * Options of {@link islandModel}.
 *
 * @category Algorithms
 */
export interface IslandModelOptions<G, F = number> {
  /** An algorithm for each island. They may differ, or be one and the same. */
  readonly islands: readonly Algorithm<G, F>[];
  /** Where each island sends its migrants. Default: `ringTopology({ directed: true })`. */
  readonly topology?: Topology;
  /** Generations between migrations. Default: 10. */
  readonly interval?: number;
  /** Members that an island copies to each of its neighbours. Default: 1. */
  readonly migrants?: number;
  /** Chooses them. Default: the best. */
  readonly selection?: NoInfer<Selection<G, F>>;
}

/**
 * The state of an island model. Its population is that of all islands, in order.
 *
 * @category Algorithms
 */
export interface IslandModelState<G, F = number> extends AlgorithmState<G, F> {
  readonly islands: readonly Island<G, F>[];
  readonly graph: Graph;
}

const CALLER = 'islandModel';

function checkIslands<G, F>(islands: readonly Algorithm<G, F>[]): void {
  if (!Array.isArray(islands) || !islands.length)
    refuse(CALLER, 'islands', 'a non-empty array of algorithms', islands);
  islands.forEach((island: Algorithm<G, F>, i) => {
    if (typeof island?.step !== 'function') refuse(CALLER, `islands[${i}]`, 'an algorithm', island);
    const first = islands[0].goal?.name;
    if (island.goal?.name !== first)
      refuse(CALLER, `the goal of islands[${i}]`, `${first}, like the first`, island.goal?.name);
  });
}

/**
 * The island model: several algorithms evolve apart, and now and then copy members to each other.
 *
 * Each algorithm takes migrants in by its own rule. In a population, a migrant takes the place of one
 * of the worst members unless it is worse still. A local search or CMA-ES moves to a migrant that
 * beats its best, and ants lay a trail along it. `runIslands` in `allele/node` runs each island on a
 * thread, with the same result.
 *
 * @example
 * ```ts
 * import { bits, geneticAlgorithm, islandModel, run } from 'allele';
 *
 * const island = geneticAlgorithm({ representation: bits(30), populationSize: 20 });
 * const algorithm = islandModel({ islands: [island, island, island], interval: 5 });
 * const { best } = run(algorithm, { maximize: (g) => g.reduce((a, b) => a + b), stop: { target: 30 } });
 * console.log(best.fitness);
 * ```
 * @category Algorithms
 */
export function islandModel<G, F = number>(
  options: IslandModelOptions<G, F>,
): Algorithm<G, F, IslandModelState<G, F>> {
  checkOptions(CALLER, options, ['islands', 'topology', 'interval', 'migrants', 'selection']);
  const { islands: algorithms, interval = 10, migrants = 1, selection = bestEmigrants } = options;
  const { topology = ringTopology({ directed: true }) } = options;
  checkIslands(algorithms);
  checkFunction(CALLER, 'topology', topology);
  checkInteger(CALLER, 'interval', interval, 1);
  checkInteger(CALLER, 'migrants', migrants);
  checkFunction(CALLER, 'selection', selection);

  function migrate(
    islands: readonly Island<G, F>[],
    graph: Graph,
    context: StepContext<F>,
  ): Island<G, F>[] {
    const arrivals = islands.map((): Individual<G, F>[] => []);
    islands.forEach(({ state }, from) => {
      for (const emigrant of selection(state.population, migrants, context)) {
        for (const to of graph[from]) arrivals[to].push(emigrant);
      }
    });
    return islands.map((island, i) => {
      if (!arrivals[i].length) return island;
      return { ...island, state: takeIn(algorithms[i], island.state, arrivals[i], context) };
    });
  }

  const joined = (islands: readonly Island<G, F>[], graph: Graph): IslandModelState<G, F> => ({
    population: islands.flatMap(({ state }) => state.population),
    islands,
    graph,
  });

  function advance(
    islands: readonly IslandInput<G, F>[],
    { advanceIslands = advanceHere, ...shared }: IslandContext<G, F>,
  ): Evaluating<G, F, Island<G, F>[]> {
    return advanceIslands(algorithms, islands, shared);
  }

  return withOwnState<G, F, IslandModelState<G, F>>(['islands', 'graph'], {
    name: `${CALLER}(${algorithms.map(({ name }) => name).join(', ')})`,
    populationSize:
      algorithms.reduce((sum, each) => sum + (each.populationSize ?? 0), 0) || undefined,
    goal: algorithms[0].goal,
    representation: algorithms[0].representation,
    *start(context) {
      const graph = buildGraph(CALLER, topology, algorithms.length, context);
      const inputs = algorithms.map(() => ({ random: context.random.split().save(), memory: {} }));
      const state = joined(yield* advance(inputs, context), graph);
      // On threads, the islands cannot tell the driver themselves.
      context.adopt?.(state.population);
      return state;
    },
    *step({ islands, graph }, context) {
      const next = yield* advance(islands, context);
      return joined(
        (context.generation + 1) % interval ? next : migrate(next, graph, context),
        graph,
      );
    },
    finished: ({ islands }) => islands.every(({ state }, i) => algorithms[i].finished?.(state)),
    settled: algorithms.every(({ settled }) => settled)
      ? ({ islands }) => islands.every(({ state }, i) => algorithms[i].settled?.(state))
      : undefined,
    // Newcomers land on one island and spread by migration, so that the islands stay unlike.
    takeIn({ islands: [first, ...others], graph }, members, context) {
      const state = takeIn(algorithms[0], first.state, members, context);
      return joined([{ ...first, state }, ...others], graph);
    },
    carryOver: startsAfresh,
    rescored: ({ islands, graph }, context) =>
      joined(
        islands.map((island, i) => {
          const memory = createMemory(island.memory);
          const state = rescored(algorithms[i], island.state, { ...context, memory });
          return { ...island, state, memory: memory.save() };
        }),
        graph,
      ),
  });
}
