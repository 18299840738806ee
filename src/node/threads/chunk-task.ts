import { indices } from '../../util/arrays';
import { importModule } from './import-module';
import { POSITION, sharedClock, SINCE, Stage, STAGE, type TaskStatus } from './task-status';
import { packThrown, type Thrown } from './thrown';

/** Genomes for one thread to score. */
export interface ChunkTask {
  readonly module: string;
  readonly name: string;
  readonly genomes: readonly unknown[];
  readonly status: TaskStatus;
}

export type Outcome = { readonly fitness: unknown } | Thrown;

/** The outcomes, or why no genome can be scored. */
export type ChunkResult = Outcome[] | { readonly fault: string };

/** Why the outcomes cannot be sent, if so. The error of a failed message would itself arrive empty. */
function cloningFault(outcomes: readonly Outcome[]): { fault: string } | undefined {
  try {
    for (const outcome of outcomes)
      if ('fitness' in outcome && typeof outcome.fitness !== 'number') structuredClone(outcome);
    return undefined;
  } catch (error) {
    return { fault: `a fitness and its data must be plain data: ${(error as Error)?.message}` };
  }
}

/** Runs on a worker thread. */
export async function scoreChunk({
  module,
  name,
  genomes,
  status,
}: ChunkTask): Promise<ChunkResult> {
  let exported: Record<string, unknown>;
  status[STAGE] = Stage.loading;
  try {
    exported = await importModule(module);
  } catch (error) {
    return { fault: `cannot load ${module}: ${error}` };
  }
  const fitness = exported[name] ?? (exported.default as typeof exported | undefined)?.[name];
  if (typeof fitness !== 'function')
    return { fault: `${module} exports no function named "${name}"` };
  const outcomes: Outcome[] = [];
  for (const i of indices(genomes.length)) {
    // The main thread reads these in the reverse order, so it never pairs a genome with an earlier time.
    status[SINCE] = sharedClock();
    status[POSITION] = i;
    status[STAGE] = Stage.scoring;
    try {
      outcomes.push({ fitness: await fitness(genomes[i]) });
    } catch (error) {
      outcomes.push(packThrown(error));
    }
  }
  // The outcomes may wait for a busy main thread, which is no fault of the last genome.
  status[STAGE] = Stage.done;
  return cloningFault(outcomes) ?? outcomes;
}
