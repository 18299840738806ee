import type { Algorithm, AlgorithmState, Evaluating } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import { createMemory, type SavedMemory } from '../../core/memory';
import type { RandomState } from '../../core/random';
import { restoreRandom } from '../../random/create-random';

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

/** An island that may not have started yet. */
export type Shore<G, F> = Omit<Island<G, F>, 'state'> & Partial<Island<G, F>>;

/** What islands share of a step's context. */
export type Weather<F> = Omit<StepContext<F>, 'random' | 'memory'>;

/** The work of one generation on every island. A driver may do it elsewhere. */
export type Advance<G, F> = (
  islands: readonly Shore<G, F>[],
  weather: Weather<F>,
) => Evaluating<G, F, Island<G, F>[]>;

/** Starts an island or takes it one generation on. It reads and changes nothing of the others. */
export function* advanceIsland<G, F>(
  algorithm: Algorithm<G, F>,
  island: Shore<G, F>,
  weather: Weather<F>,
): Evaluating<G, F, Island<G, F>> {
  const { state: before } = island;
  if (before && algorithm.finished?.(before)) return { ...island, state: before };
  const context = {
    ...weather,
    random: restoreRandom(island.random),
    memory: createMemory(island.memory),
  };
  const state = yield* before ? algorithm.step(before, context) : algorithm.start(context);
  return { state, random: context.random.save(), memory: context.memory.save() };
}
