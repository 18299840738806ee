import type { IslandContext } from '../../algorithm/island/island';
import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { checkFunction, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import { createMemory, type SavedMemory } from '../../core/memory';
import type { RandomState } from '../../core/random';
import { resolveObjective } from '../../engine/objective';
import { declareItems } from '../../genome/user-items';
import { createRandom, restoreRandom } from '../../random/create-random';
import { importModule } from './import-module';

const CALLER = 'runIslands';

/** What the user's module exports, checked. */
export interface Model<G, F> {
  readonly algorithm: Algorithm<G, F>;
  /** The algorithm of each island, found inside any wrappers. */
  readonly islands: readonly Algorithm<G, F>[];
  readonly goal: Goal<F>;
  readonly score: (genome: G) => F;
  /** Sent by number, so that each thread uses its own copy of the user's objects. */
  readonly items: readonly unknown[] | undefined;
}

/** How a start or step began, as plain data: enough for a thread to begin it again. */
export interface Opening<G, F> extends Counts {
  /** Undefined for a start. */
  readonly state?: AlgorithmState<G, F>;
  readonly random: RandomState;
  readonly memory: SavedMemory;
}

export type Counts = Pick<StepContext, 'generation' | 'evaluations' | 'stagnation' | 'budget'>;

/** Begins a start or step, and returns what it first asks of its islands, if it asks at once. */
export function firstCall<G, F>(
  algorithm: Algorithm<G, F>,
  goal: Goal<F>,
  { state, random, memory, ...counts }: Opening<G, F>,
): { islands: readonly Algorithm<G, F>[]; goal: Goal<F> } | undefined {
  let call: ReturnType<typeof firstCall<G, F>>;
  const context: IslandContext<G, F> = {
    ...counts,
    goal,
    random: restoreRandom(random),
    memory: createMemory(memory),
    expired: () => false,
    *advanceIslands(islands, _, shared) {
      call = { islands, goal: shared.goal };
      // The work is left here for good.
      for (;;) yield [];
    },
  };
  (state ? algorithm.step(state, context) : algorithm.start(context)).next();
  return call;
}

export async function loadModel<G, F>(module: string): Promise<Model<G, F>> {
  const exported = await importModule(module);
  const algorithm = exported.algorithm as Algorithm<G, F>;
  const refuseAlgorithm = (): never =>
    refuse(
      CALLER,
      `the export "algorithm" of ${module}`,
      'an islandModel',
      algorithm?.name ?? algorithm,
    );
  if (typeof algorithm?.start !== 'function') refuseAlgorithm();
  const { goal, name, score } = resolveObjective<F, (genome: G) => F>(
    CALLER,
    algorithm.goal,
    exported,
  );
  checkFunction(CALLER, name, score);
  const counts = { generation: 0, evaluations: 0, stagnation: 0 };
  const opening = { ...counts, random: createRandom(0).save(), memory: {} };
  const { islands } = firstCall(algorithm, goal, opening) ?? refuseAlgorithm();
  return { algorithm, islands, goal, score, items: declareItems(algorithm.representation?.items) };
}
