import type { Algorithm, AlgorithmState, Evaluating } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import { createMemory, type SavedMemory } from '../../core/memory';
import type { RandomState } from '../../core/random';
import { restoreRandom } from '../../random/create-random';
import { together } from '../stage/together';

/**
 * One island: its algorithm's state, with a generator and a memory of its own.
 *
 * @category Algorithms
 */
export interface Island<G, F = number> {
  readonly state: AlgorithmState<G, F>;
  readonly random: RandomState;
  readonly memory: SavedMemory;
}

/** What an island's work begins from. It has no state until the island has started. */
export type IslandInput<G, F> = Omit<Island<G, F>, 'state'> & Partial<Island<G, F>>;

/** What islands share of a step's context. */
export type SharedContext<F> = Omit<StepContext<F>, 'random' | 'memory'>;

/** The work of one generation on every island. */
export type Advance<G, F> = (
  algorithms: readonly Algorithm<G, F>[],
  islands: readonly IslandInput<G, F>[],
  shared: SharedContext<F>,
) => Evaluating<G, F, Island<G, F>[]>;

/**
 * The context of a driver that does the islands' work elsewhere. Wrappers pass a context on, so the
 * offer reaches an island model inside them, along with any goal that they put in.
 */
export interface IslandContext<G, F> extends StepContext<F> {
  readonly advanceIslands?: Advance<G, F>;
}

/** Starts an island or takes it one generation on. It reads and changes nothing of the others. */
export function* advanceIsland<G, F>(
  algorithm: Algorithm<G, F>,
  island: IslandInput<G, F>,
  shared: SharedContext<F>,
): Evaluating<G, F, Island<G, F>> {
  const { state: before } = island;
  if (before && algorithm.finished?.(before)) return { ...island, state: before };
  const context = {
    ...shared,
    random: restoreRandom(island.random),
    memory: createMemory(island.memory),
  };
  const state = yield* before ? algorithm.step(before, context) : algorithm.start(context);
  return { state, random: context.random.save(), memory: context.memory.save() };
}

/** The work of all islands on this thread, with their batches joined. */
export function advanceHere<G, F>(
  algorithms: readonly Algorithm<G, F>[],
  islands: readonly IslandInput<G, F>[],
  shared: SharedContext<F>,
): Evaluating<G, F, Island<G, F>[]> {
  return together(islands.map((island, i) => advanceIsland(algorithms[i], island, shared)));
}
