import { advanceIsland, type IslandInput } from '../../algorithm/island/island';
import { decode, encode } from '../../engine/checkpoint/encoding';
import { readFitness } from '../../engine/objective';
import { firstCall, loadModel, type Counts, type Opening } from './island-module';
import { Stage, STAGE, type TaskStatus } from './task-status';
import { packThrown, type Thrown } from './thrown';

const CALLER = 'runIslands';

/** One generation of one island. */
export interface IslandTask {
  readonly module: string;
  readonly index: number;
  /** Encoded. */
  readonly island: unknown;
  readonly counts: Counts;
  /** An encoded {@link Opening}, if a wrapper changed the goal. A goal cannot be sent, only made again. */
  readonly opening?: unknown;
  /** True if a wrapper may watch every genome that is scored. */
  readonly watched: boolean;
  readonly status: TaskStatus;
}

/** A generation as it happened. Unless watched, only genomes that could be a new best are kept. */
export interface IslandLog<G, F> {
  readonly batches: { readonly fitnesses: F[]; readonly leaders: [number, G][] }[];
  readonly island: Required<IslandInput<G, F>>;
}

/** Runs on a worker thread, and returns an encoded {@link IslandLog} or what was thrown. */
export async function islandGeneration(task: IslandTask): Promise<{ log: unknown } | Thrown> {
  try {
    task.status[STAGE] = Stage.loading;
    const { algorithm, islands, goal, score, items } = await loadModel(task.module);
    task.status[STAGE] = Stage.scoring;
    const opening = decode(CALLER, task.opening, items) as Opening<unknown, unknown> | undefined;
    const input = decode(CALLER, task.island, items) as IslandInput<unknown, unknown>;
    const work = advanceIsland(islands[task.index], input, {
      ...task.counts,
      goal: opening ? (firstCall(algorithm, goal, opening)?.goal ?? goal) : goal,
      expired: () => false,
    });
    const batches: IslandLog<unknown, unknown>['batches'] = [];
    const keepsAll = task.watched || !!goal.front;
    let turn = work.next();
    while (!turn.done) {
      const genomes = turn.value;
      const results = genomes.map((genome) => score(genome));
      const fitnesses = results.map((result, i) => readFitness(CALLER, goal, result, genomes[i]));
      const leaders: [number, unknown][] = [];
      fitnesses.forEach((fitness, i) => {
        const lead = leaders.at(-1)?.[0];
        if (
          keepsAll ||
          fitness !== results[i] ||
          lead === undefined ||
          goal.compare(fitness, fitnesses[lead]) < 0
        )
          leaders.push([i, genomes[i]]);
      });
      batches.push({ fitnesses: results, leaders });
      turn = work.next(fitnesses);
    }
    return { log: encode(CALLER, { batches, island: turn.value }, items) };
  } catch (error) {
    return packThrown(error);
  }
}
