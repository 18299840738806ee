import type { Archipelago } from '../../algorithm/island/island-model';
import { advanceIsland, type Shore } from '../../algorithm/island/island';
import { checkFunction, refuse } from '../../core/check';
import type { Goal } from '../../core/goal';
import { decode, encode } from '../../engine/checkpoint/encoding';
import { checkFitness, resolveObjective } from '../../engine/objective';

const CALLER = 'runIslands';

/** What the user's module exports, checked. */
export interface Model<G, F> {
  readonly algorithm: Archipelago<G, F>;
  readonly goal: Goal<F>;
  readonly score: (genome: G) => F;
  /** Sent by number, so that each thread uses its own copy of the user's objects. */
  readonly items: readonly unknown[] | undefined;
}

export async function loadModel<G, F>(module: string): Promise<Model<G, F>> {
  const exported = await import(module);
  const algorithm: Archipelago<G, F> = exported.algorithm;
  if (!algorithm?.advancingBy)
    refuse(CALLER, `the export "algorithm" of ${module}`, 'an islandModel', algorithm);
  const { goal, name, score } = resolveObjective<F, (genome: G) => F>(
    CALLER,
    algorithm.goal,
    exported,
  );
  checkFunction(CALLER, name, score);
  return { algorithm, goal, score, items: algorithm.representation?.items };
}

/** One generation of one island. */
export interface IslandTask {
  readonly module: string;
  readonly index: number;
  /** Encoded. */
  readonly island: unknown;
  readonly counts: {
    readonly generation: number;
    readonly evaluations: number;
    readonly stagnation: number;
  };
}

/** A generation as it happened. Of the genomes, only those that could be a new best are kept. */
export interface IslandLog<G, F> {
  readonly batches: { readonly fitnesses: F[]; readonly leaders: [number, G][] }[];
  readonly island: Required<Shore<G, F>>;
}

/** Runs on a worker thread, and returns an encoded {@link IslandLog} or what was thrown. */
export async function islandGeneration(
  task: IslandTask,
): Promise<{ log: unknown } | { error: unknown }> {
  try {
    const { algorithm, goal, score, items } = await loadModel(task.module);
    const shore = decode(CALLER, task.island, items) as Shore<unknown, unknown>;
    const work = advanceIsland(algorithm.islands[task.index], shore, {
      ...task.counts,
      goal,
      expired: () => false,
    });
    const batches: IslandLog<unknown, unknown>['batches'] = [];
    let turn = work.next();
    while (!turn.done) {
      const genomes = turn.value;
      const fitnesses = genomes.map((genome) => score(genome));
      const leaders: [number, unknown][] = [];
      fitnesses.forEach((fitness, i) => {
        checkFitness(CALLER, goal, fitness, genomes[i]);
        const lead = leaders.at(-1)?.[0];
        if (lead === undefined || goal.front || goal.compare(fitness, fitnesses[lead]) < 0)
          leaders.push([i, genomes[i]]);
      });
      batches.push({ fitnesses, leaders });
      turn = work.next(fitnesses);
    }
    return { log: encode(CALLER, { batches, island: turn.value }, items) };
  } catch (error) {
    return { error };
  }
}
